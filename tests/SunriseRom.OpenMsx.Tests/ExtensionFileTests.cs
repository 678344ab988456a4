using SunriseRom.Core;
using SunriseRom.Imaging.Outputs;
using SunriseRom.OpenMsx.Tests.Harness;

namespace SunriseRom.OpenMsx.Tests;

public class ExtensionFileTests
{
    [ProgramTheory("openmsx")]
    [InlineData("sunrise")]
    [InlineData("my own build")]
    public void TheExtensionThatTheBuildWritesStartsTheImage(string name)
    {
        using var home = new ScratchFolder();
        OutputFiles.Write(home.Root, BuildOutputs.For(Workbench.Build("standard"), $"extensions/{name}.rom"));
        var disk = Workbench.RandomBytes(1 << 20, seed: 5);

        using var msx = new OpenMsxMachine(home, slot: 1, "-exta", name, "-hda", home.Write("card.img", disk));
        msx.Succeed(Entries.Read, new(A: 0, B: 1, DE: 9, HL: 0x8000));

        Assert.Equal(disk[(9 * 512)..(10 * 512)], msx.Peek(0x8000, 512));
    }
}
