namespace SunriseRom.Core;

public static class PlainText
{
    /// <summary>Replaces control characters other than tabs, so that a user's text cannot drive a terminal.</summary>
    public static string Printable(string text) =>
        string.Create(text.Length, text, static (target, source) =>
        {
            for (var i = 0; i < source.Length; i++)
                target[i] = char.IsControl(source[i]) && source[i] != '\t' ? '?' : source[i];
        });
}
