namespace Argot.Values;

/// <summary>A lower limit, an upper limit or both, for any type that has an order.</summary>
internal sealed class RangeRule(object? min, object? max, bool excludesMin = false, bool excludesMax = false) : Rule
{
    public object? Min { get; } = min;

    public object? Max { get; } = max;

    /// <summary>Whether it has both limits and includes them, so that it can be shown as <c>0..8</c>.</summary>
    public bool IsClosed => Min is not null && Max is not null && !ExcludesMin && !ExcludesMax;

    public bool ExcludesMin { get; } = excludesMin;

    public bool ExcludesMax { get; } = excludesMax;

    /// <summary>The type's own order, except that of text, which would follow the machine's culture.</summary>
    public static int Compare(object left, object right) =>
        left is string text ? string.CompareOrdinal(text, (string)right) : ((IComparable)left).CompareTo(right);

    /// <summary>The one range that all the ranges among the rules leave.</summary>
    public static RangeRule? Merged(Rule[]? rules)
    {
        RangeRule? merged = null;
        foreach (var rule in rules ?? [])
        {
            if (rule is RangeRule range)
            {
                var low = merged?.Min is null || !range.IsAboveMin(merged.Min) ? range : merged;
                var high = merged?.Max is null || !range.IsBelowMax(merged.Max) ? range : merged;
                merged = new RangeRule(low.Min, high.Max, low.ExcludesMin, high.ExcludesMax);
            }
        }

        return merged;
    }

    public override string Limit(ValueParser parser, Wording wording)
    {
        if (IsClosed)
        {
            return Wording.Fill(wording.FromTo, parser.Format(Min!), parser.Format(Max!));
        }

        var low = Min is null ? null : Wording.Fill(ExcludesMin ? wording.Above : wording.NotBelow, parser.Format(Min));
        var high = Max is null
            ? null
            : Wording.Fill(ExcludesMax ? wording.Below : wording.NotAbove, parser.Format(Max));
        return low is not null && high is not null ? Wording.Fill(wording.And, low, high) : low ?? high!;
    }

    protected override Refusal? Check(object value, string text, ValueParser parser) =>
        IsAboveMin(value) && IsBelowMax(value) ? null : Breach(text, parser);

    private Refusal Breach(string text, ValueParser parser) =>
        parser is NumberParser
            ? parser.Refuse(text)
            : new(text, wording =>
                Wording.Fill(
                    wording.Expected,
                    Wording.Fill(wording.ValueWithin, wording.AnyValue, Limit(parser, wording))
                )
            );

    private bool IsAboveMin(object value) =>
        Min is null || Compare(value, Min) >= (ExcludesMin ? 1 : 0);

    private bool IsBelowMax(object value) =>
        Max is null || Compare(value, Max) <= (ExcludesMax ? -1 : 0);
}
