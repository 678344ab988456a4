using CsCheck;
using SunriseRom.Core;
using SunriseRom.Emulator.Msx;

namespace SunriseRom.Emulator.Tests.Msx;

public class SlotTests
{
    private readonly MsxMachine machine = BareMachine.With("");

    [Fact]
    public void PortA8SelectsAPrimarySlotForEachPage()
    {
        machine.Slots.Insert(new SlotId(1), new Ram(fill: 0x11));
        machine.Slots.Insert(new SlotId(2), new Ram(fill: 0x22));
        Assert.Equal([0, 0, 0], UpperPages());

        machine.Out(0xA8, 0b11_10_01_00);

        Assert.Equal([0x11, 0x22, 0xFF], UpperPages());
        Assert.Equal(0b11_10_01_00, machine.In(0xA8));
    }

    [Fact]
    public void AddressFFFFSelectsSecondarySlotsAndReadsBackInverted()
    {
        for (var secondary = 0; secondary < 3; secondary++)
            machine.Slots.Insert(new SlotId(3, secondary), new Ram(fill: (byte)(0x30 + secondary)));
        machine.Out(0xA8, 0b11_11_11_00);
        Assert.Equal([0x30, 0x30, 0x30], UpperPages());

        machine.WriteByCpu(0xFFFF, 0b01_11_10_00);

        Assert.Equal([0x32, 0xFF, 0x31], UpperPages());
        Assert.Equal(0b10_00_01_11, machine.ReadByCpu(0xFFFF));
        Assert.Equal(0x31, machine.ReadByCpu(0xFFFE));
        Assert.Equal(0x30, machine.Slots[new SlotId(3, 0)].Peek(0xFFFF));
        Assert.Equal(new SlotId(3, 2), machine.Slots.SelectedIn(1));
    }

    [Fact]
    public void OnlyTheSlotInPage3HearsAddressFFFF()
    {
        machine.Slots.Insert(new SlotId(1, 0), new Ram(fill: 0x10));
        machine.Out(0xA8, 0b00_00_01_00);

        machine.WriteByCpu(0xFFFF, 0x55);

        Assert.Equal((0x10, 0x55), (machine.ReadByCpu(0x4000), machine.ReadByCpu(0xFFFF)));
    }

    [Fact]
    public void RomAndMissingRamIgnoreWrites()
    {
        machine.Slots.Insert(new SlotId(1), new Rom(new byte[] { 1, 2, 3 }, 0x40FF));
        machine.Slots.Insert(new SlotId(2), new Ram(0xE000));
        machine.Out(0xA8, 0b10_00_01_00);
        int[] addresses = [0x40FE, 0x40FF, 0x4101, 0x4102, 0xDFFF, 0xE000];

        foreach (var address in addresses)
            machine.WriteByCpu(address, 9);

        Assert.Equal<byte>([0xFF, 1, 3, 0xFF, 0xFF, 9], addresses.Select(address => machine.ReadByCpu(address)));
    }

    [Fact]
    public void AMapperShowsOneSegmentInTwoPagesAndWrapsItsNumbers()
    {
        machine.Slots.Insert(new SlotId(3), new MemoryMapper(8));
        machine.Out(0xA8, 0b00_11_11_00);
        machine.Out(0xFD, 5);
        machine.Out(0xFE, 8 + 5);

        machine.WriteByCpu(0x4123, 0x77);

        Assert.Equal((0x77, 0xFD), (machine.ReadByCpu(0x8123), machine.In(0xFE)));
    }

    [Fact]
    public void TheCpuSeesWhatAPlainModelOfSlotsAndSegmentsHolds() =>
        Gen.Select(Gen.Int[0, 4], Gen.Int[1, 2], Gen.Byte).Array[200].SampleSeeded(
            30,
            steps =>
            {
                var subject = BareMachine.With("");
                subject.Slots.Insert(new SlotId(3, 0), new MemoryMapper(4, fill: 0));
                subject.Slots.Insert(new SlotId(3, 1), new MemoryMapper(4, fill: 0));
                subject.Out(0xA8, 0b11_11_11_00);
                var (model, segments, subslots) = (new byte[2, 4], new[] { 3, 2, 1, 0 }, new int[4]);
                foreach (var (action, page, value) in steps)
                {
                    if (action == 0)
                        subject.Out(0xFC + page, segments[page] = value % 4);
                    else if (action == 1)
                        subject.Slots.Select(page, new SlotId(3, subslots[page] = value % 2));
                    else if (action == 2)
                        subject.WriteByCpu(page << 14, model[subslots[page], segments[page]] = value);
                    else
                        Assert.Equal(model[subslots[page], segments[page]], subject.ReadByCpu(page << 14));
                }
            });

    [Theory]
    [InlineData(0, null, "slot 0 is already in use")]
    [InlineData(0, 1, "slot 0 is already in use")]
    [InlineData(3, 2, "slot 3-2 is already in use")]
    [InlineData(3, null, "slot 3 is expanded: name one of 3-0 to 3-3")]
    [InlineData(4, null, "there is no slot 4")]
    [InlineData(1, 4, "there is no slot 1-4")]
    public void ASlotThatCannotTakeADeviceIsRefused(int primary, int? secondary, string message)
    {
        machine.Slots.Insert(new SlotId(3, 2), new Ram());

        Assert.StartsWith(message, Assert.Throws<InputException>(() => machine.Slots.Insert(new SlotId(primary, secondary), new Ram())).Message);
    }

    [Theory]
    [InlineData("2", 0x02)]
    [InlineData("3-2", 0x8B)]
    [InlineData("1-0", 0x81)]
    [InlineData("4", null)]
    [InlineData("1-", null)]
    [InlineData("1-4", null)]
    public void SlotIdsHaveATextAndAByte(string text, int? id)
    {
        Assert.Equal(id, SlotId.Parse(text)?.ToByte());
        if (id is not null)
            Assert.Equal(text, SlotId.FromByte((byte)id).ToString());
    }

    private int[] UpperPages() => [machine.ReadByCpu(0x4000), machine.ReadByCpu(0x8000), machine.ReadByCpu(0xC000)];
}
