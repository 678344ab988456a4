using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

/// <summary>The instructions behind the prefixes #DD and #FD.</summary>
public sealed partial class Z80
{
    /// <returns>The new value of the index register.</returns>
    [MethodImpl(Hot)]
    private ushort ExecuteIndexed(ushort index, byte previousQ)
    {
        var opcode = FetchOpcode();
        switch (opcode)
        {
            case 0x34 or 0x35: IncrementOrDecrementAt(opcode, Displace(index, 5)); break;
            case 0x36: Write(Displace(index, 2), Fetch()); break;
            case 0x46 or 0x4E or 0x56 or 0x5E or 0x66 or 0x6E or 0x7E: Target(opcode) = Read(Displace(index, 5)); break;
            case 0x70 or 0x71 or 0x72 or 0x73 or 0x74 or 0x75 or 0x77: Write(Displace(index, 5), Source(opcode)); break;
            case 0x86 or 0x8E or 0x96 or 0x9E or 0xA6 or 0xAE or 0xB6 or 0xBE: Calculate(opcode, Read(Displace(index, 5))); break;
            case 0xCB: Displace(index, 2); ExecuteBitInstructionAt(Fetch(), WZ); break;
            case 0x37 or 0x3F or 0xD9 or 0xEB: Q = previousQ; Execute(opcode, Pace.OneInstruction); break;
            case 0xDD or 0xED or 0xFD: EndLonePrefix(); break;
            default: return ExecuteInPlaceOfHL(opcode, index);
        }
        return index;
    }

    [MethodImpl(Inline)]
    private ushort Displace(ushort index, int idleCycles)
    {
        WZ = (ushort)(index + (sbyte)Fetch());
        Cycles += idleCycles;
        return WZ;
    }

    [MethodImpl(Inline)]
    private ushort ExecuteInPlaceOfHL(byte opcode, ushort index)
    {
        var kept = HL;
        HL = index;
        Execute(opcode, Pace.OneInstruction);
        (index, HL) = (HL, kept);
        return index;
    }

    /// <summary>A prefix before another does nothing. It counts as an instruction, so that a run of them can be stopped.</summary>
    private void EndLonePrefix()
    {
        PC--;
        refreshCounter--;
        Cycles -= opcodeFetchCycles;
        HoldInterruptsForOneInstruction();
    }
}
