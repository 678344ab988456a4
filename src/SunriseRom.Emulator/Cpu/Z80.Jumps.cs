using System.Runtime.CompilerServices;

namespace SunriseRom.Emulator.Cpu;

public sealed partial class Z80
{
    private const byte JumpToItself = 0xFE;

    /// <summary>Tests the condition in bits 3-5 of the opcode: NZ, Z, NC, C, PO, PE, P or M.</summary>
    [MethodImpl(Inline)]
    private bool Holds(int opcode)
    {
        ReadOnlySpan<byte> tested = [Flags.Zero, Flags.Zero, Flags.Carry, Flags.Carry, Flags.Parity, Flags.Parity, Flags.Sign, Flags.Sign];
        ReadOnlySpan<byte> wanted = [0, Flags.Zero, 0, Flags.Carry, 0, Flags.Parity, 0, Flags.Sign];
        var condition = (opcode >> 3) & 7;
        return (F & tested[condition]) == wanted[condition];
    }

    [MethodImpl(Inline)]
    private bool Branches(bool condition)
    {
        branch = condition ? Branch.Taken : Branch.NotTaken;
        return condition;
    }

    [MethodImpl(Inline)]
    private void JumpRelative(byte distance)
    {
        PC = WZ = (ushort)(PC + (sbyte)distance);
        Cycles += 5;
    }

    [MethodImpl(Inline)]
    private void JumpRelativeIf(bool condition)
    {
        var distance = Fetch();
        if (Branches(condition))
            JumpRelative(distance);
    }

    [MethodImpl(Hot)]
    private void DecrementAndJump()
    {
        Cycles++;
        var distance = Fetch();
        if (!Branches(--B != 0))
            return;
        JumpRelative(distance);
        if (distance == JumpToItself && !Breakpoints[PC])
            SkipDelayLoop();
    }

    /// <summary>Does at once those rounds of a DJNZ to itself that jump and that end within the slice.</summary>
    private void SkipDelayLoop()
    {
        var cyclesPerRound = opcodeFetchCycles + 9;
        var rounds = (int)Math.Clamp((sliceEnd - Cycles) / cyclesPerRound, 0, B - 1);
        B -= (byte)rounds;
        refreshCounter += (byte)rounds;
        Cycles += rounds * cyclesPerRound;
        times += rounds;
    }

    [MethodImpl(Inline)]
    private void JumpIf(bool condition)
    {
        WZ = FetchWord();
        if (Branches(condition))
            PC = WZ;
    }

    [MethodImpl(Inline)]
    private void Call(ushort address)
    {
        Push(PC);
        PC = WZ = address;
    }

    [MethodImpl(Inline)]
    private void CallIf(bool condition)
    {
        WZ = FetchWord();
        if (Branches(condition))
            Call(WZ);
    }

    [MethodImpl(Inline)]
    private void ReturnIf(bool condition)
    {
        Cycles++;
        if (Branches(condition))
            PC = WZ = Pop();
    }
}
