using static SunriseRom.Assembler.Tests.InstructionForms;

namespace SunriseRom.Assembler.Tests.Oracles;

public class PasmoTests
{
    [ProgramFact(Peers.Pasmo)]
    public void Random_programs_give_the_same_bytes_in_the_default_dialect() =>
        RandomPrograms.Of(RandomPrograms.Bracketed, [.. Documented, .. WellKnown])
            .SampleSeeded(20, source => Peers.AssertSameBytes(Peers.WithPasmo(source), source));

    [ProgramFact(Peers.Pasmo)]
    public void Random_programs_that_rest_on_its_precedence_give_the_same_bytes_in_its_dialect() =>
        RandomPrograms.Of(RandomPrograms.InPasmosOrder, Documented.Where(form => form.Contains("{n", StringComparison.Ordinal)))
            .SampleSeeded(20, source => Peers.AssertSameBytes(Peers.WithPasmo(source), source, "pasmo"));
}
