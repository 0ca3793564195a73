using System.Globalization;
using System.Numerics;
using Argot.Text;

namespace Argot.Values;

/// <summary>
/// <c>int</c> and <c>long</c>, read without generics or a culture so that they need no jitting and no ICU.
/// </summary>
internal sealed class SignedParser(bool isLong) : NumberParser
{
    public override string TypeName => "Integer";

    public override RangeRule OwnRange => isLong ? new(long.MinValue, long.MaxValue) : new(int.MinValue, int.MaxValue);

    protected override bool IsWhole => true;

    public override string Format(object value) => Integers.Write(value is int small ? small : (long)value);

    protected override object Convert(string text)
    {
        if (!TryReadPlain(text, out var value))
        {
            var number = NumberText.Read(text);
            if (number is null || number.Exponent < 0)
            {
                return RefuseSpelling(text);
            }

            if (number.Whole is not { } whole || !TryReadPlain(whole, out value))
            {
                return RefuseSize(text, OwnRange);
            }
        }

        return isLong ? value
            : value == (int)value ? (object)(int)value
            : RefuseSize(text, OwnRange);
    }

    private static bool TryReadPlain(string text, out long value)
    {
        value = 0;
        var start = text.Length > 0 && text[0] == '-' ? 1 : 0;
        if (text.Length == start || text.Length - start > 19)
        {
            return false;
        }

        var size = 0UL;
        for (var i = start; i < text.Length; i++)
        {
            if (!char.IsAsciiDigit(text[i]))
            {
                return false;
            }

            size = (size * 10) + (ulong)(text[i] - '0');
        }

        value = unchecked((long)(start == 1 ? 0 - size : size));
        return size <= long.MaxValue + (ulong)start;
    }
}

/// <summary>Every other integer type.</summary>
internal sealed class IntegerParser<T> : NumberParser
    where T : struct, IBinaryInteger<T>
{
    public override string TypeName => "Integer";

    // Saturation finds the limits of a type of fixed size. BigInteger has none, and does not get near these.
    public override RangeRule? OwnRange =>
        T.CreateSaturating(double.MaxValue) is var max && max.GetByteCount() <= 16
            ? new(T.CreateSaturating(double.MinValue), max)
            : null;

    protected override bool IsWhole => true;

    public override string Format(object value) => ((T)value).ToString(null, CultureInfo.InvariantCulture);

    protected override object Convert(string text)
    {
        var number = NumberText.Read(text);
        if (number is null || number.Exponent < 0)
        {
            return RefuseSpelling(text);
        }

        if (T.TryParse(number.Whole, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value))
        {
            return value;
        }

        return OwnRange is { } limits
            ? RefuseSize(text, limits)
            : new Refusal(text, wording =>
                Wording.Fill(wording.TooManyDigits, Integers.Write(NumberText.MostDigits))
            );
    }
}
