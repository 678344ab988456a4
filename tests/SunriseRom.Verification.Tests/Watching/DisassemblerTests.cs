using SunriseRom.Assembler;
using SunriseRom.Emulator.Msx;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Tests.Watching;

public class DisassemblerTests
{
    private const ushort Origin = 0x8000;

    [Theory]
    [InlineData("DD66FE", "ld h,(ix-2)")]
    [InlineData("FD65", "ld iyh,iyl")]
    [InlineData("DD360512", "ld (ix+5),#12")]
    [InlineData("FDCB0010", "rl (iy+0),b")]
    [InlineData("18FE", "jr here")]
    [InlineData("ED730080", "ld (here),sp")]
    [InlineData("ED70", "in f,(c)")]
    [InlineData("ED00", "db #ED,#00")]
    [InlineData("DDEB", "db #DD,#EB")]
    public void SpellsInstructionsAsASourceWould(string code, string text)
    {
        var bytes = Convert.FromHexString(code);

        Assert.Equal((text, bytes.Length), Disassembler.At(Origin, address => bytes[address - Origin], address => address == Origin ? "here" : null));
    }

    [Fact]
    public void EveryOpcodeAssemblesBackToItsBytesAndTakesTheCyclesThatTheListingGives()
    {
        string[] prefixes = ["", "CB", "ED", "DD", "FD", "DDCB85", "FDCB05"];
        // These two are longer forms of instructions that need no prefix.
        var codes = prefixes.SelectMany(prefix => Enumerable.Range(0, 256).Select(opcode => $"{prefix}{opcode:X2}")).Except(["ED63", "ED6B"]);
        var machine = new MsxMachine();
        machine.Slots.Insert(new SlotId(0), new Ram());
        foreach (var code in codes)
        {
            machine.Poke(Origin, Convert.FromHexString(code + "F412"));
            var (text, length) = Disassembler.At(Origin, machine.Peek, _ => null);
            var assembly = WatchedRoutine.Assemble(text, Origin);
            Assert.Equal((text, Convert.ToHexString(machine.Peek(Origin, length))), (text, Convert.ToHexString(assembly.Bytes)));
            if (assembly.SourceMap is not [{ Kind: ContentKind.Instruction, Cycles: var listed }])
                continue;

            machine.Reset();
            machine.Cpu.PC = Origin;
            var before = machine.Cpu.Cycles;
            machine.Run(1);
            var taken = machine.Cpu.Cycles - before;
            Assert.True(taken == listed.Taken || taken == listed.NotTaken, $"{text} took {taken} cycles; the listing has {listed}");
        }
    }
}
