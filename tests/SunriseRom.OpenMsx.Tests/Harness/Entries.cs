namespace SunriseRom.OpenMsx.Tests.Harness;

/// <summary>The addresses that the specification gives.</summary>
internal static class Entries
{
    public const int DiskIo = 0x4010;
    public const int GetDpb = 0x4016;
    public const int Read = 0x7F89;
    public const int Write = 0x7F8C;
    public const int Select = 0x7FB9;
    public const int Packet = 0x7FBC;
    public const int GetField = 0x7FBF;
}
