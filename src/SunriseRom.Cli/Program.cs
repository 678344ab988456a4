using SunriseRom.Cli;

return CommandLine.Run(args, Terminal.OfProcess());
