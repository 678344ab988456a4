namespace SunriseRom.Testbed.Dos;

/// <summary>The functions of MSX-DOS 2 that name files, by a path or by a file info block from a search.</summary>
internal sealed class DirectoryCalls(DosState dos)
{
    private const byte InfoBlockMark = 0xFF;
    private const int InfoBlockSize = 64;
    private const int NameField = 1;
    private const int SizeField = 21;
    private const int DriveField = 25;
    private const int PatternField = 26;

    /// <returns>False if this is not one of these functions.</returns>
    public bool Call(CallRegisters call)
    {
        switch (call.Function)
        {
            case 0x40:
                var (drive, pattern) = Resolve(call.DE);
                ReportMatch(call.IX, drive, pattern.ToString().Length == 0 ? DosName.Any : pattern, after: "");
                break;
            case 0x41:
                var previous = Resolve(call.IX);
                ReportMatch(call.IX, previous.Drive, new DosName(dos.ReadText(call.IX + PatternField, DosName.Length)), previous.Name.Padded);
                break;
            case 0x4D:
                var doomed = Existing(call.DE);
                doomed.Folder.Delete(doomed.Name);
                break;
            case 0x4E:
                var renamed = Existing(call.DE);
                renamed.Folder.RenameUnlessTaken(renamed.Name, DosName.Parse(dos.ReadString(call.HL)));
                break;
            case 0x59:
                dos.Folder(dos.LetterOf(call.B));
                dos.WriteString(call.DE, "");
                dos.Cpu.DE = call.DE;
                break;
            case 0x5B:
                var path = DosPath.Parse(dos.ReadString(call.DE));
                (dos.Cpu.DE, dos.Cpu.HL) = ((ushort)(call.DE + path.End), (ushort)(call.DE + path.NameStart));
                (dos.Cpu.B, dos.Cpu.C) = (path.Flags, (byte)(dos.LetterOf(path.Drive) - 'A' + 1));
                break;
            case 0x5C:
                var item = DosPath.Parse(dos.ReadString(call.DE).Split('\\', ':')[0]);
                dos.WriteText(call.HL, DosName.Parse(item.Name).Padded);
                (dos.Cpu.DE, dos.Cpu.HL, dos.Cpu.B) = ((ushort)(call.DE + item.End), call.HL, (byte)(item.Flags & 0xF8));
                break;
            default:
                return false;
        }
        return true;
    }

    /// <summary>A file that may or may not exist.</summary>
    public (DosFolder Folder, DosName Name) File(int address)
    {
        var (drive, name) = Resolve(address);
        return name.IsValid ? (dos.Folder(drive), name) : throw new DosException(DosError.InvalidName);
    }

    public (DosFolder Folder, DosName Name) Existing(int address) =>
        File(address) is var file && file.Folder.Exists(file.Name) ? file : throw new DosException(DosError.FileNotFound);

    private (char Drive, DosName Name) Resolve(int address)
    {
        if (dos[address] == InfoBlockMark)
            return (dos.LetterOf(dos[address + DriveField]), DosName.Parse(dos.ReadString(address + NameField)));

        var text = dos.ReadString(address);
        var path = DosPath.Parse(text);
        if (path.End < text.Length)
            throw new DosException(DosError.InvalidName);
        return path.IsInRoot ? (dos.LetterOf(path.Drive), DosName.Parse(path.Name)) : throw new DosException(DosError.DirectoryNotFound);
    }

    private void ReportMatch(int block, char drive, DosName pattern, string after)
    {
        var folder = dos.Folder(drive);
        if (folder.Find(pattern).FindAll(match => string.CompareOrdinal(match.Padded, after) > 0) is not [var name, ..])
            throw new DosException(DosError.FileNotFound);
        dos.Write(block, new byte[InfoBlockSize]);
        dos[block] = InfoBlockMark;
        dos.WriteText(block + NameField, name.ToString());
        dos.WriteNumber(block + SizeField, 4, folder.LengthOf(name));
        dos[block + DriveField] = (byte)(drive - 'A' + 1);
        dos.WriteText(block + PatternField, pattern.Padded);
    }
}
