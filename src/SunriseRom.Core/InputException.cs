namespace SunriseRom.Core;

/// <summary>Bad input that has no line to point at. The message is for the user and names the cause.</summary>
public class InputException(string message, Exception? cause = null) : Exception(message, cause);
