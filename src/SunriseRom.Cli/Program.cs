using SunriseRom.Cli;

return CommandLine.Run(args, new Terminal(Console.In, Console.Out, Console.Error, Environment.CurrentDirectory));
