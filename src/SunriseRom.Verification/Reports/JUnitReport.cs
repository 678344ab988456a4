using System.Text;
using System.Xml;
using SunriseRom.Core;

namespace SunriseRom.Verification.Reports;

/// <summary>The results in the XML that CI servers read: a suite for each scenario, a test for each case.</summary>
public static class JUnitReport
{
    public static void Write(VerificationResult result, Stream output)
    {
        using var xml = XmlWriter.Create(output, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) });
        Open(xml, "testsuites", result.Image.Name, [.. result.Scenarios.SelectMany(scenario => scenario.All)]);
        foreach (var scenario in result.Scenarios)
        {
            Open(xml, "testsuite", scenario.Name, [.. scenario.All]);
            foreach (var each in scenario.All)
                WriteCase(xml, scenario, each);
            xml.WriteEndElement();
        }
    }

    private static void Open(XmlWriter xml, string element, string name, List<CaseResult> cases)
    {
        xml.WriteStartElement(element);
        xml.WriteAttributeString("name", Clean(name));
        xml.WriteAttributeString("tests", $"{cases.Count}");
        xml.WriteAttributeString("failures", $"{cases.Count(each => each.Verdict is Verdict.Failed or Verdict.Changed)}");
        xml.WriteAttributeString("errors", "0");
        xml.WriteAttributeString("skipped", $"{cases.Count(each => each.Verdict == Verdict.Skipped)}");
        xml.WriteAttributeString("time", $"{cases.Sum(each => each.Elapsed.TotalSeconds):0.000}");
    }

    private static void WriteCase(XmlWriter xml, ScenarioResult scenario, CaseResult result)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("classname", Clean(scenario.Name));
        xml.WriteAttributeString("name", Clean(result.Name));
        xml.WriteAttributeString("file", Clean(result.Location.File));
        xml.WriteAttributeString("line", $"{result.Location.Line}");
        xml.WriteAttributeString("time", $"{result.Elapsed.TotalSeconds:0.000}");
        if (result.Verdict != Verdict.Passed)
        {
            xml.WriteStartElement(result.Verdict == Verdict.Skipped ? "skipped" : "failure");
            xml.WriteAttributeString("message", Clean(result.Failures is [var first, ..] ? first.Cause : result.Remark));
            if (result.Verdict != Verdict.Skipped)
                xml.WriteAttributeString("type", result.Verdict.Word());
            xml.WriteString(string.Join('\n', result.Failures.Select(failure => $"{failure}").Concat(result.Diff).Select(Clean)));
            xml.WriteEndElement();
        }
        if (result.Verdict == Verdict.Failed)
            xml.WriteElementString("system-out", string.Join('\n', result.Transcript.Split('\n').Select(Clean)));
        xml.WriteEndElement();
    }

    /// <summary>XML has no way to hold some characters.</summary>
    private static string Clean(string text) =>
        string.Concat(PlainText.Printable(text).EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));
}
