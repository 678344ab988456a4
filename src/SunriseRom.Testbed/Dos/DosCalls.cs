namespace SunriseRom.Testbed.Dos;

/// <summary>Answers a program's calls to address 5.</summary>
internal sealed class DosCalls
{
    private const byte Terminate = 0x00;
    private const byte BlockRead = 0x27;
    private const byte LastDos1Function = 0x30;
    private const byte TerminateWithCode = 0x62;

    /// <summary>Put in the registers that DOS may change, so that a program which relies on them fails here too.</summary>
    private const ushort Junk = 0xD5D5;

    private readonly Computer computer;
    private readonly DosState dos;
    private readonly ConsoleCalls console;
    private readonly FcbCalls fcbs;
    private readonly DirectoryCalls directory;
    private readonly HandleCalls handles;
    private readonly SystemCalls system;

    public DosCalls(Computer computer, DosState dos)
    {
        (this.computer, this.dos) = (computer, dos);
        console = new ConsoleCalls(dos, computer);
        fcbs = new FcbCalls(dos);
        directory = new DirectoryCalls(dos);
        handles = new HandleCalls(dos, directory, console);
        system = new SystemCalls(dos, computer);
    }

    public int ExitCode { get; private set; }

    public void Answer()
    {
        var cpu = dos.Cpu;
        var call = CallRegisters.Of(cpu);
        (cpu.A, cpu.BC, cpu.DE, cpu.HL) = (0, Junk, Junk, Junk);
        if (dos.Options.Version == DosVersion.Dos1)
        {
            // DOS 1 runs from its ROM in page 1, and puts RAM there afterwards whatever was there before.
            (cpu.IX, cpu.IY) = (Junk, Junk);
            computer.Machine.Show(computer.Options.RamSlot, page: 1);
        }

        try
        {
            Dispatch(call);
        }
        catch (UnsupportedCallException unsupported)
        {
            var caller = (ushort)(computer.Machine.PeekWord(cpu.SP) - 3);
            computer.Host.Finish(Ending.Crashed, $"it asked for {unsupported.Message} at #{caller:X4}, which is not supported");
        }
        catch (Exception failure) when (ErrorOf(failure) is { } error)
        {
            system.LastError = error;
            if (call.Function <= LastDos1Function)
                system.ReturnWord(FcbCalls.FailureOf(call.Function));
            else
                cpu.A = (byte)error;
        }

        if (call.Function == BlockRead)
            cpu.HL = fcbs.RecordsRead;
        (cpu.Zero, cpu.Carry) = (cpu.A == 0, false);
    }

    private static DosError? ErrorOf(Exception failure) => failure switch
    {
        DosException known => known.Error,
        UnauthorizedAccessException => DosError.ReadOnlyFile,
        FileNotFoundException => DosError.FileNotFound,
        IOException or NotSupportedException => DosError.DiskError,
        _ => null,
    };

    private void Dispatch(CallRegisters call)
    {
        if (call.Function > LastDos1Function && dos.Options.Version == DosVersion.Dos1)
        {
            // Programs tell the versions apart by this.
            system.ReturnWord(0);
        }
        else if (call.Function is Terminate or TerminateWithCode)
        {
            ExitCode = call.Function == Terminate ? 0 : call.B;
            computer.Host.Finish(Ending.Completed);
        }
        else if ((console.Call(call) ?? fcbs.Call(call)) is { } result)
        {
            system.ReturnWord(result);
        }
        else if (!(handles.Call(call) || directory.Call(call) || system.Call(call)))
        {
            throw new UnsupportedCallException($"MSX-DOS function #{call.Function:X2}");
        }
    }
}
