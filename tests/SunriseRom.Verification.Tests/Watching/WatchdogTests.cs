using SunriseRom.Emulator.Msx;
using SunriseRom.Verification.Watching;

namespace SunriseRom.Verification.Tests.Watching;

public class WatchdogTests
{
    private const string VdpInterruptOn = "ld a,#20 / out (#99),a / ld a,#81 / out (#99),a";
    private const string Identify = "ld a,#EC / ld (#7E07),a / ld b,0 / djnz $";

    [Theory]
    [InlineData(Rule.AtaHost, 3, "write-while-busy", "ld a,#EC / ld (#7E07),a / ld (#7E02),a / ret")]
    [InlineData(Rule.AtaHost, 1, "data-without-request", "ld hl,(#7C00) / ret")]
    [InlineData(Rule.ByteOrder, 5, "high data byte was read before", Identify + " / ld a,(#7C01) / ld a,(#7C00) / ret")]
    [InlineData(Rule.StrayWrite, 2, "write to #9200", "ld (#91FF),a / ld (#9200),a / ret")]
    [InlineData(Rule.StrayWrite, 1, "write to #8FFF", "ld (#8FFF),hl / ret")]
    [InlineData(Rule.StrayWrite, 1, "write to #F002", "ld (#F002),a / ret")]
    [InlineData(Rule.StrayWrite, 1, "write to #FC9E", "ld (#FC9E),a / ret")]
    [InlineData(Rule.StrayWrite, 1, "write to #FFFF", "ld (#FFFF),a / ret")]
    [InlineData(Rule.StrayWrite, 1, "write to #5000, where the cartridge", "ld (#5000),a / ret")]
    [InlineData(Rule.StrayWrite, 3, "write to #7E02, where the cartridge", "xor a / ld (#4104),a / ld (#7E02),a / ret")]
    [InlineData(Rule.StrayWrite, 3, "write to #9000, where the cartridge", "ld a,#14 / out (#A8),a / ld (#9000),a / ld a,#04 / out (#A8),a / ret")]
    [InlineData(Rule.StrayWrite, 3, "write to #8FFF", "ld sp,#9003 / push hl / push hl / ld sp,#F000 / ret")]
    [InlineData(Rule.RegisterChanged, 4, "must keep IY", "inc iy / dec iy / nop / dec iy / dec iy / ret")]
    [InlineData(Rule.RegisterChanged, 3, "must keep BC'", "exx / inc bc / exx / ret")]
    [InlineData(Rule.RegisterChanged, 1, "must keep AF'", "ex af,af' / ret")]
    [InlineData(Rule.RegisterChanged, 2, "must keep I", "ld a,1 / ld i,a / ret")]
    [InlineData(Rule.RegisterChanged, 1, "must keep the interrupt mode", "im 2 / ret")]
    [InlineData(Rule.RegisterChanged, 3, "SP is off by -2", "pop hl / push hl / jp (hl)")]
    [InlineData(Rule.RegisterChanged, 3, "page 2 showed slot 0, and shows slot 2", "ld a,#24 / out (#A8),a / ret")]
    [InlineData(Rule.BorrowedStack, 2, "interrupts are on while", "ei / ld sp,#7C00 / di / ld sp,#F000 / ret")]
    [InlineData(Rule.BorrowedStack, 3, "interrupts are on while", "ld sp,#9000 / ei / pop hl / ld sp,#F000 / ret")]
    [InlineData(Rule.StackDepth, 2, "more than 128 bytes", "ld b,65 / a1: push hl / djnz a1 / ld sp,#F000 / ret")]
    [InlineData(Rule.StackDepth, 4, "more than 128 bytes", "ld hl,-300 / add hl,sp / ld sp,hl / ld (hl),a / ld sp,#F000 / ret")]
    [InlineData(Rule.NoReturn, 2, "has not returned after 0.2 s", "nop / jr $")]
    [InlineData(Rule.NoReturn, 2, "halted with interrupts off", "di / halt / ret")]
    public void AWrongRoutineTripsItsRuleAtItsLine(Rule rule, int line, string message, string source)
    {
        var violation = Assert.Single(new WatchedRoutine(source).Call());

        Assert.Equal((rule, line), (violation.Rule, violation.Source?.Line));
        Assert.Contains(message, violation.Message);
    }

    [Theory]
    [InlineData(Identify + " / ld hl,#7C00 / ld de,#9000 / ld bc,512 / ldir / ret")]
    [InlineData(Identify + " / ld sp,#7C00 / pop de / ld sp,#9200 / push de / ld sp,#F000 / ei / ret")]
    [InlineData("ld sp,#9000 / pop hl / ei / ld sp,#F000 / ret")]
    [InlineData("ld b,64 / a1: push hl / djnz a1 / ld sp,#F000 / ret")]
    [InlineData("ei / ld hl,-100 / add hl,sp / ld sp,hl / ld (hl),a / ld sp,#F000 / ret")]
    [InlineData("push iy / exx / push hl / ld hl,1 / ld iy,2 / pop hl / exx / pop iy / ret")]
    [InlineData("xor a / ld (#4104),a / jp #7C00 / org #7C00 / ret")]
    [InlineData("jp #7BFA / org #7BFA / ld hl,#7E0E / ld a,(hl) / ld a,(hl) / ret")]
    [InlineData(VdpInterruptOn + " / ei / halt / halt / ret")]
    public void ARightRoutineTripsNothing(string source) => Assert.Empty(new WatchedRoutine(source).Call());

