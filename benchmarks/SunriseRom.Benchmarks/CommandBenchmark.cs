namespace SunriseRom.Benchmarks;

internal static class CommandBenchmark
{
    public static void Run(string nativeBinary) => throw new NotImplementedException();
}
