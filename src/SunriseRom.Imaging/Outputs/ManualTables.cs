using Scriban.Runtime;
using SunriseRom.Imaging.Manifests;

namespace SunriseRom.Imaging.Outputs;

/// <summary>The public groups of all profiles as one Markdown page.</summary>
internal static class ManualTables
{
    public static string Render(Manifest manifest)
    {
        var groups = manifest.Profiles
            .SelectMany(profile => profile.Groups.Where(group => group.IsPublic).Select(group => (Profile: profile.Name.Text, Group: group)))
            .GroupBy(item => (item.Group.Title, item.Group.Kind));
        return Templates.Render("tables.md", new ScriptObject
        {
            ["profiles"] = Templates.ListOf(manifest.Profiles, profile => Cells($"`{profile.Name.Text}`", profile.Version, Escape(profile.Output), Escape(profile.Description))),
            ["groups"] = Templates.ListOf(groups, group => Table(group.Key.Title, group.Key.Kind, [.. group], manifest.Profiles.Count)),
        });
    }

    private static ScriptObject Table(string title, GroupKind kind, List<(string Profile, NameGroup Group)> versions, int profileCount)
    {
        var profiles = versions.Select(version => version.Profile).Distinct().ToList();
        var rows = versions
            .SelectMany(version => version.Group.Values.Where(value => value.Role == ValueRole.Member).Select(value => (version.Profile, Value: value)))
            .GroupBy(row => (row.Value.Name, row.Value.Value, row.Value.Size), row => row);
        return new ScriptObject
        {
            ["title"] = Escape(title),
            ["only"] = Only(profiles, profileCount),
            ["headings"] = kind switch
            {
                GroupKind.Entries => Cells("Address", "Name", "Does", "In", "Out", "Changes"),
                GroupKind.Layout => Cells("Offset", "Bytes", "Name", "Meaning"),
                GroupKind.Bits => Cells("Bit", "Name", "Meaning when set"),
                _ => Cells("Value", "Name", "Meaning"),
            },
            ["rows"] = Templates.ListOf(rows, row => Row(kind, row.First().Value, Only([.. row.Select(item => item.Profile)], profiles.Count))),
        };
    }

    private static ScriptArray Row(GroupKind kind, NamedValue value, string only)
    {
        string Contract(string part) => Escape(value.Contract.FirstOrDefault(line => line.Name.Text == part)?.Text ?? "");

        var number = value.Value > byte.MaxValue ? $"#{value.Value:X4}" : $"{value.Value}";
        var name = $"`{value.Name}`";
        var meaning = Escape(value.Description) + (only.Length > 0 ? $" (only in {only})" : "");
        return kind switch
        {
            GroupKind.Entries => Cells(number, name, meaning, Contract("in"), Contract("out"), Contract("changes")),
            GroupKind.Layout => Cells(number, $"{value.Size}", name, meaning),
            _ => Cells(number, name, meaning),
        };
    }

    private static string Only(List<string> profiles, int outOf) => profiles.Count < outOf ? string.Join(", ", profiles.Select(name => $"`{name}`")) : "";

    private static ScriptArray Cells(params string[] cells) => Templates.ListOf(cells, cell => cell);

    private static string Escape(string text) => string.Concat(text.Select(character => @"\`*[]<>|&".Contains(character) ? $"\\{character}" : $"{character}"));
}
