using System.Text;

namespace SunriseRom.Verification.FlashKit;

/// <summary>The text format that device programmers read.</summary>
internal static class IntelHex
{
    private const int BytesInRecord = 16;
    private const byte Data = 0;
    private const byte EndOfFile = 1;
    private const byte UpperAddress = 4;

    /// <summary>Every byte is written, #FF too, so that a programmer's idea of blank does not matter.</summary>
    public static byte[] Encode(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder();
        for (var address = 0; address < bytes.Length; address += BytesInRecord)
        {
            if ((ushort)address == 0)
                AppendRecord(text, UpperAddress, 0, [(byte)(address >> 24), (byte)(address >> 16)]);
            AppendRecord(text, Data, (ushort)address, bytes.Slice(address, Math.Min(BytesInRecord, bytes.Length - address)));
        }
        AppendRecord(text, EndOfFile, 0, []);
        return Encoding.ASCII.GetBytes(text.ToString());
    }

    private static void AppendRecord(StringBuilder text, byte type, ushort address, ReadOnlySpan<byte> data)
    {
        byte[] record = [(byte)data.Length, (byte)(address >> 8), (byte)address, type, .. data, 0];
        record[^1] = (byte)-record.Sum(value => value);
        text.Append(':').Append(Convert.ToHexString(record)).Append("\r\n");
    }
}
