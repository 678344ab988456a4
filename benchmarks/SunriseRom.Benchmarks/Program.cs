using SunriseRom.Benchmarks;

if (args.Length == 0)
{
    Console.Error.WriteLine("usage: SunriseRom.Benchmarks NATIVE-BINARY [assembler] [emulator] [commands]");
    return 2;
}

var benchmarks = new Dictionary<string, Action<string>>
{
    ["assembler"] = AssemblerBenchmark.Run,
    ["emulator"] = EmulatorBenchmark.Run,
    ["commands"] = CommandBenchmark.Run,
};
foreach (var name in args.Length > 1 ? args[1..] : [.. benchmarks.Keys])
    benchmarks[name](Path.GetFullPath(args[0]));
return 0;
