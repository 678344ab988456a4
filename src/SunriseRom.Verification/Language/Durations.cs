namespace SunriseRom.Verification.Language;

/// <summary>Emulated times, in nanoseconds.</summary>
internal static class Durations
{
    public const long Microsecond = 1000;
    public const long Millisecond = 1000 * Microsecond;
    public const long Second = 1000 * Millisecond;
    public const long Longest = 3600 * Second;

    public static string Show(long nanoseconds) => nanoseconds switch
    {
        >= Second => $"{nanoseconds / (double)Second:0.###}s",
        >= Millisecond => $"{nanoseconds / (double)Millisecond:0.###}ms",
        _ => $"{nanoseconds / (double)Microsecond:0.###}us",
    };
}
