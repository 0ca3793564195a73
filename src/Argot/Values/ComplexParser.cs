using System.Numerics;

namespace Argot.Values;

/// <summary>A <see cref="Complex"/> as it writes itself. Each part is read as any number is.</summary>
internal sealed class ComplexParser : ValueParser
{
    private readonly DoubleParser part = new();

    public override string TypeName => "Complex";

    public override string Name(Wording wording) => wording.NumberName;

    public override string Expectation(Wording wording) =>
        Wording.Fill(wording.Identifier, wording.NumberName, "<1.5; -2>");

    public override string Format(object value) => CustomParser.Write(value);

    protected override object Convert(string text) =>
        text.Trim() is ['<', .. var inner, '>']
        && Array.ConvertAll(inner.Split(';'), part.Parse) is [double real, double imaginary]
            ? new Complex(real, imaginary)
            : Refuse(text);
}
