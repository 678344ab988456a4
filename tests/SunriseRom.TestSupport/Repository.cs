namespace SunriseRom.TestSupport;

public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "SunriseRom.sln")))
                return folder.FullName;
        }
        throw new InvalidOperationException("The tests must run inside a checkout of SunriseRom.");
    }
}
