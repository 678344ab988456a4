namespace SunriseRom.Emulator.Drives;

/// <summary>The host broke a rule of the bus. <paramref name="Rule"/> is one of <see cref="HostRules"/>.</summary>
public sealed record Breach(string Rule, string Message);

/// <summary>The names of the rules that a host must keep. They never change between releases.</summary>
public static class HostRules
{
    public const string WriteWhileBusy = "write-while-busy";
    public const string WriteDuringTransfer = "write-during-transfer";
    public const string CommandNotReady = "command-not-ready";
    public const string DataWithoutRequest = "data-without-request";
    public const string ByteOrder = "byte-order";
    public const string StatusTooSoon = "status-too-soon";
    public const string SectorGap = "sector-gap";
    public const string ResetTooShort = "reset-too-short";
    public const string PacketSetup = "packet-setup";
}
