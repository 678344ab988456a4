using SunriseRom.Core;
using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;

namespace SunriseRom.Emulator.Tests.Drives;

public class CartridgeTests
{
    [Theory]
    [InlineData(0x00, 0)]
    [InlineData(0x80, 1)]
    [InlineData(0x40, 2)]
    [InlineData(0xC0, 3)]
    [InlineData(0x21, 4)]
    [InlineData(0xA0, 5)]
    [InlineData(0x7E, 6)]
    [InlineData(0xE0, 7)]
    public void LatchSelectsASegmentByReversedBits(byte latch, byte segment)
    {
        var (whole, half) = (Numbered(8), Numbered(4));
        whole.Write(0x4104, latch);
        half.Write(0x4104, latch);

        Assert.Equal([segment, segment, segment], [whole.Read(0x4000), whole.Read(0x4104), whole.PlainRom(0x7F00).Span[255]]);
        Assert.Equal(segment % 4, half.Read(0x7FFF));
    }

    [Fact]
    public void LatchAnswersAtItsMirrorsAndSurvivesAReset()
    {
        var cartridge = Numbered(8);
        var changes = 0;
        cartridge.MappingChanged += () => changes++;

        cartridge.Write(0x41FF, 0x80);
        cartridge.Write(0x4103, 0x40);
        cartridge.Write(0x4204, 0x40);
        cartridge.Reset();

        Assert.Equal((1, 1), (cartridge.Segment, changes));
    }

    [Fact]
    public void WindowHidesOnlyItsOwnAddressesAndOnlyWhenOn()
    {
        var cartridge = Numbered(8);
        cartridge.Latch = 0x81;
        Assert.Equal([1, 0x7F, 0x7F, 1, 0xFF, 0xFF], new ushort[] { 0x7BFF, 0x7C00, 0x7EFF, 0x7F00, 0x3E07, 0x8000 }.Select(address => (int)cartridge.Read(address)));
        Assert.True(cartridge.PlainRom(0x7E00).IsEmpty);

        cartridge.Latch = 0x80;
        Assert.Equal(1, cartridge.Read(0x7E07));
    }

    [Fact]
    public void RegistersRepeatEverySixteenBytes()
    {
        var host = TestHost.Ready(DriveKind.Disk);
        host.Write(0x7EF3, 0x5A);
        Assert.Equal(0x5A, host.Read(0x7E13));
    }

    [Fact]
    public void OnlyTheLowByteConsumesAWordAndPeekingConsumesNothing()
    {
        var host = TestHost.Ready(DriveKind.Disk);
        host.Address(5, 1);
        host.Run(0x20);
        host.Cartridge.Peek(0x7C00);
        host.Cartridge.Peek(0x7E00);

        var sector = host.Sectors(5);
        Assert.Equal([sector[0], sector[2], sector[3], sector[4]], [host.Read(0x7C00), host.Read(0x7DFE), host.Read(0x7C01), host.Read(0x7E00)]);
        Assert.Empty(host.Breaches);
    }

    [Fact]
    public void TraceShowsEachAccess()
    {
        var host = TestHost.Ready(DriveKind.Disk);
        var seen = new List<string>();
        host.Bus.Accessed += access => seen.Add(access.ToString());

        host[TestHost.Count] = 3;
        host.Read(0x7E02);
        host.Give([0x34, 0x12]);

        Assert.Equal(["write count #03", "read count #03", "write data #1234"], seen);
    }

    [Fact]
    public void RefusesAnImageOfAnotherSize() => Assert.Contains("not 49,152", Assert.Throws<InputException>(() => Numbered(3)).Message);

    private static SunriseCartridge Numbered(int segments) =>
        new([.. Enumerable.Range(0, segments * 0x4000).Select(offset => (byte)(offset >> 14))], new IdeBus(new TestHost()));
}