    [Theory]
    [InlineData("nop / jp #7E0E", 2)]
    [InlineData("jp #7BFE / org #7BFE / ld hl,0 / ret", 3)]
    public void FetchingFromTheWindowNamesTheLastLineThatWasThere(string source, int line)
    {
        var violation = new WatchedRoutine(source).Call().First(found => found.Rule == Rule.FetchFromWindow);

        Assert.Equal(line, violation.Source?.Line);
    }

    [Fact]
    public void AnInterruptTakenWhileTheStackIsBorrowedIsReported()
    {
        var violations = new WatchedRoutine(VdpInterruptOn + " / ld sp,#9200 / ei / halt / ld sp,#F000 / ret").Call();

        Assert.Equal("borrowed-stack: an interrupt is taken while SP is borrowed (at test.asm:7, 0:#400C)", violations[^1].ToString());
    }

    [Fact]
    public void CheckingGoesOnAfterAnInterrupt()
    {
        var routine = new WatchedRoutine(VdpInterruptOn + " / ei / halt / ld (#FC9E),a / ret");

        Assert.Equal(7, Assert.Single(routine.Call()).Source?.Line);
        Assert.Equal(0x80, routine.Machine.Peek(0xFCA2));
    }

    [Theory]
    [InlineData(Kept.InterruptsOff, false, "ei / nop / di / ret", true)]
    [InlineData(Kept.InterruptsOff, true, "di / ret", false)]
    [InlineData(Kept.InterruptsOff, true, "di / ei / ret", false)]
    [InlineData(Kept.InterruptsOn, true, "di / ret", true)]
    [InlineData(Kept.InterruptsOn, true, "di / ei / ret", false)]
    [InlineData(Kept.DE, false, "inc e / ret", true)]
    [InlineData(Kept.DE, false, "inc l / inc c / ret", false)]
    [InlineData(Kept.F, false, "xor a / ret", true)]
    [InlineData(Kept.IX, false, "inc ixh / ret", true)]
    public void TheContractSaysWhatIsKept(Kept kept, bool interruptsOn, string source, bool trips)
    {
        var routine = new WatchedRoutine(source);
        routine.Machine.Cpu.InterruptsEnabled = interruptsOn;

        Assert.Equal(trips ? [Rule.RegisterChanged] : [], routine.Call(new CallContract { Kept = kept }).Select(violation => violation.Rule));
    }

    [Fact]
    public void SystemRoutinesMayUseTheirOwnStackAndVariablesButNotOverrunTheBuffer()
    {
        var routine = new WatchedRoutine("ld de,#9100 / ld bc,257 / call #0100 / ret");
        routine.Load(0x0100, "ld (#FC9E),sp / ld sp,#D100 / ei / push af / ldir / pop af / ld sp,(#FC9E) / ret");

        var violation = Assert.Single(routine.Call());

        Assert.Equal((Rule.StrayWrite, 3), (violation.Rule, violation.Source?.Line));
        Assert.Contains("#9200", violation.Message);
    }

    [Fact]
    public void TheStackLimitIsASettingAndTheDepthIsMeasured()
    {
        var routine = new WatchedRoutine("push hl / call a1 / pop hl / a1: ret");

        Assert.Empty(routine.Call(new CallContract { StackLimit = 4 }));
        Assert.Equal(4, routine.StackUsed);
        Assert.Equal(Rule.StackDepth, Assert.Single(routine.Call(new CallContract { StackLimit = 3 })).Rule);
    }

    [Fact]
    public void ALoopIsReportedThreeTimesInEachCallAndRunsOn()
    {
        var routine = new WatchedRoutine("ld hl,#A000 / ld b,200 / a1: ld (hl),b / inc hl / djnz a1 / ret");

        Assert.Equal(3, routine.Call().Count);
        Assert.Equal(6, routine.Call().Count);
        Assert.Equal(1, routine.Machine.Peek(0xA000 + 199));
    }

    [Fact]
    public void ARuleCanBeSwitchedOff()
    {
        var routine = new WatchedRoutine("ld (#A000),a / inc iy / ret", new WatchOptions { DisabledRules = [Rule.StrayWrite] });

        Assert.Equal(Rule.RegisterChanged, Assert.Single(routine.Call()).Rule);
    }

    [Fact]
    public void ThePlaceNamesTheSegment()
    {
        var violation = Assert.Single(new WatchedRoutine("ld a,#C1 / ld (#4104),a / ld (#A000),a / ret").Call());

        Assert.Equal(new CodeAddress(3, 0x4005), violation.Place);
    }

    [Fact]
    public void OutsideACallOnlyTheHardwareRulesApply()
    {
        var routine = new WatchedRoutine("ld (#A000),a / ld sp,#9000 / ei / nop / ld sp,#7C00 / ld a,(#7C01) / halt");
        routine.Machine.Cpu.PC = 0x4000;

        Assert.Equal(RunResult.OutOfCycles, routine.Machine.Run(1000));
        Assert.Equal([(Rule.BorrowedStack, 5), (Rule.ByteOrder, 6)], routine.Watcher.Violations.Select(found => (found.Rule, found.Source!.Value.Line)));
    }
}
