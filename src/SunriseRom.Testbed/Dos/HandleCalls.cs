namespace SunriseRom.Testbed.Dos;

/// <summary>The functions of MSX-DOS 2 that work on file handles. Handles 0 to 2 are the console; 3 and 4 lead nowhere.</summary>
internal sealed class HandleCalls(DosState dos, DirectoryCalls directory, ConsoleCalls console)
{
    private const int NoWrite = 0x01;
    private const int NoRead = 0x02;
    private const int Subdirectory = 0x10;
    private const int OnlyIfNew = 0x80;

    private readonly Handle?[] handles = [new Keyboard(console), new Keyboard(console), new Keyboard(console), new Handle(), new Handle(), .. new Handle?[59]];

    /// <returns>False if this is not one of these functions.</returns>
    public bool Call(CallRegisters call)
    {
        switch (call.Function)
        {
            case 0x43 or 0x44:
                dos.Cpu.B = Add(() => Open(call));
                break;
            case 0x45:
                Get(call.B);
                handles[call.B] = null;
                break;
            case 0x46:
                Get(call.B);
                break;
            case 0x47:
                dos.Cpu.B = Add(() => Get(call.B));
                break;
            case 0x48:
                Read(call);
                break;
            case 0x49:
                dos.Cpu.HL = 0;
                Get(call.B, forbiddenBy: NoWrite).Write(dos.Read(call.DE, call.HL));
                dos.Cpu.HL = call.HL;
                break;
            case 0x4A:
                var position = Get(call.B).Seek(call.A, (call.DE << 16) | call.HL);
                (dos.Cpu.DE, dos.Cpu.HL) = ((ushort)(position >> 16), (ushort)position);
                break;
            case 0x4B when call.A == 0:
                dos.Cpu.DE = Get(call.B).Status;
                break;
            case 0x4B:
                throw new UnsupportedCallException($"sub-function {call.A} of MSX-DOS function #4B");
            default:
                return false;
        }
        return true;
    }

    private Handle Open(CallRegisters call)
    {
        switch (dos.ReadString(call.DE).ToUpperInvariant())
        {
            case "CON":
                return new Keyboard(console);
            case "NUL":
                return new Handle();
        }

        var creates = call.Function == 0x44;
        var (folder, name) = creates ? directory.File(call.DE) : directory.Existing(call.DE);
        if (creates)
        {
            if ((call.B & Subdirectory) != 0)
                throw new UnsupportedCallException("a new subdirectory");
            if ((call.B & OnlyIfNew) != 0 && folder.Exists(name))
                throw new DosException(DosError.FileExists);
            folder.SetLength(name, 0);
        }
        return new OpenFile(folder, name, dos.Options.Drives.First(drive => drive.Value == folder).Key) { Mode = call.A };
    }

    private void Read(CallRegisters call)
    {
        dos.Cpu.HL = 0;
        var bytes = new byte[call.HL];
        var count = Get(call.B, forbiddenBy: NoRead).Read(bytes);
        if (count == 0 && bytes.Length > 0)
            throw new DosException(DosError.EndOfFile);
        dos.Write(call.DE, bytes.AsSpan(0, count));
        dos.Cpu.HL = (ushort)count;
    }

    // The slot is found first, so that a file is not emptied for a handle that cannot be had.
    private byte Add(Func<Handle> open)
    {
        var number = Array.IndexOf(handles, null);
        if (number < 0)
            throw new DosException(DosError.NoSpareHandles);
        handles[number] = open();
        return (byte)number;
    }

    private Handle Get(byte number, int forbiddenBy = 0)
    {
        var handle = number < handles.Length ? handles[number] : throw new DosException(DosError.InvalidHandle);
        if (handle is null)
            throw new DosException(DosError.HandleNotOpen);
        return (handle.Mode & forbiddenBy) == 0 ? handle : throw new DosException(DosError.AccessViolation);
    }

    /// <summary>As it stands, the null device.</summary>
    private class Handle
    {
        public byte Mode { get; init; }

        public virtual ushort Status => 0xA0;

        public virtual int Read(Span<byte> buffer) => 0;

        public virtual void Write(ReadOnlySpan<byte> bytes)
        {
        }

        public virtual uint Seek(int origin, int offset) => 0;
    }

    private sealed class Keyboard(ConsoleCalls console) : Handle
    {
        private const int LongestLine = 255;

        private Queue<byte> rest = [];

        public override ushort Status => 0xA3;

        public override int Read(Span<byte> buffer)
        {
            if (rest.Count == 0 && console.ReadLine(LongestLine) is { } line)
                rest = new Queue<byte>([.. line, TypedInput.Return, console.Print((byte)'\n')]);
            var count = Math.Min(rest.Count, buffer.Length);
            for (var i = 0; i < count; i++)
                buffer[i] = rest.Dequeue();
            return count;
        }

        public override void Write(ReadOnlySpan<byte> bytes)
        {
            foreach (var character in bytes)
                console.Print(character);
        }
    }

    private sealed class OpenFile(DosFolder folder, DosName name, char drive) : Handle
    {
        private const int AtEnd = 0x40;

        private uint position;

        public override ushort Status => (ushort)((drive - 'A') | (position >= folder.LengthOf(name) ? AtEnd : 0));

        public override int Read(Span<byte> buffer)
        {
            var count = folder.Read(name, position, buffer);
            position += (uint)count;
            return count;
        }

        public override void Write(ReadOnlySpan<byte> bytes)
        {
            folder.Write(name, position, bytes);
            position += (uint)bytes.Length;
        }

        public override uint Seek(int origin, int offset) => position = (uint)(offset + origin switch
        {
            0 => 0,
            1 => position,
            2 => folder.LengthOf(name),
            _ => throw new DosException(DosError.InvalidSubFunction),
        });
    }
}
