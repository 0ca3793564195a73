using Argot.Text;

namespace Argot.Values;

/// <summary>The words of a switch: true, false, 1, 0, yes, no, on and off, in any letter case.</summary>
internal sealed class BoolParser : ValueParser
{
    public override string TypeName => "Bool";

    public override VariantRank Rank => VariantRank.Bool;

    public override bool HasBool => true;

    public override Choice[] Choices => [new("true", true), new("false", false)];

    public static bool TryRead(string text, out bool value)
    {
        value = text == "1" || Is("true") || Is("yes") || Is("on");
        return value || text == "0" || Is("false") || Is("no") || Is("off");

        bool Is(string word) => Names.SameIgnoringCase(text, word);
    }

    public override string Format(object value) => (bool)value ? "true" : "false";

    public override string Name(Wording wording) => "true|false";

    public override string Expectation(Wording wording) => wording.Either(["true", "false"]);

    protected override object Convert(string text) => TryRead(text, out var value) ? BoxedBool.Of(value) : Refuse(text);
}
