namespace SunriseRom.Testbed.Dos;

/// <summary>The file functions of MSX-DOS 1, which work on file control blocks.</summary>
internal sealed class FcbCalls(DosState dos)
{
    private const int NameField = 1;
    private const int ExtentField = 12;
    private const int RecordSizeField = 14;
    private const int RecordCountField = 15;
    private const int FileSizeField = 16;
    private const int NewNameField = 17;
    private const int CurrentRecordField = 32;
    private const int RandomRecordField = 33;
    private const int RecordSize = 128;
    private const int RecordsPerExtent = 128;
    private const int Failed = 0xFF;
    private const int TransferFailed = 1;

    private Queue<DosName> found = [];
    private char searchedDrive;

    /// <summary>How many records the last block read gave.</summary>
    public ushort RecordsRead { get; private set; }

    // DOS 2 follows CP/M in keeping the extent's high byte one place further on.
    private int ExtentHighField => dos.Options.Version == DosVersion.Dos1 ? 13 : 14;

    /// <summary>What a function returns in A when it fails.</summary>
    public static int FailureOf(byte function) => function is 0x14 or 0x15 or 0x21 or 0x22 or (>= 0x26 and <= 0x28) ? TransferFailed : Failed;

    /// <returns>The result for A, or null if this is not an FCB function.</returns>
    public int? Call(CallRegisters call)
    {
        var fcb = call.DE;
        switch (call.Function)
        {
            case 0x0F:
                Open(fcb, Existing(fcb)[0]);
                break;
            case 0x10:
                Folder(fcb).LengthOf(Name(fcb));
                break;
            case 0x11:
                searchedDrive = dos.LetterOf(dos[fcb]);
                found = new Queue<DosName>(Folder(fcb).Find(Name(fcb)));
                ReportNextFound();
                break;
            case 0x12:
                ReportNextFound();
                break;
            case 0x13:
                Existing(fcb).ForEach(Folder(fcb).Delete);
                break;
            case 0x14:
                Read(fcb, SequentialRecord(fcb), RecordSize, 1);
                SetSequentialRecord(fcb, SequentialRecord(fcb) + 1);
                break;
            case 0x15:
                Write(fcb, SequentialRecord(fcb), RecordSize, 1);
                SetSequentialRecord(fcb, SequentialRecord(fcb) + 1);
                break;
            case 0x16:
                Create(fcb);
                break;
            case 0x17:
                Existing(fcb).ForEach(name => Folder(fcb).RenameUnlessTaken(name, NameAt(fcb + NewNameField)));
                break;
            case 0x21:
                Read(fcb, SeekToRandomRecord(fcb), RecordSize, 1);
                break;
            case 0x22 or 0x28:
                Write(fcb, SeekToRandomRecord(fcb), RecordSize, 1);
                break;
            case 0x23:
                dos.WriteNumber(fcb + RandomRecordField, 3, RecordsIn(Folder(fcb).LengthOf(Existing(fcb)[0]), RecordSize));
                break;
            case 0x24:
                dos.WriteNumber(fcb + RandomRecordField, 3, SequentialRecord(fcb));
                break;
            case 0x26 or 0x27:
                TransferBlock(fcb, call.HL, isWrite: call.Function == 0x26);
                break;
            default:
                return null;
        }
        return 0;
    }

    private static long RecordsIn(long bytes, int recordSize) => (bytes + recordSize - 1) / recordSize;

    private DosFolder Folder(int fcb) => dos.Folder(dos.LetterOf(dos[fcb]));

    private DosName Name(int fcb) => NameAt(fcb + NameField);

    private DosName NameAt(int address) => new(dos.ReadText(address, DosName.Length).ToUpperInvariant());

    private List<DosName> Existing(int fcb) => Folder(fcb).Find(Name(fcb)) is [_, ..] names ? names : throw new DosException(DosError.FileNotFound);

    private void Create(int fcb)
    {
        var name = Name(fcb);
        if (!name.IsValid)
            throw new DosException(DosError.InvalidName);
        if (dos[fcb + ExtentField] == 0 || !Folder(fcb).Exists(name))
            Folder(fcb).SetLength(name, 0);
        Open(fcb, name);
    }

    private void Open(int fcb, DosName name)
    {
        var length = Folder(fcb).LengthOf(name);
        dos.WriteText(fcb + NameField, name.Padded);
        dos.WriteNumber(fcb + ExtentField + 1, 2, 0);
        dos[fcb + RecordCountField] = (byte)Math.Clamp(RecordsIn(length, RecordSize) - (dos[fcb + ExtentField] * RecordsPerExtent), 0, RecordsPerExtent);
        dos.WriteNumber(fcb + FileSizeField, 4, length);
    }

    // The drive number, then a directory entry, whose last four bytes are the size.
    private void ReportNextFound()
    {
        if (!found.TryDequeue(out var name))
            throw new DosException(DosError.FileNotFound);
        dos.Write(dos.Dta, new byte[33]);
        dos[dos.Dta] = (byte)(searchedDrive - 'A' + 1);
        dos.WriteText(dos.Dta + NameField, name.Padded);
        dos.WriteNumber(dos.Dta + 29, 4, dos.Folder(searchedDrive).LengthOf(name));
    }

    private long SequentialRecord(int fcb) =>
        ((dos[fcb + ExtentField] + (dos[fcb + ExtentHighField] << 8)) * RecordsPerExtent) + dos[fcb + CurrentRecordField];

    private void SetSequentialRecord(int fcb, long record)
    {
        dos[fcb + CurrentRecordField] = (byte)(record % RecordsPerExtent);
        dos[fcb + ExtentField] = (byte)(record / RecordsPerExtent);
        dos[fcb + ExtentHighField] = (byte)((record / RecordsPerExtent) >> 8);
    }

    private long SeekToRandomRecord(int fcb)
    {
        var record = dos.ReadNumber(fcb + RandomRecordField, 3);
        SetSequentialRecord(fcb, record);
        return record;
    }

    private void TransferBlock(int fcb, int count, bool isWrite)
    {
        var size = dos.ReadNumber(fcb + RecordSizeField, 2) is > 0 and var given ? (int)given : RecordSize;
        var numberSize = size < 64 ? 4 : 3;
        var first = dos.ReadNumber(fcb + RandomRecordField, numberSize);
        RecordsRead = 0;
        if (dos.Dta + ((long)size * count) > 0x10000)
            throw new UnsupportedCallException("a transfer that runs past #FFFF");
        if (isWrite)
            Write(fcb, first, size, count);
        else if (count > 0)
            Read(fcb, first, size, count);
        dos.WriteNumber(fcb + RandomRecordField, numberSize, first + (isWrite ? count : RecordsRead));
        if (!isWrite && RecordsRead < count)
            throw new DosException(DosError.EndOfFile);
    }

    private void Read(int fcb, long first, int size, int count)
    {
        var bytes = new byte[size * count];
        RecordsRead = (ushort)RecordsIn(Folder(fcb).Read(Name(fcb), first * size, bytes), size);
        if (RecordsRead == 0)
            throw new DosException(DosError.EndOfFile);
        dos.Write(dos.Dta, bytes.AsSpan(0, RecordsRead * size));
    }

    // Writing no records sets the file's length.
    private void Write(int fcb, long first, int size, int count)
    {
        var (folder, name) = (Folder(fcb), Name(fcb));
        if (count > 0)
            folder.Write(name, first * size, dos.Read(dos.Dta, size * count));
        else if (folder.Exists(name))
            folder.SetLength(name, first * size);
        dos.WriteNumber(fcb + FileSizeField, 4, folder.LengthOf(name));
    }
}
