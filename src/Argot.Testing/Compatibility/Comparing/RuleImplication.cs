namespace Argot.Testing.Compatibility;

/// <summary>Judges the rules of types that have too many values to try: text, and what a converter reads.</summary>
internal static class RuleImplication
{
    /// <summary>The new rules that do not follow from an old one.</summary>
    public static IEnumerable<NamedRule> Unproven(TypeContract was, TypeContract now) =>
        from type in now.Variants
        let old = Array.Find(was.Variants, one => one.Name == type.Name) ?? (now == type ? was : null)
        where old is not null
        from rule in type.Rules
        where IsUntried(old, type, rule) && !Array.Exists(old.Rules, known => Implies(known, rule)) && !IsEmpty(rule)
        select rule;

    private static bool IsUntried(TypeContract was, TypeContract now, NamedRule rule) =>
        now.Name switch
        {
            "text" => was.Name != "choice" && !Array.Exists(was.Rules, known => known.Name == "oneOf"),
            "custom" => true,
            "choice" or "flags" => rule.Name is "min" or "above" or "max" or "below",
            _ => false,
        };

    private static bool IsEmpty(NamedRule rule) =>
        (rule.Name, rule.Arguments) is ("format", ["None"]) or ("length", ["0", "2147483647"]) or (_, [""]);

    private static bool Implies(NamedRule old, NamedRule rule) =>
        old == rule
        || (old.Name, old.Arguments, rule.Name, rule.Arguments) switch
        {
            ("length", [var min, var max], "length", [var least, var most]) => ReplicaRules.Count(min)
                >= ReplicaRules.Count(least)
                && ReplicaRules.Count(max) <= ReplicaRules.Count(most),
            ("startsWith", [var start], "startsWith", [var part]) => start.StartsWith(part, StringComparison.Ordinal),
            ("endsWith", [var end], "endsWith", [var part]) => end.EndsWith(part, StringComparison.Ordinal),
            ("startsWith" or "endsWith" or "includes", [var text], "includes", [var part]) => text.Contains(
                part,
                StringComparison.Ordinal
            ),
            ("matchesWhole", [var pattern], "matches", [var same]) => pattern == same,
            ("format", ["IPv4" or "IPv6"], "format", ["IP"]) or ("format", ["Email"], "mailbox", _) => true,
            ("format", ["Timestamp"], "timestamp", [_, ""]) or ("timestamp", ["false", _], "format", ["Timestamp"]) =>
                true,
            ("timestamp", [var offset, var digits], "timestamp", [var newOffset, var newDigits]) => (
                offset == "false" || newOffset == "true"
            ) && (newDigits == "" || newDigits == digits),
            ("oneOf", var values, "oneOf", var more) => values.All(more.Contains),
            ("noneOf", var values, "noneOf", var fewer) => fewer.All(values.Contains),
            _ => false,
        };
}
