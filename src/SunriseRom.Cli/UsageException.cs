namespace SunriseRom.Cli;

/// <summary>Wrong usage that the parser cannot see, such as two options that exclude each other.</summary>
internal sealed class UsageException(string message) : Exception(message);
