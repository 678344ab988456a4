using CsCheck;
using SunriseRom.Emulator.Drives;

namespace SunriseRom.Emulator.Tests.Drives;

public class SettingTests
{
    [Theory]
    [InlineData("chunks 2", 0, "of ATAPI drives only")]
    [InlineData("  bad-secter 1", 2, "not 'bad-secter'")]
    [InlineData("identify 256 0", 9, "a number from 0 to 255")]
    [InlineData("busy 5", 5, "a time")]
    [InlineData("busy 1s at lunch", 11, "one of power-on, reset, select, command, sector, end,")]
    [InlineData("busy 1s at reset read", 8, "could never strike")]
    [InlineData("fail at end sector 1", 5, "could never strike")]
    [InlineData("fail sense 3", 5, "not 'sense'")]
    [InlineData("fail status #59", 12, "with-data")]
    [InlineData("model \"open", 6, "double quotes")]
    [InlineData("write-cache of", 12, "the end of the setting")]
    public void AMistakeIsPointedAt(string text, int offset, string cause)
    {
        var mistake = Assert.Throws<SettingException>(() => DriveSettings.Parse(text, DriveKind.Disk));
        Assert.Equal(offset, mistake.Offset);
        Assert.Contains(cause, mistake.Message);
    }

    [Fact]
    public void TheManualListsEverySetting()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/drives.md"));
        Assert.All(DriveSettings.Names, name => Assert.Matches($"`{name}[ `]", manual));
    }

    [Fact]
    public void AnySettingsAndAnyAccessesThrowNothingButSettingMistakes()
    {
        string[] words = ["0", "1", "3", "#28", "#FF", "1ms", "at", "sector", "end", "reset", "chunk", "read", "write", "times", "off", "with-data", "mirror", "until-reset", "\"x"];
        byte[] values = [0, 1, 2, 4, 0x08, 0x1B, 0x20, 0x22, 0x28, 0x2A, 0x30, 0x40, 0x90, 0x91, 0xA0, 0xA1, 0xE0, 0xE7, 0xEC, 0xEF];
        var setting = Gen.Select(Gen.OneOfConst([.. DriveSettings.Names]), Gen.OneOfConst(words).Array[0, 3], (name, rest) => $"{name} {string.Join(' ', rest)}");
        var step = Gen.Select(setting, Gen.Int[0, 15], Gen.OneOfConst(values));

        Gen.Select(Gen.Enum<DriveKind>(), step.Array[60]).SampleSeeded(150, sample =>
        {
            var host = TestHost.Ready(sample.Item1);
            foreach (var (text, register, value) in sample.Item2)
            {
                Assert.True(Record.Exception(() => host.Master.Set(text)) is null or SettingException, text);
                host.Nanoseconds += TestHost.Millisecond;
                if (register == 0)
                    host.Give(TestHost.Fresh(1));
                else if (register == 15)
                    host.Take(512);
                else if (register < 11)
                    host[Math.Min(register, TestHost.Command)] = value;
                else if (register == 14)
                    host.Reset();
                else
                    host.SendPacket(TestHost.Blocks(value, 0, 2));
            }
        });
    }
}
