namespace SunriseRom.Testbed.Tests;

public class ScreenTests
{
    [Theory]
    [InlineData("one\r\ntwo\n\rthree", "one\ntwo\nthree", "one\ntwo\nthree\n")]
    [InlineData("10%\r20%", "20%", "10%\r20%\n")]
    [InlineData("long\r\eKab", "ab", "long\r    \rab\n")]
    [InlineData("ax\bb\tc", "ab      c", "ax\rab      c\n")]
    [InlineData("\eY!!a\ex5\a\e]0;b\u007F\u0082\u009B\u00FF", "a0;bé¢?", "a0;bé¢?\n")]
    public void OnlyTextGetsThrough(string printed, string kept, string echoed)
    {
        using var echo = new StringWriter { NewLine = "\n" };
        var (quiet, echoing) = (new Screen(), new Screen { Echo = echo });

        foreach (var character in printed)
        {
            quiet.Print((byte)character);
            echoing.Print((byte)character);
        }
        echoing.EndEcho();

        Assert.Equal(kept, quiet.Text);
        Assert.Equal(echoed, echo.ToString());
    }
}
