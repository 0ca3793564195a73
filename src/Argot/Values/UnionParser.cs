using Argot.Text;

namespace Argot.Values;

/// <summary>Tries its variants from the most specific to the least, whatever order they were written in.</summary>
internal sealed class UnionParser : ValueParser
{
    private readonly Func<int, object?, Union> wrap;

    public UnionParser(ValueParser[] variants, Func<int, object?, Union> wrap)
    {
        Variants = variants;
        this.wrap = wrap;
        foreach (var variant in variants)
        {
            if (variant is UnionParser)
            {
                throw new DefinitionException(
                    "A union",
                    "a variant cannot be a union itself; list its variants instead"
                );
            }
        }
    }

    public ValueParser[] Variants { get; }

    public override string TypeName => "Union";

    public override bool HasBool => BoolIndex >= 0;

    public override Choice[] Choices => Array.FindAll(AllChoices(), choice => choice.Value is not bool);

    public override PathKind Paths =>
        Array.Find(Variants, variant => variant.Paths != PathKind.None)?.Paths ?? PathKind.None;

    private int BoolIndex
    {
        get
        {
            var index = Variants.Length - 1;
            while (index >= 0 && !Variants[index].HasBool)
            {
                index--;
            }

            return index;
        }
    }

    public object Wrap(int variant, object? value) => wrap(variant, value);

    public override object FromBool(bool value) => wrap(BoolIndex, BoxedBool.Of(value));

    public override string? Name(Wording wording) => null;

    // A bare mention stands for the bool variant, so help shows that as an optional value and not as words.
    public override string Display(Wording wording) =>
        string.Join(
            "|",
            Array.ConvertAll(Array.FindAll(Variants, variant => !variant.HasBool), variant => variant.Display(wording))
        );

    public override string Expectation(Wording wording)
    {
        var forms = new List<string>();
        foreach (var variant in Variants)
        {
            if (variant.Choices.Length > 0 && !variant.TakesSeveral)
            {
                forms.AddRange(Array.ConvertAll(variant.Choices, choice => choice.Name));
            }
            else
            {
                forms.Add(variant.ExpectationWithLimits(wording));
            }
        }

        return wording.Either([.. forms]);
    }

    public override string Format(object value) =>
        ((Union)value).Value is { } inner ? Variants[((Union)value).Index].Format(inner) : "";

    public override void Prepare() => Array.ForEach(Variants, variant => variant.Prepare());

    public override bool Claims(string text) =>
        base.Claims(text)
        && (
            !Array.Exists(Variants, variant => variant.IsMemberName(text))
            || TryVariants(text, byMemberName: false) is not null
        );

    protected override object Convert(string text) =>
        TryVariants(text, byMemberName: false) ?? TryVariants(text, byMemberName: true) ?? RefuseWord(text);

    private object? TryVariants(string text, bool byMemberName)
    {
        for (var rank = VariantRank.Choice; rank <= VariantRank.Text; rank++)
        {
            for (var i = 0; i < Variants.Length; i++)
            {
                var isTried = Variants[i].Rank == rank && Variants[i].IsMemberName(text) == byMemberName;
                if (isTried && Variants[i].Parse(text) is var value and not Refusal { EndsReading: false })
                {
                    return value as Refusal ?? (object)wrap(i, value);
                }
            }
        }

        return null;
    }

    private Refusal RefuseWord(string text) =>
        Refuse(text, wording =>
            wording.Suggest(Spelling.Nearest(text, Array.ConvertAll(AllChoices(), choice => choice.Name)))
        );

    private Choice[] AllChoices()
    {
        var choices = new List<Choice>();
        Array.ForEach(Variants, variant => choices.AddRange(variant.Choices));
        return [.. choices];
    }
}
