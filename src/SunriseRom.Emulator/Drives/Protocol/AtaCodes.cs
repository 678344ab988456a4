namespace SunriseRom.Emulator.Drives.Protocol;

internal static class IdeRegister
{
    public const int Data = 0;
    public const int Error = 1;
    public const int Features = 1;
    public const int Count = 2;
    public const int Sector = 3;
    public const int CylinderLow = 4;
    public const int CylinderHigh = 5;
    public const int DeviceHead = 6;
    public const int Status = 7;
    public const int Command = 7;
    public const int AlternateStatus = 14;
    public const int DeviceControl = 14;

    public static string NameOf(int register, bool isWrite) => register switch
    {
        Data => "data",
        Error => isWrite ? "features" : "error",
        Count => "count",
        Sector => "sector",
        CylinderLow => "cylinder low",
        CylinderHigh => "cylinder high",
        DeviceHead => "device/head",
        Status => isWrite ? "command" : "status",
        AlternateStatus => isWrite ? "device control" : "alternate status",
        _ => $"unconnected {register}",
    };
}

internal static class AtaStatus
{
    public const byte Busy = 0x80;
    public const byte Ready = 0x40;
    public const byte Fault = 0x20;
    public const byte SeekComplete = 0x10;
    public const byte DataRequest = 0x08;
    public const byte Corrected = 0x04;
    public const byte Index = 0x02;
    public const byte Error = 0x01;
    public const byte Good = Ready | SeekComplete;
    public const byte Failed = Good | Error;
}

internal static class AtaError
{
    public const byte Uncorrectable = 0x40;
    public const byte WriteProtected = 0x40;
    public const byte MediumChanged = 0x20;
    public const byte NotFound = 0x10;
    public const byte Aborted = 0x04;
    public const byte NoMedium = 0x02;
}

internal static class AtaCommand
{
    public const byte DeviceReset = 0x08;
    public const byte Recalibrate = 0x10;
    public const byte Read = 0x20;
    public const byte ReadLong = 0x22;
    public const byte Write = 0x30;
    public const byte WriteLong = 0x32;
    public const byte Verify = 0x40;
    public const byte Seek = 0x70;
    public const byte Diagnose = 0x90;
    public const byte Initialize = 0x91;
    public const byte Packet = 0xA0;
    public const byte IdentifyPacket = 0xA1;
    public const byte MediaStatus = 0xDA;
    public const byte StandbyNow = 0xE0;
    public const byte IdleNow = 0xE1;
    public const byte FlushCache = 0xE7;
    public const byte Identify = 0xEC;
    public const byte SetFeatures = 0xEF;

    /// <summary>Drops the retry bit and the step rate, which old standards put in the command code.</summary>
    public static byte Plain(byte command) => command switch
    {
        Read + 1 or ReadLong + 1 or Write + 1 or WriteLong + 1 or Verify + 1 => (byte)(command - 1),
        _ when (command & 0xF0) is Recalibrate or Seek => (byte)(command & 0xF0),
        _ => command,
    };

    public static string NameOf(byte command) => Plain(command) switch
    {
        DeviceReset => "DEVICE RESET",
        Recalibrate => "RECALIBRATE",
        Read => "READ SECTORS",
        Write => "WRITE SECTORS",
        ReadLong => "READ LONG",
        WriteLong => "WRITE LONG",
        Verify => "VERIFY SECTORS",
        Seek => "SEEK",
        Diagnose => "DIAGNOSTIC",
        Initialize => "INITIALIZE PARAMETERS",
        Packet => "PACKET",
        IdentifyPacket => "IDENTIFY PACKET DEVICE",
        MediaStatus => "GET MEDIA STATUS",
        StandbyNow => "STANDBY IMMEDIATE",
        IdleNow => "IDLE IMMEDIATE",
        FlushCache => "FLUSH CACHE",
        Identify => "IDENTIFY DEVICE",
        SetFeatures => "SET FEATURES",
        _ => "unknown",
    };
}

internal static class AtaFeature
{
    public const byte CacheOn = 0x02;
    public const byte TransferMode = 0x03;
    public const byte SpinUp = 0x07;
    public const byte CacheOff = 0x82;
}
