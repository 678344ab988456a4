using System.Reflection;
using Scriban;
using Scriban.Runtime;

namespace SunriseRom.Imaging.Outputs;

public static class Templates
{
    /// <summary>Fills in the template that an assembly embeds under this name. Scriban's own functions are left out, since loading them needs reflection.</summary>
    public static string Render(Assembly assembly, string name, ScriptObject model)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        var context = new TemplateContext(model) { StrictVariables = true, AutoIndent = false, LoopLimit = 0, LimitToString = 0, NewLine = "\n" };
        context.PushGlobal(new ScriptObject());
        return Template.Parse(reader.ReadToEnd(), name).Render(context);
    }

    public static ScriptArray ListOf<T>(IEnumerable<T> items, Func<T, object> describe) => new(items.Select(describe));

    internal static string Render(string name, ScriptObject model) => Render(typeof(Templates).Assembly, name, model);
}
