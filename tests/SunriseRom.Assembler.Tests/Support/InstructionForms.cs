namespace SunriseRom.Assembler.Tests;

/// <summary>Every form of every instruction, with {n} for a byte, {nn} a word, {d} a signed offset and {e} a near address.</summary>
internal static class InstructionForms
{
    private static readonly string[] Bytes = ["b", "c", "d", "e", "h", "l", "a"];
    private static readonly string[] Memory = ["(hl)", "(ix{d})", "(iy{d})"];
    private static readonly string[] Pairs = ["bc", "de", "hl", "sp"];
    private static readonly string[] Indexes = ["ix", "iy"];
    private static readonly string[] Conditions = ["nz", "z", "nc", "c", "po", "pe", "p", "m"];
    private static readonly string[] Arithmetic = ["add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp "];
    private static readonly string[] Shifts = ["rlc", "rrc", "rl", "rr", "sla", "sra", "srl"];
    private static readonly string[] BitNumbers = ["0", "1", "2", "3", "4", "5", "6", "7"];

    public static IReadOnlyList<string> Documented { get; } =
    [
        .. "nop rlca rrca rla rra daa cpl scf ccf halt exx di ei ret neg retn reti rrd rld".Split(' '),
        .. "ldi cpi ini outi ldd cpd ind outd ldir cpir inir otir lddr cpdr indr otdr".Split(' '),
        .. Each(["ld "], Bytes, [","], [.. Bytes, .. Memory, "{n}"]),
        .. Each(["ld "], Memory, [","], [.. Bytes, "{n}"]),
        .. Each(["ld a,"], ["(bc)", "(de)", "({nn})", "i", "r"]),
        .. Each(["ld "], ["(bc)", "(de)", "({nn})", "i", "r"], [",a"]),
        .. Each(["ld "], [.. Pairs, .. Indexes], [",{nn}", ",({nn})"]),
        .. Each(["ld ({nn}),"], [.. Pairs, .. Indexes]),
        .. Each(["ld sp,", "ex (sp),"], ["hl", .. Indexes]),
        .. Each(["push ", "pop "], ["bc", "de", "hl", "af", .. Indexes]),
        .. Each(Arithmetic, [.. Bytes, .. Memory, "{n}"]),
        .. Each(["inc ", "dec "], [.. Bytes, .. Memory, .. Pairs, .. Indexes]),
        .. Each(["add hl,", "adc hl,", "sbc hl,"], Pairs),
        .. Indexes.SelectMany(index => Each([$"add {index},"], ["bc", "de", index, "sp"])),
        .. Each(Shifts, [" "], [.. Bytes, .. Memory]),
        .. Each(["bit ", "res ", "set "], BitNumbers, [","], [.. Bytes, .. Memory]),
        .. Each(["jp ", "call "], ["", .. Each(Conditions, [","])], ["{nn}"]),
        .. Each(["jr ", "djnz ", .. Each(["jr "], Conditions[..4], [","])], ["{e}"]),
        .. Each(["ret "], Conditions),
        .. Each(["rst "], ["0", "8", "16", "24", "32", "40", "48", "56"]),
        .. Each(["in "], Bytes, [",(c)"]),
        .. Each(["out (c),"], Bytes),
        "jp (hl)", "jp (ix)", "jp (iy)", "ex de,hl", "ex af,af'", "im 0", "im 1", "im 2", "in a,({n})", "out ({n}),a",
    ];

    /// <summary>The index halves, and sll.</summary>
    public static IReadOnlyList<string> WellKnown { get; } =
    [
        .. Indexes.SelectMany(Halves),
        .. Each(["sll "], [.. Bytes, .. Memory]),
    ];

    public static IReadOnlyList<string> Obscure { get; } =
    [
        .. Each(["sli "], [.. Bytes, .. Memory]),
        .. Each([.. Shifts, "sll", "sli"], [" "], Memory[1..], [","], Bytes),
        .. Each(["res ", "set "], BitNumbers, [","], Memory[1..], [","], Bytes),
        "in f,(c)", "in (c)", "out (c),0",
    ];

    public static string Fill(string form, string n, string nn, string d, string e) =>
        form.Replace("{n}", n).Replace("{nn}", nn).Replace("{d}", d).Replace("{e}", e);

    private static string[] Halves(string index)
    {
        string[] halves = [index + "h", index + "l"];
        string[] others = ["b", "c", "d", "e", "a"];
        return
        [
            .. Each(["ld "], halves, [","], [.. others, .. halves, "{n}"]),
            .. Each(["ld "], others, [","], halves),
            .. Each([.. Arithmetic, "inc ", "dec "], halves),
        ];
    }

    private static string[] Each(params string[][] choices) =>
        choices.Aggregate((starts, ends) => [.. starts.SelectMany(start => ends.Select(end => start + end))]);
}
