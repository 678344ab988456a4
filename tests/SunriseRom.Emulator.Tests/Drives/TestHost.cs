using SunriseRom.Emulator.Cartridge;
using SunriseRom.Emulator.Drives;

namespace SunriseRom.Emulator.Tests.Drives;

/// <summary>A careful host that drives the cartridge by its documented addresses. Each access takes a microsecond.</summary>
internal sealed class TestHost : IClock
{
    public const int Error = 1, Count = 2, Sector = 3, CylinderLow = 4, CylinderHigh = 5, Device = 6, Command = 7, Control = 14;
    public const byte Busy = 0x80, DataRequest = 0x08, Good = 0x50, Failed = 0x51;
    public const long Microsecond = 1_000, Millisecond = 1_000_000, Second = 1_000_000_000;

    public TestHost()
    {
        Bus = new IdeBus(this);
        Bus.Breached += breach => Breaches.Add(breach.Rule);
        Bus.Logged += happened => Log.Add(happened.ToString());
        Cartridge = new SunriseCartridge(new byte[SunriseCartridge.FlashSize], Bus) { Latch = 1 };
    }

    public long Nanoseconds { get; set; }

    public long AccessTime { get; set; } = Microsecond;

    public IdeBus Bus { get; }

    public SunriseCartridge Cartridge { get; }

    public List<string> Breaches { get; } = [];

    public List<string> Log { get; } = [];

    public List<int> Chunks { get; } = [];

    public Drive Master => Bus[DrivePosition.Master]!;

    /// <summary>The status without the flickering index bit.</summary>
    public byte Status => (byte)(this[Command] & ~0x02);

    public int Cylinder => this[CylinderLow] | (this[CylinderHigh] << 8);

    public byte this[int register]
    {
        get => Read(0x7E00 + register);
        set => Write(0x7E00 + register, value);
    }

    /// <summary>A master with a patterned medium, just switched on.</summary>
    public static TestHost Starting(DriveKind kind, params string[] settings)
    {
        var host = new TestHost();
        host.Bus.Attach(DrivePosition.Master, kind, NewMedium(kind));
        foreach (var setting in settings)
            host.Master.Set(setting);
        return host;
    }

    /// <summary>The same once it is ready, and past its first unit attentions. The settings come after that.</summary>
    public static TestHost Ready(DriveKind kind, params string[] settings)
    {
        var host = Starting(kind, kind.IsAtapi() ? ["quiet-start"] : []);
        host.Wait();
        foreach (var setting in settings)
            host.Master.Set(setting);
        return host;
    }

    public static Medium NewMedium(DriveKind kind, int seed = 1) => Medium.Patterned(20_000, seed, kind.SectorSize());

    public static byte[] SectorsOf(Medium? medium, long lba, int count = 1)
    {
        var bytes = new byte[count * medium!.SectorSize];
        medium.Read(lba, bytes);
        return bytes;
    }

    public static byte[] Fresh(int sectors) => SectorsOf(Medium.Patterned(sectors, seed: 99), 0, sectors);

    public static byte[] Blocks(byte opcode, int lba, int count) => [opcode, 0, (byte)(lba >> 24), (byte)(lba >> 16), (byte)(lba >> 8), (byte)lba, 0, (byte)(count >> 8), (byte)count];

    public byte[] Sectors(long lba, int count = 1) => SectorsOf(Master.Medium, lba, count);

    public byte Read(int address)
    {
        Nanoseconds += AccessTime;
        return Cartridge.Read((ushort)address);
    }

    public void Write(int address, byte value)
    {
        Nanoseconds += AccessTime;
        Cartridge.Write((ushort)address, value);
    }

    /// <summary>Gives the status once BSY has fallen, or a busy one after a minute.</summary>
    public byte Wait()
    {
        var start = Nanoseconds;
        while (true)
        {
            Nanoseconds += (10 * Microsecond) + ((Nanoseconds - start) / 100);
            if (Status is var status && (status < Busy || Nanoseconds - start > 60 * Second))
                return status;
        }
    }

