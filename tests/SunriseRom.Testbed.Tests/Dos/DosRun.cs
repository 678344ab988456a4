using SunriseRom.Testbed.Dos;

namespace SunriseRom.Testbed.Tests.Dos;

/// <summary>A program that has been run. In its source, "dos N" calls a function and notes the A that it returns.</summary>
internal sealed class DosRun
{
    private const int Notes = 0xB000;

    private const string Prelude = """
        dos macro number
         ld c,number | call 5 | call note
         endm
         ld hl,#B002 | ld (#B000),hl | jr start
        note: push hl | ld hl,(#B000) | ld (hl),a | inc hl | ld (#B000),hl | pop hl | ret
        start:

        """;

    public DosRun(string source, DosFolder? files = null, DosOptions? options = null)
    {
        options = (options ?? new DosOptions()) with
        {
            Drives = new Dictionary<char, DosFolder> { ['A'] = files ?? new MemoryFolder() },
            CycleLimit = 10 * ComputerExtensions.OneSecond,
        };
        Computer = DosProgram.CreateComputer(options.Version);
        Result = DosProgram.Run(Computer, Z80Source.Assemble(0x100, Prelude + source), options);
    }

    public Computer Computer { get; }

    public DosResult Result { get; }

    /// <summary>What each call returned in A, in hex.</summary>
    public string Answers
    {
        get
        {
            Assert.Null(Result.Outcome.Problem);
            return BitConverter.ToString(Computer.Machine.Peek(Notes + 2, Computer.Machine.PeekWord(Notes) - Notes - 2)).Replace('-', ' ');
        }
    }

    public string TextAt(int address, int length) => System.Text.Encoding.Latin1.GetString(Computer.Machine.Peek(address, length));
}
