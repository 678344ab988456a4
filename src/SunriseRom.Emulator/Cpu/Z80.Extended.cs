using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

/// <summary>The instructions behind the prefix #ED. Codes that are not listed do nothing.</summary>
public sealed partial class Z80
{
    [MethodImpl(Hot)]
    private void ExecuteExtended()
    {
        var opcode = FetchOpcode();
        switch (opcode)
        {
            case 0x40 or 0x48 or 0x50 or 0x58 or 0x60 or 0x68 or 0x78: Target(opcode) = InputFromC(); break;
            case 0x70: InputFromC(); break;
            case 0x41 or 0x49 or 0x51 or 0x59 or 0x61 or 0x69 or 0x79: OutputToC(Target(opcode)); break;
            case 0x71: OutputToC(0); break;

            case 0x42 or 0x52 or 0x62 or 0x72: SubtractFromHLWithCarry(Pair(opcode)); break;
            case 0x4A or 0x5A or 0x6A or 0x7A: AddToHLWithCarry(Pair(opcode)); break;
            case 0x43 or 0x53 or 0x63 or 0x73: StoreWord(Pair(opcode)); break;
            case 0x4B: BC = LoadWord(); break;
            case 0x5B: DE = LoadWord(); break;
            case 0x6B: HL = LoadWord(); break;
            case 0x7B: SP = LoadWord(); break;
            case 0x44 or 0x4C or 0x54 or 0x5C or 0x64 or 0x6C or 0x74 or 0x7C: Negate(); break;
            case 0x67 or 0x6F: RotateDigits(left: opcode == 0x6F); break;

            case 0x45 or 0x4D or 0x55 or 0x5D or 0x65 or 0x6D or 0x75 or 0x7D: ReturnFromInterrupt(); break;
            case 0x46 or 0x4E or 0x66 or 0x6E: InterruptMode = 0; break;
            case 0x56 or 0x76: InterruptMode = 1; break;
            case 0x5E or 0x7E: InterruptMode = 2; break;
            case 0x47: I = A; Cycles++; break;
            case 0x4F: R = A; Cycles++; break;
            case 0x57: LoadAWithIff2(I); break;
            case 0x5F: LoadAWithIff2(R); break;

            case 0xA0 or 0xA8 or 0xB0 or 0xB8: BlockLoad(opcode); break;
            case 0xA1 or 0xA9 or 0xB1 or 0xB9: BlockCompare(opcode); break;
            case 0xA2 or 0xAA or 0xB2 or 0xBA: BlockInput(opcode); break;
            case 0xA3 or 0xAB or 0xB3 or 0xBB: BlockOutput(opcode); break;
        }
    }

    [MethodImpl(Inline)]
    private ushort Pair(int opcode) => ((opcode >> 4) & 3) switch { 0 => BC, 1 => DE, 2 => HL, _ => SP };

    private void AddToHLWithCarry(int value) => SetWordResultWithFlags(value, HL + value + (F & Flags.Carry), 0);

    private void SubtractFromHLWithCarry(int value) => SetWordResultWithFlags(value, HL - value - (F & Flags.Carry), Flags.Subtract);

    private byte InputFromC()
    {
        var value = Input(BC);
        WZ = (ushort)(BC + 1);
        SetFlags((F & Flags.Carry) | Flags.WithParityOf(value));
        return value;
    }

    private void OutputToC(byte value)
    {
        Output(BC, value);
        WZ = (ushort)(BC + 1);
    }

    private void Negate()
    {
        var value = A;
        A = 0;
        Subtract(value, 0);
    }

    private void RotateDigits(bool left)
    {
        var value = Read(HL);
        Cycles += 4;
        Write(HL, left ? (value << 4) | (A & 0x0F) : (A << 4) | (value >> 4));
        A = (byte)((A & 0xF0) | (left ? value >> 4 : value & 0x0F));
        WZ = (ushort)(HL + 1);
        SetFlags((F & Flags.Carry) | Flags.WithParityOf(A));
    }

    private void ReturnFromInterrupt()
    {
        Iff1 = Iff2;
        PC = WZ = Pop();
        EndSlice();
    }

    private void LoadAWithIff2(byte value)
    {
        A = value;
        SetFlags((F & Flags.Carry) | Flags.Of(value) | (Iff2 ? Flags.Parity : 0));
        iff2CopiedAt = ++Cycles;
    }
}