    public byte Reset()
    {
        this[Control] = 0x04;
        Nanoseconds += 25 * Microsecond;
        this[Control] = 0x00;
        return Wait();
    }

    public byte Run(byte command, byte features = 0)
    {
        this[Error] = features;
        this[Command] = command;
        return Wait();
    }

    public void Address(long lba, int count) => Address((int)(lba >> 8) & 0xFFFF, 0x40 | (int)(lba >> 24), (byte)lba, count);

    public void Address(int cylinder, int head, int sector, int count)
    {
        this[Device] = (byte)(0xA0 | head);
        (this[Count], this[Sector], this[CylinderLow], this[CylinderHigh]) = ((byte)count, (byte)sector, (byte)cylinder, (byte)(cylinder >> 8));
    }

    public byte[] Take(int length) => [.. Enumerable.Range(0, length + (length & 1)).Select(i => Read(0x7C00 + (i & 0x1FF))).ToArray().Take(length)];

    public void Give(ReadOnlySpan<byte> bytes)
    {
        for (var i = 0; i < bytes.Length + (bytes.Length & 1); i++)
            Write(0x7C00 + (i & 0x1FF), i < bytes.Length ? bytes[i] : default);
    }

    /// <summary>Gives a command, and takes sectors for as long as they are offered without an error.</summary>
    public byte[] ReadData(byte command = 0x20)
    {
        var bytes = new List<byte>();
        for (var status = Run(command); (status & 0x89) == DataRequest; status = Wait())
            bytes.AddRange(Take(512));
        return [.. bytes];
    }

    public byte[] ReadSectors(long lba, int count)
    {
        Address(lba, count);
        return ReadData();
    }

    public byte WriteSectors(long lba, byte[] bytes)
    {
        Address(lba, bytes.Length / 512);
        var status = Run(0x30);
        for (var offset = 0; offset < bytes.Length && (status & 0x89) == DataRequest; offset += 512)
        {
            Give(bytes.AsSpan(offset, 512));
            status = Wait();
        }
        return status;
    }

    public ushort[] Identify(byte command = 0xEC) => [.. ReadData(command).Chunk(2).Select(pair => (ushort)(pair[0] | (pair[1] << 8)))];

    public byte SendPacket(byte[] packet, int limit = 0xFFFE, int size = 12)
    {
        (this[CylinderLow], this[CylinderHigh]) = ((byte)limit, (byte)(limit >> 8));
        var status = Run(0xA0);
        if ((status & 0x89) != DataRequest)
            return status;
        Give([.. packet, .. new byte[size - packet.Length]]);
        return Wait();
    }

    /// <summary>Runs a packet to its end, and gives the data that the drive sent.</summary>
    public byte[] Packet(byte[] packet, byte[]? data = null, int limit = 0xFFFE)
    {
        var received = new List<byte>();
        var sent = 0;
        Chunks.Clear();
        for (var status = SendPacket(packet, limit); (status & 0x89) == DataRequest; status = Wait())
        {
            var size = Cylinder;
            Chunks.Add(size);
            if (this[Count] == 2)
                received.AddRange(Take(size));
            else
                Give(data.AsSpan((sent += size) - size, size));
        }
        return [.. received];
    }

    /// <summary>"ok", or the key, code and qualifier that REQUEST SENSE gives.</summary>
    public string Verdict()
    {
        if ((Status & 1) == 0)
            return "ok";
        var sense = Packet([0x03, 0, 0, 0, 18]);
        return $"{sense[2]:X2}/{sense[12]:X2}/{sense[13]:X2}";
    }

    public string VerdictOn(byte[] packet, byte[]? data = null)
    {
        Packet(packet, data);
        return Verdict();
    }

    public void AssertEnd(byte status, byte error) => Assert.Equal((status, error), (Status, this[Error]));
}
