namespace Argot.Values;

/// <summary>Something that a converted value must keep.</summary>
internal abstract class Rule
{
    /// <summary>The author's words, in place of the rule's own.</summary>
    public string? Message { get; private set; }

    /// <summary>What a description calls it. Limits and counts are described merged, and need no name.</summary>
    public virtual string Name => "Check";

    public static Rule[] Append(Rule[]? rules, Rule rule)
    {
        var longer = new Rule[(rules?.Length ?? 0) + 1];
        rules?.CopyTo(longer, 0);
        longer[^1] = rule;
        return longer;
    }

    public static Rule[] WithLastSaying(Rule[] rules, string message)
    {
        var copy = (Rule[])rules.Clone();
        copy[^1] = (Rule)rules[^1].MemberwiseClone();
        copy[^1].Message = message;
        return copy;
    }

    public static Refusal? FirstBroken(Rule[] rules, object? value, string text, ValueParser parser)
    {
        foreach (var rule in rules)
        {
            if (value is not null && rule.Check(value, text, parser) is { } refusal)
            {
                return rule.Message is null || refusal.EndsReading ? refusal : Refusal.Saying(text, rule.Message);
            }
        }

        return null;
    }

    /// <summary>Its arguments in a description.</summary>
    public virtual string[] Arguments() => [];

    /// <summary>The rule in a few words for help, or null if it cannot be put in words.</summary>
    public virtual string? Limit(ValueParser parser, Wording wording) => null;

    /// <summary>What help says of it. The limits behind an author's own words are not shown.</summary>
    public virtual string? Note(ValueParser parser, Wording wording) => Message is null ? Limit(parser, wording) : null;

    /// <summary>
    /// Does the work that the rule puts off until its first value, so that validation finds its faults.
    /// </summary>
    public virtual void Prepare() { }

    protected abstract Refusal? Check(object value, string text, ValueParser parser);

    protected Refusal Refuse(string text, ValueParser parser) =>
        new(text, wording => Wording.Fill(wording.Expected, Limit(parser, wording)!));
}

/// <summary>A built-in rule that is a test and a phrase.</summary>
internal sealed class SimpleRule<T>(
    string name,
    Func<T, bool> holds,
    Func<Wording, string> limit,
    Func<string[]>? arguments = null
) : Rule
{
    public override string Name => name;

    public override string[] Arguments() => arguments?.Invoke() ?? [];

    public override string Limit(ValueParser parser, Wording wording) => limit(wording);

    protected override Refusal? Check(object value, string text, ValueParser parser) =>
        holds((T)value) ? null : Refuse(text, parser);
}

/// <summary>An author's rule. Its exception is a mistake too, since the user's text caused it.</summary>
internal sealed class CustomRule<T>(Func<T, string?> check) : Rule
{
    protected override Refusal? Check(object value, string text, ValueParser parser)
    {
        try
        {
            return check((T)value) is { } message ? Refusal.Saying(text, message) : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return Refusal.Saying(text, CustomParser.MessageOf(exception));
        }
    }
}

/// <summary>Limits the length of a list or map, or the height of a counter.</summary>
internal sealed class CountRule(int min, int max, bool isCounter) : Rule
{
    public int Min => min;

    public int Max => max;

    /// <summary>The one count that all the counts among the rules leave.</summary>
    public static CountRule? Merged(Rule[]? rules)
    {
        CountRule? merged = null;
        foreach (var rule in rules ?? [])
        {
            merged = rule is CountRule count ? count.Within(merged) : merged;
        }

        return merged;
    }

    public override string Limit(ValueParser parser, Wording wording)
    {
        var amount = wording.Amount(min, max);
        var (one, several) = isCounter ? (wording.OneTime, wording.Times) : (wording.OneValue, wording.Values);

        // The noun agrees with a number just before it: "1 value" and "at most 1 value", but "1 or more values".
        return Wording.Fill(amount is "1" or [.., ' ', '1'] ? one : several, amount);
    }

    protected override Refusal? Check(object value, string text, ValueParser parser)
    {
        var count = value switch
        {
            int mentions => mentions,
            NestedMap map => map.Count,
            _ => ((System.Collections.ICollection)value).Count,
        };
        return count >= min && count <= max ? null : Refuse(text, parser);
    }

    private CountRule Within(CountRule? other) =>
        other is null ? this : new(Math.Max(min, other.Min), Math.Min(max, other.Max), isCounter);
}
