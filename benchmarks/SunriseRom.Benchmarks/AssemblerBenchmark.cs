namespace SunriseRom.Benchmarks;

internal static class AssemblerBenchmark
{
    public static void Run(string nativeBinary) => throw new NotImplementedException();
}
