namespace SunriseRom.Testbed.Dos;

/// <summary>The functions about the system itself: versions, drives, the clock, errors and the environment.</summary>
internal sealed class SystemCalls(DosState dos, Computer computer)
{
    private const int ClusterSize = 8192;
    private const int SectorSize = 512;
    private const byte NextorMark = 0x99;

    public DosError LastError { get; set; }

    /// <returns>False if this is not one of these functions.</returns>
    public bool Call(CallRegisters call)
    {
        var cpu = dos.Cpu;
        var now = dos.Options.Now + TimeSpan.FromTicks(computer.Machine.Nanoseconds / TimeSpan.NanosecondsPerTick);
        switch (call.Function)
        {
            case 0x0C:
                ReturnWord(0x0022);
                break;
            case 0x0D:
                dos.Dta = 0x80;
                break;
            case 0x0E:
                if (dos.Options.Drives.ContainsKey((char)('A' + call.E)))
                    dos.CurrentDrive = (char)('A' + call.E);
                ReturnWord(dos.Options.Drives.Count);
                break;
            case 0x18:
                ReturnWord(dos.Options.Drives.Keys.Sum(letter => 1 << (letter - 'A')));
                break;
            case 0x19:
                ReturnWord(dos.CurrentDrive - 'A');
                break;
            case 0x1A:
                dos.Dta = call.DE;
                break;
            case 0x1B:
                var free = (ushort)(dos.Folder(dos.LetterOf(call.E)).FreeBytes / ClusterSize);
                (cpu.A, cpu.BC, cpu.DE, cpu.HL) = (ClusterSize / SectorSize, SectorSize, 0x8000, free);
                break;
            case 0x2A:
                (cpu.HL, cpu.D, cpu.E, cpu.A) = ((ushort)now.Year, (byte)now.Month, (byte)now.Day, (byte)now.DayOfWeek);
                break;
            case 0x2C:
                (cpu.H, cpu.L, cpu.D, cpu.E) = ((byte)now.Hour, (byte)now.Minute, (byte)now.Second, 0);
                break;
            case 0x2E or 0x5F or 0x63 or 0x64:
                // Verifying, flushing, and routines for aborts and disk errors: there are no buffers, and neither ever happens.
                break;
            case 0x65:
                cpu.B = (byte)LastError;
                break;
            case 0x66:
                var isKnown = Enum.IsDefined((DosError)call.B);
                dos.WriteString(call.DE, isKnown ? Explain((DosError)call.B) : $"{(call.B < 0x40 ? "User" : "System")} error {call.B}");
                (cpu.B, cpu.DE) = (isKnown ? (byte)0 : call.B, call.DE);
                break;
            case 0x6A when call.B > 0 && call.DE >> 8 == 0xFF:
                var logical = dos.LetterOf(call.B);
                cpu.D = (byte)(dos.Options.Assignments.GetValueOrDefault(logical, logical) - 'A' + 1);
                break;
            case 0x6B:
                GetEnvironmentItem(call);
                break;
            case 0x6F:
                (cpu.BC, cpu.DE) = (0x0220, 0x0220);
                break;
            case 0x79 when dos[SystemArea.DosVersion] == NextorMark:
                dos.Write(call.HL, new byte[64]);
                if (DriverOf(call.A) is { } slot)
                    dos.Write(call.HL, [1, slot]);
                break;
            default:
                return false;
        }
        return true;
    }

    /// <summary>As CP/M does: in HL, and again in B and A.</summary>
    public void ReturnWord(int value) => (dos.Cpu.HL, dos.Cpu.B, dos.Cpu.A) = ((ushort)value, (byte)(value >> 8), (byte)value);

    private static string Explain(DosError error) =>
        string.Concat(error.ToString().Select((letter, index) => index > 0 && char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"));

    private byte? DriverOf(int drive)
    {
        if (dos.Options.DriverSlots.TryGetValue((char)('A' + drive), out var slot))
            return slot.ToByte();
        var owners = dos.Read(SystemArea.DriveTable, 8).Chunk(2).SelectMany(pair => Enumerable.Repeat<byte?>(pair[1], pair[0]));
        return owners.ElementAtOrDefault(drive);
    }

    private void GetEnvironmentItem(CallRegisters call)
    {
        var value = dos.ReadString(call.HL).Equals("PARAMETERS", StringComparison.OrdinalIgnoreCase) ? DosProgram.CommandTail(dos.Options) : "";
        dos.Cpu.DE = call.DE;
        if (value.Length >= call.B)
            throw new DosException(DosError.ValueTooLong);
        dos.WriteString(call.DE, value);
    }
}
