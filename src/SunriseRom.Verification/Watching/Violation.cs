using SunriseRom.Core;

namespace SunriseRom.Verification.Watching;

public enum Rule
{
    AtaHost,
    ByteOrder,
    FetchFromWindow,
    StrayWrite,
    RegisterChanged,
    BorrowedStack,
    StackDepth,
    NoReturn,
}

public static class RuleNames
{
    public static string Name(this Rule rule) => rule switch
    {
        Rule.AtaHost => "ata-host",
        Rule.ByteOrder => "byte-order",
        Rule.FetchFromWindow => "fetch-from-window",
        Rule.StrayWrite => "stray-write",
        Rule.RegisterChanged => "register-changed",
        Rule.BorrowedStack => "borrowed-stack",
        Rule.StackDepth => "stack-depth",
        _ => "no-return",
    };
}

/// <summary>A broken rule. The message holds no code address, so it can stand in a transcript.</summary>
/// <param name="Place">The instruction at fault; for code outside the cartridge, the cartridge's instruction that led there.</param>
public sealed record Violation(Rule Rule, string Message, CodeAddress Place, SourceLocation? Source)
{
    public override string ToString() => $"{Rule.Name()}: {Message} (at {(Source is null ? Place : $"{Source}, {Place}")})";
}
