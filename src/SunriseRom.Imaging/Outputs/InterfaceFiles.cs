using Scriban.Runtime;
using SunriseRom.Imaging.Manifests;

namespace SunriseRom.Imaging.Outputs;

/// <summary>A profile's names in the languages that use them: all for the BIOS, the public ones for programmers.</summary>
internal static class InterfaceFiles
{
    // Turbo Pascal 3 takes lines of 127 characters at most.
    private const int CommentWidth = 76;

    public static string ManifestInclude(Profile profile) => Render("sunrise.inc", profile, profile.Groups, "");

    public static string Assembly(Profile profile) => Render("sunrise.inc", profile, Public(profile), "");

    public static string C(Profile profile) => Render("sunrise.h", profile, Public(profile), @"\*?");

    /// <summary>With the line endings that Turbo Pascal needs.</summary>
    public static string Pascal(Profile profile) => Render("sunrise.pas", profile, Public(profile), "{}").ReplaceLineEndings("\r\n");

    private static IEnumerable<NameGroup> Public(Profile profile) => profile.Groups.Where(group => group.IsPublic);

    /// <param name="unsafeInComments">Characters that could end a comment in that language, or change what follows it.</param>
    private static string Render(string template, Profile profile, IEnumerable<NameGroup> groups, string unsafeInComments)
    {
        ScriptArray Comment(IEnumerable<string> paragraphs) => Templates.ListOf(
            paragraphs.SelectMany(Wrap),
            line => string.Concat(line.Select(character => character is < ' ' or > '~' || unsafeInComments.Contains(character) ? '.' : character)));

        return Templates.Render(template, new ScriptObject
        {
            ["profile"] = profile.Name.Text,
            ["version"] = profile.Version,
            ["groups"] = Templates.ListOf(groups.Where(group => group.Values.Count > 0), group => new ScriptObject
            {
                ["title"] = Comment([group.Title]),
                ["values"] = Templates.ListOf(group.Values, value => new ScriptObject
                {
                    ["name"] = value.Name,
                    ["hex"] = value.Value > byte.MaxValue ? $"{value.Value:X4}" : $"{value.Value:X2}",
                    ["comment"] = Comment([value.Description, .. value.Contract.Select(line => $"{line.Name.Text}: {line.Text}")]),
                }),
            }),
        });
    }

    private static IEnumerable<string> Wrap(string text)
    {
        while (text.Length > CommentWidth)
        {
            var end = text.LastIndexOf(' ', CommentWidth) is > 0 and var space ? space : CommentWidth;
            yield return text[..end];
            text = text[end..].TrimStart();
        }
        if (text.Length > 0)
            yield return text;
    }
}
