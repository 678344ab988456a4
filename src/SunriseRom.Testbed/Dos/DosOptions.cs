using SunriseRom.Emulator.Msx;

namespace SunriseRom.Testbed.Dos;

public enum DosVersion
{
    Dos1 = 1,
    Dos2 = 2,
}

public sealed record DosOptions
{
    /// <summary>What follows the program's name on the command line.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    public DosVersion Version { get; init; } = DosVersion.Dos2;

    /// <summary>The files of each drive, 'A' to 'H'. Which cartridge a letter belongs to is up to DRVTBL, as the boot left it.</summary>
    public IReadOnlyDictionary<char, DosFolder> Drives { get; init; } = new Dictionary<char, DosFolder>();

    public char CurrentDrive { get; init; } = 'A';

    /// <summary>What function #6A reports of ASSIGN: the physical drive of each logical one that differs.</summary>
    public IReadOnlyDictionary<char, char> Assignments { get; init; } = new Dictionary<char, char>();

    /// <summary>What Nextor's function #79 reports, for physical drives that it has mapped otherwise than DRVTBL says.</summary>
    public IReadOnlyDictionary<char, SlotId> DriverSlots { get; init; } = new Dictionary<char, SlotId>();

    /// <summary>Typed when the program waits for a key. If it waits after the end, the run ends as a crash.</summary>
    public TextReader Input { get; init; } = TextReader.Null;

    /// <summary>Gets the text as it is printed. If null, the text is left in <see cref="Computer.Screen"/>.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>The date and time at power-on.</summary>
    public DateTime Now { get; init; } = new(2000, 1, 1);

    public long CycleLimit { get; init; } = 1L << 50;
}

/// <param name="ExitCode">What the program gave function #62; 0 if it ended another way.</param>
public sealed record DosResult(Outcome Outcome, int ExitCode);
