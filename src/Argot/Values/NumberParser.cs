namespace Argot.Values;

/// <summary>
/// What all numbers share: their limits are part of how they are shown, and a local spelling gets a hint.
/// </summary>
internal abstract class NumberParser : ValueParser
{
    public override VariantRank Rank => VariantRank.Number;

    /// <summary>The limits of a whole type of fixed size.</summary>
    public virtual RangeRule? OwnRange => null;

    protected abstract bool IsWhole { get; }

    public override string Name(Wording wording) => IsWhole ? wording.IntegerName : wording.NumberName;

    public override string Display(Wording wording) =>
        RangeRule.Merged(Rules) is { IsClosed: true } range
            ? $"{Format(range.Min!)}..{Format(range.Max!)}"
            : Name(wording);

    public override string Expectation(Wording wording) => ExpectationWithin(RangeRule.Merged(Rules), wording);

    public override bool States(Rule rule) => rule is RangeRule && RangeRule.Merged(Rules) is { IsClosed: true };

    public string ExpectationWithin(RangeRule? range, Wording wording)
    {
        var kind = IsWhole ? wording.WholeNumber : wording.Number;
        return range is null ? kind : Wording.Fill(wording.ValueWithin, kind, range.Limit(this, wording));
    }

    protected Refusal RefuseSpelling(string text) =>
        Refuse(text, wording =>
            wording.Suggest(Array.FindAll(NumberText.Repairs(text), repair => Parse(repair) is not Refusal))
        );

    /// <summary>Refuses a number that the type cannot hold, and names the limits that it must keep.</summary>
    protected Refusal RefuseSize(string text, RangeRule limits)
    {
        var range = RangeRule.Merged(Rule.Append(Rules, limits));
        return new(text, wording => Wording.Fill(wording.Expected, ExpectationWithin(range, wording)));
    }
}
