using CsCheck;

namespace SunriseRom.TestSupport;

public static class SeededSampling
{
    /// <summary>Checks the same values on every run. CsCheck's own seed fixes only the first value of a sample.</summary>
    public static void SampleSeeded<T>(this Gen<T> gen, int count, Action<T> check)
    {
        for (var i = 1u; i <= count; i++)
            gen.Sample(check, seed: new PCG(i, i * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
    }
}
