namespace SunriseRom.Assembler.Instructions;

internal enum Register : byte
{
    // In the order of their numbers in an opcode, where 6 means (hl).
    B, C, D, E, H, L, None, A,
    Ixh, Ixl, Iyh, Iyl, I, R,
    Bc, De, Hl, Sp, Af, OtherAf, Ix, Iy,
}

internal static class Registers
{
    public static IEnumerable<(string, Register)> Spellings(Dialect dialect)
    {
        var register = Register.B;
        foreach (var name in "b c d e h l - a ixh ixl iyh iyl i r bc de hl sp af af' ix iy".Split(' '))
        {
            if (register != Register.None)
                yield return (name, register);
            if (dialect.SpectrumSpellings && register is >= Register.Ixh and <= Register.Iyl)
            {
                yield return (name[1..], register);
                yield return ($"{name[2]}{name[1]}", register);
            }
            register++;
        }
    }

    /// <summary>The byte that turns hl, h or l into this register; 0 if it needs none.</summary>
    public static int Prefix(this Register register) => register switch
    {
        Register.Ix or Register.Ixh or Register.Ixl => 0xDD,
        Register.Iy or Register.Iyh or Register.Iyl => 0xFD,
        _ => 0,
    };

    public static (Register High, Register Low) Halves(this Register pair) => pair switch
    {
        Register.Bc => (Register.B, Register.C),
        Register.De => (Register.D, Register.E),
        Register.Hl => (Register.H, Register.L),
        Register.Ix => (Register.Ixh, Register.Ixl),
        Register.Iy => (Register.Iyh, Register.Iyl),
        _ => (Register.None, Register.None),
    };
}
