namespace SunriseRom.Benchmarks;

internal static class EmulatorBenchmark
{
    public static void Run(string nativeBinary) => throw new NotImplementedException();
}
