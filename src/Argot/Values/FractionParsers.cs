using System.Globalization;
using System.Numerics;

namespace Argot.Values;

/// <summary><c>Half</c>, <c>float</c>, <c>double</c> and <c>decimal</c>.</summary>
internal class FractionParser<T> : NumberParser
    where T : struct, IFloatingPoint<T>, IMinMaxValue<T>
{
    public override string TypeName =>
        T.Zero switch
        {
            Half => "Half",
            float => "Float",
            double => "Double",
            decimal => "Decimal",
            _ => "Fraction",
        };

    protected override bool IsWhole => false;

    public override string Format(object value) => ((T)value).ToString(null, CultureInfo.InvariantCulture);

    protected override object Convert(string text)
    {
        if (NumberText.Read(text) is not { } number)
        {
            return RefuseSpelling(text);
        }

        if (TryConvert(number, text, out var value) && T.IsFinite(value) && T.IsZero(value) == number.IsZero)
        {
            return value;
        }

        return number.Digits.Length + number.Exponent > 0
            ? RefuseSize(text, new(T.MinValue, T.MaxValue))
            : new Refusal(text, wording => wording.TooSmall);
    }

    protected virtual bool TryConvert(NumberText number, string text, out T value) =>
        T.TryParse(number.Scientific, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}

internal sealed class DoubleParser : FractionParser<double>
{
    protected override bool TryConvert(NumberText number, string text, out double value)
    {
        if (number.Digits.Length > 15 || Math.Abs(number.Exponent) > 22)
        {
            return base.TryConvert(number, text, out value);
        }

        // Both operands are exact, so one rounding gives the right double, and a plain run does not load ICU.
        double digits = 0,
            scale = 1;
        foreach (var digit in number.Digits)
        {
            digits = (digits * 10) + (digit - '0');
        }

        for (var i = 0; i < Math.Abs(number.Exponent); i++)
        {
            scale *= 10;
        }

        value = (number.IsNegative ? -1 : 1) * (number.Exponent < 0 ? digits / scale : digits * scale);
        return true;
    }
}

internal sealed class DecimalParser : FractionParser<decimal>
{
    // The text itself is tried first, because a decimal remembers its trailing zeros: 1.50 is not shown as 1.5.
    protected override bool TryConvert(NumberText number, string text, out decimal value) =>
        decimal.TryParse(
            text.Trim(),
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out value
        ) || base.TryConvert(number, text, out value);
}
