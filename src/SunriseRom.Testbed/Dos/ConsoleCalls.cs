namespace SunriseRom.Testbed.Dos;

/// <summary>Character input and output.</summary>
internal sealed class ConsoleCalls(DosState dos, Computer computer)
{
    private const int PollsThatMeanWaiting = 200;
    private const int LongestGapBetweenPolls = 1000;

    private byte? waitingKey;
    private int polls;
    private long lastPoll;

    /// <returns>The result for A, or null if this is not a console function.</returns>
    public int? Call(CallRegisters call)
    {
        switch (call.Function)
        {
            case 0x01:
                return Print(ReadKey());
            case 0x06 when call.E == 0xFF:
                return Poll() ? ReadKey() : 0;
            case 0x02 or 0x06:
                Print(call.E);
                return 0;
            case 0x07 or 0x08:
                return ReadKey();
            case 0x09:
                for (var address = call.DE; dos[address] != '$' && address != ushort.MaxValue; address++)
                    Print(dos[address]);
                return 0;
            case 0x0A:
                FillLineBuffer(call.DE);
                return 0;
            case 0x0B:
                return Poll() ? 0xFF : 0;
            default:
                return null;
        }
    }

    public byte Print(byte character)
    {
        polls = 0;
        computer.Screen.Print(character);
        return character;
    }

    /// <summary>Echoes a line of at most <paramref name="room"/> characters, without its end. Null if the input has ended.</summary>
    public List<byte>? ReadLine(int room)
    {
        var line = new List<byte>();
        var key = TakeKey();
        if (key is null)
            return null;
        for (; key is { } character and not TypedInput.Return; key = TakeKey())
        {
            if (line.Count < room)
                line.Add(Print(character));
        }
        Print(TypedInput.Return);
        return line;
    }

    private void FillLineBuffer(ushort buffer)
    {
        waitingKey = ReadKey();
        var line = ReadLine(dos[buffer])!;
        dos[buffer + 1] = (byte)line.Count;
        if (line.Count < dos[buffer])
            line.Add(TypedInput.Return);
        dos.Write(buffer + 2, [.. line]);
    }

    private byte ReadKey() => TakeKey() ?? computer.Host.ReadTyped();

    private byte? TakeKey()
    {
        computer.Screen.Echo?.Flush();
        var key = waitingKey ?? computer.Host.Input.Read();
        (waitingKey, polls) = (null, 0);
        return key;
    }

    // Input is typed only for a program that is waiting, so that one which empties the keyboard before it asks loses none.
    private bool Poll()
    {
        polls = dos.Cpu.Cycles - lastPoll <= LongestGapBetweenPolls ? polls + 1 : Math.Max(0, polls - 1);
        lastPoll = dos.Cpu.Cycles;
        if (polls >= PollsThatMeanWaiting)
            waitingKey = ReadKey();
        return waitingKey is not null;
    }
}
