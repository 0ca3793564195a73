namespace Argot.Values;

/// <summary>Text, as it is.</summary>
internal sealed class TextParser : ValueParser
{
    public override string TypeName => "Text";

    public override VariantRank Rank => VariantRank.Text;

    // Shells offer files for a word that they know nothing about, and users expect that.
    public override PathKind Paths => Rules is null ? PathKind.File : PathKind.None;

    public override string? Name(Wording wording) => null;

    public override string Display(Wording wording) => wording.TextName;

    public override string Expectation(Wording wording) => wording.TextValue;

    protected override object Convert(string text) => text;
}
