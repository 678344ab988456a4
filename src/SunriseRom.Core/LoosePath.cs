namespace SunriseRom.Core;

/// <summary>Paths as sources written on DOS and Windows have them: with backslashes, and in any letter case.</summary>
public static class LoosePath
{
    /// <summary>The path, with forward slashes, that <paramref name="name"/> means in a folder; null if there is none.</summary>
    public static string? Find(IFileSource files, string folder, string name)
    {
        name = name.Replace('\\', '/');
        var root = Path.GetPathRoot(name) ?? "";
        var path = root.Length > 0 ? root : folder.Replace('\\', '/');
        foreach (var part in name[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries).Where(part => part != "."))
        {
            var matches = part == ".." ? [part] : files.List(path).Where(entry => entry.Equals(part, StringComparison.OrdinalIgnoreCase)).ToList();
            if (!matches.Contains(part) && matches.Count != 1)
                return null;
            path += (path.Length == 0 || path.EndsWith('/') ? "" : "/") + (matches.Count == 1 ? matches[0] : part);
        }
        return path;
    }
}
