namespace SunriseRom.Verification;

public static class Plural
{
    public static string Of(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
