namespace SunriseRom.Testbed.Dos;

/// <summary>MSX-DOS 2's error codes.</summary>
internal enum DosError : byte
{
    InvalidSubFunction = 0xB8,
    ValueTooLong = 0xBF,
    HandleNotOpen = 0xC2,
    InvalidHandle = 0xC3,
    NoSpareHandles = 0xC4,
    AccessViolation = 0xC6,
    EndOfFile = 0xC7,
    FileExists = 0xCB,
    ReadOnlyFile = 0xD1,
    DuplicateName = 0xD3,
    DiskFull = 0xD4,
    DirectoryNotFound = 0xD6,
    FileNotFound = 0xD7,
    InvalidName = 0xDA,
    InvalidDrive = 0xDB,
    WriteProtected = 0xF8,
    DiskError = 0xFD,
}

/// <summary>Ends the current DOS call, which returns the error to the program.</summary>
internal sealed class DosException(DosError error) : Exception($"MSX-DOS error {error}")
{
    public DosError Error => error;
}

/// <summary>Ends the run: the program asked for something that a real DOS does and this one does not.</summary>
internal sealed class UnsupportedCallException(string what) : Exception(what);
