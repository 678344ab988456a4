using Scriban;
using Scriban.Runtime;

namespace SunriseRom.Imaging.Outputs;

internal static class Templates
{
    /// <summary>Fills in Templates/NAME.sbn. Scriban's own functions are left out, since loading them needs reflection.</summary>
    public static string Render(string name, ScriptObject model)
    {
        using var reader = new StreamReader(typeof(Templates).Assembly.GetManifestResourceStream(name)!);
        var context = new TemplateContext(model) { StrictVariables = true, AutoIndent = false, LoopLimit = 0, LimitToString = 0, NewLine = "\n" };
        context.PushGlobal(new ScriptObject());
        return Template.Parse(reader.ReadToEnd(), name).Render(context);
    }

    public static ScriptArray ListOf<T>(IEnumerable<T> items, Func<T, object> describe) => new(items.Select(describe));
}
