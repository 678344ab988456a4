using static SunriseRom.Assembler.Tests.InstructionForms;

namespace SunriseRom.Assembler.Tests.Oracles;

public class GnuAsTests
{
    [ProgramTheory(Peers.GnuAs, Peers.Linker)]
    [InlineData("0", "0", "+0", "$")]
    [InlineData("165", "4660", "+127", "$+129")]
    [InlineData("-128", "65535", "-128", "$-126")]
    public void Every_instruction_form_gives_the_same_bytes(string n, string nn, string d, string e)
    {
        var source = "\tdefs 200\n" + string.Concat(Documented.Concat(WellKnown).Concat(Obscure).Select(form => $"\t{Fill(form, n, nn, d, e)}\n"));
        Peers.AssertSameBytes(Peers.WithGnuAs(source), source);
    }

    /// <summary>GNU as 2.40 gives ED C5 for "mulub a,b". These are the bytes of Sjasm, sjasmplus and Glass.</summary>
    [Fact]
    public void The_multiplications_of_the_R800_are_those_of_the_MSX_assemblers() => Assert.Equal(
        "ED C1 ED C9 ED D1 ED D9 ED C3 ED F3", Source.Assemble("mulub a,b / mulub a,c / mulub a,d / mulub a,e / muluw hl,bc / muluw hl,sp").Hex());

    [ProgramFact(Peers.GnuAs, Peers.Linker)]
    public void Random_programs_give_the_same_bytes() =>
        RandomPrograms.Of(RandomPrograms.Bracketed, [.. Documented, .. WellKnown, .. Obscure])
            .SampleSeeded(20, source => Peers.AssertSameBytes(Peers.WithGnuAs(source), source));

    [Fact]
    public void The_forms_reach_every_opcode_without_a_prefix_and_after_CB()
    {
        var codes = Documented.Concat(WellKnown).Select(form => Source.Assemble(Fill(form, "0", "0", "+0", "$")).Bytes).ToList();
        Assert.Equal(256, codes.Select(code => code[0]).Distinct().Count());
        Assert.Equal(256, codes.Where(code => code[0] == 0xCB).Select(code => code[1]).Distinct().Count());
    }

    /// <summary>The other half of "every form": no pairing of operands that is not a form gives bytes.</summary>
    [Fact]
    public void Nothing_but_the_forms_is_accepted()
    {
        var operands = "a b h l ixh ixl iyh i r bc de hl sp af ix iy (bc) (de) (hl) (sp) (c) (ix+1) (iy+1) (hl+1) (7) 0".Split(' ');
        var mnemonics = "ld add adc sub sbc and cp inc push pop ex rlc srl in out jp call ret nop".Split(' ');
        var statements = mnemonics.SelectMany(mnemonic => operands.Select(first => $"{mnemonic} {first}")
            .Concat(operands.SelectMany(first => operands.Select(second => $"{mnemonic} {first},{second}")))).ToList();
        var forms = Documented.Concat(WellKnown).Concat(Obscure)
            .Select(form => Fill(form.Replace("({nn})", "(7)").Replace("({n})", "(7)"), "0", "0", "+1", "0")).ToHashSet();
        string[] shorthands = ["ex af", "ex af,af", "ex hl,de", "jp hl", "jp ix", "jp iy"];

        var accepted = statements.Chunk(500).SelectMany(chunk =>
        {
            var refused = Source.Assemble(string.Join(" / ", chunk)).Diagnostics.Select(diagnostic => diagnostic.Location.Line).ToHashSet();
            return chunk.Where((_, index) => !refused.Contains(index + 1));
        });

        Assert.Equal(shorthands.Order(), accepted.Where(statement =>
            !forms.Contains(statement) && !forms.Contains(statement.Replace(" a,", " ")) && !forms.Contains(statement.Replace(" ", " a,"))
            || statement.StartsWith("ld ", StringComparison.Ordinal) && !forms.Contains(statement)).Order());
    }
}
