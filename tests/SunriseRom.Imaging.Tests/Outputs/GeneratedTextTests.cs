using SunriseRom.Imaging.Outputs;

namespace SunriseRom.Imaging.Tests.Outputs;

public class GeneratedTextTests
{
    private static readonly SmallProject Project = new SmallProject().Adding("""
        layout F "Field" public
            A 1 "a */ b } {{ 1 + 1 }} <c> | é \"
            B 2 for wide
        end
        constants
            PRIVATE = 1
        end
        """);

    [Fact]
    public void Descriptions_cannot_leave_their_comment_or_cell()
    {
        var manifest = Project.Read();

        Assert.Contains("/* a ./ b } {{ 1 + 1 }} <c> | . . */\n", InterfaceFiles.C(manifest.Profiles[0]));
        Assert.Contains("{ a */ b . .. 1 + 1 .. <c> | . \\ }\r\n", InterfaceFiles.Pascal(manifest.Profiles[0]));
        Assert.Contains(@"| 0 | 1 | `F_A` | a \*/ b } {{ 1 + 1 }} \<c\> \| é \\ |", ManualTables.Render(manifest));
    }

    [Fact]
    public void Programmers_get_only_the_public_names()
    {
        var profile = Project.Read().Profiles[0];

        Assert.Contains("PRIVATE equ", InterfaceFiles.ManifestInclude(profile));
        Assert.Contains("READ equ 07F89h", InterfaceFiles.Assembly(profile));
        Assert.DoesNotContain("PRIVATE", InterfaceFiles.Assembly(profile));
    }

    [Fact]
    public void The_tables_say_what_only_some_profiles_have() => Assert.Contains("| 1 | 2 | `F_B` |  (only in `wide`) |", ManualTables.Render(Project.Read()));
}
