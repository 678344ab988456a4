using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

/// <summary>The instructions behind the prefix #CB.</summary>
public sealed partial class Z80
{
    [MethodImpl(Hot)]
    private void ExecuteBitInstruction()
    {
        var opcode = FetchOpcode();
        if (SourceIsMemory(opcode))
            ExecuteBitInstructionAt(opcode, HL);
        else if (IsBitTest(opcode))
            TestBit(opcode, Source(opcode), Source(opcode));
        else
            Source(opcode) = ChangeBits(opcode, Source(opcode));
    }

    [MethodImpl(Hot)]
    private void ExecuteBitInstructionAt(int opcode, int address)
    {
        var value = Read(address);
        Cycles++;
        if (IsBitTest(opcode))
        {
            TestBit(opcode, value, WZ >> 8);
            return;
        }
        value = ChangeBits(opcode, value);
        Write(address, value);
        // Only the indexed forms can name a register as well, which gets a copy.
        if (!SourceIsMemory(opcode))
            Source(opcode) = value;
    }

    private static bool IsBitTest(int opcode) => opcode >> 6 == 1;

    private static int BitMask(int opcode) => 1 << ((opcode >> 3) & 7);

    [MethodImpl(Inline)]
    private void TestBit(int opcode, int value, int undocumentedFrom)
    {
        var bit = value & BitMask(opcode);
        var outcome = bit == 0 ? Flags.Zero | Flags.Parity : bit & Flags.Sign;
        SetFlags((F & Flags.Carry) | Flags.HalfCarry | outcome | (undocumentedFrom & Flags.Undocumented));
    }

    [MethodImpl(Inline)]
    private byte ChangeBits(int opcode, int value)
    {
        if (opcode >= 0x80)
            return (byte)(opcode >= 0xC0 ? value | BitMask(opcode) : value & ~BitMask(opcode));

        var result = (byte)((opcode >> 3) switch
        {
            0 => (value << 1) | (value >> 7),       // RLC
            1 => (value >> 1) | (value << 7),       // RRC
            2 => (value << 1) | (F & Flags.Carry),  // RL
            3 => (value >> 1) | (F << 7),           // RR
            4 => value << 1,                        // SLA
            5 => (sbyte)value >> 1,                 // SRA
            6 => (value << 1) | 1,                  // SLL
            _ => value >> 1,                        // SRL
        });
        var movesRight = (opcode & 0x08) != 0;
        SetFlags(Flags.WithParityOf(result) | (movesRight ? value & 1 : value >> 7));
        return result;
    }
}
