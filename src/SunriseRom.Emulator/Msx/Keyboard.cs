namespace SunriseRom.Emulator.Msx;

/// <summary>The keyboard matrix. Keys stay down, through a reset too, until they are released.</summary>
public sealed class Keyboard
{
    private readonly byte[] pressed = new byte[16];

    public void Press(int row, int bit) => pressed[row] |= (byte)(1 << bit);

    public void Release(int row, int bit) => pressed[row] &= (byte)~(1 << bit);

    /// <summary>A row as the Z80 reads it: 0 for each key that is down.</summary>
    internal byte ReadRow(int row) => (byte)~pressed[row];
}
