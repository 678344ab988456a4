namespace SunriseRom.Imaging.Manifests;

/// <summary>The keys that have the same place in the matrix of every MSX, whatever its language.</summary>
internal static class MsxKeys
{
    private const int FirstRow = 6;

    public static IReadOnlyList<string> Names { get; } =
    [
        "SHIFT", "CTRL", "GRAPH", "CAPS", "CODE", "F1", "F2", "F3",
        "F4", "F5", "ESC", "TAB", "STOP", "BS", "SELECT", "RETURN",
        "SPACE", "HOME", "INS", "DEL", "LEFT", "UP", "DOWN", "RIGHT",
    ];

    public static (int Row, int Mask)? Find(string name) =>
        Names.Index().FirstOrDefault(key => key.Item.Equals(name, StringComparison.OrdinalIgnoreCase)) is (var index, not null)
            ? (FirstRow + (index / 8), 1 << (index % 8))
            : null;
}
