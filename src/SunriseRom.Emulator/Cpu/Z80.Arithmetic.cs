using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

public sealed partial class Z80
{
    /// <summary>Does the operation in bits 3-5 of the opcode: ADD, ADC, SUB, SBC, AND, XOR, OR or CP.</summary>
    [MethodImpl(Hot)]
    private void Calculate(int opcode, int value)
    {
        switch ((opcode >> 3) & 7)
        {
            case 0: Add(value, 0); break;
            case 1: Add(value, F & Flags.Carry); break;
            case 2: Subtract(value, 0); break;
            case 3: Subtract(value, F & Flags.Carry); break;
            case 4: SetLogicResult(A & value, Flags.HalfCarry); break;
            case 5: SetLogicResult(A ^ value, 0); break;
            case 6: SetLogicResult(A | value, 0); break;
            default: Compare(value); break;
        }
    }

    /// <summary>Carry, half carry and overflow of an 8-bit sum or difference that has not been cut to size.</summary>
    [MethodImpl(Inline)]
    private static int CarryFlags(int left, int right, int result)
    {
        var carriesIn = left ^ right ^ result;
        return (carriesIn & Flags.HalfCarry) | ((carriesIn >> 8) & Flags.Carry) | (((carriesIn >> 5) ^ (carriesIn >> 6)) & Flags.Overflow);
    }

    [MethodImpl(Hot)]
    private void Add(int value, int carry)
    {
        var sum = A + value + carry;
        SetFlags(Flags.Of((byte)sum) | CarryFlags(A, value, sum));
        A = (byte)sum;
    }

    [MethodImpl(Hot)]
    private void Subtract(int value, int carry)
    {
        var difference = A - value - carry;
        SetFlags(Flags.Of((byte)difference) | CarryFlags(A, value, difference) | Flags.Subtract);
        A = (byte)difference;
    }

    [MethodImpl(Hot)]
    private void Compare(int value)
    {
        var difference = A - value;
        SetFlags((Flags.Of((byte)difference) & ~Flags.Undocumented) | (value & Flags.Undocumented) | CarryFlags(A, value, difference) | Flags.Subtract);
    }

    [MethodImpl(Inline)]
    private void SetLogicResult(int result, int halfCarry)
    {
        A = (byte)result;
        SetFlags(Flags.WithParityOf(result) | halfCarry);
    }

    [MethodImpl(Inline)]
    private byte Increment(int value)
    {
        var result = (byte)(value + 1);
        SetFlags((F & Flags.Carry) | Flags.Of(result) | ((value ^ result) & Flags.HalfCarry) | (result == 0x80 ? Flags.Overflow : 0));
        return result;
    }

    [MethodImpl(Inline)]
    private byte Decrement(int value)
    {
        var result = (byte)(value - 1);
        SetFlags((F & Flags.Carry) | Flags.Of(result) | ((value ^ result) & Flags.HalfCarry) | (result == 0x7F ? Flags.Overflow : 0) | Flags.Subtract);
        return result;
    }

    [MethodImpl(Hot)]
    private void IncrementOrDecrementAt(int opcode, int address)
    {
        var value = Read(address);
        Cycles++;
        Write(address, (opcode & 1) == 0 ? Increment(value) : Decrement(value));
    }

    [MethodImpl(Inline)]
    private void SetRotatedA(int result, int carry)
    {
        A = (byte)result;
        SetFlags((F & Flags.SignZeroParity) | (result & Flags.Undocumented) | carry);
    }

    private void AdjustDecimal()
    {
        var carries = Carry || A > 0x99;
        var correction = (carries ? 0x60 : 0) | ((F & Flags.HalfCarry) != 0 || (A & 0x0F) > 9 ? 0x06 : 0);
        var result = (byte)((F & Flags.Subtract) != 0 ? A - correction : A + correction);
        SetFlags(Flags.WithParityOf(result) | (F & Flags.Subtract) | ((A ^ result) & Flags.HalfCarry) | (carries ? Flags.Carry : 0));
        A = result;
    }

    private void Complement()
    {
        A = (byte)~A;
        SetFlags((F & (Flags.SignZeroParity | Flags.Carry)) | (A & Flags.Undocumented) | Flags.HalfCarry | Flags.Subtract);
    }

    private void SetCarryFlags(int carries, int previousQ) =>
        SetFlags((F & Flags.SignZeroParity) | (((previousQ ^ F) | A) & Flags.Undocumented) | carries);

    [MethodImpl(Hot)]
    private void AddToHL(int value)
    {
        var sum = HL + value;
        var carriesIn = (HL ^ value ^ sum) >> 8;
        SetFlags((F & Flags.SignZeroParity) | ((sum >> 8) & Flags.Undocumented) | (carriesIn & Flags.HalfCarry) | (sum >> 16));
        SetWordResult(sum);
    }

    /// <summary>Ends ADC HL and SBC HL, whose flags are those of the high bytes, with Z for the whole word.</summary>
    [MethodImpl(Hot)]
    private void SetWordResultWithFlags(int value, int result, int subtract)
    {
        var zero = (ushort)result == 0 ? Flags.Zero : 0;
        SetFlags(((result >> 8) & (Flags.Sign | Flags.Undocumented)) | zero | CarryFlags(H, value >> 8, result >> 8) | subtract);
        SetWordResult(result);
    }

    [MethodImpl(Inline)]
    private void SetWordResult(int result)
    {
        WZ = (ushort)(HL + 1);
        HL = (ushort)result;
        Cycles += 7;
    }
}
