using System.Globalization;
using System.Numerics;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>Numbers at, beside and between the limits of two types, and those that tell types apart.</summary>
internal static class NumberCandidates
{
    private static readonly string[] Plain = ["1", "2", "3", "0", "-1", "1.5", "0.1", "10", "100", "-100"];

    // For each type, a number that it rounds and one that it cannot hold.
    private static readonly string[] Extremes =
    [
        "2049", "65536", "16777217", "-16777217", "2147483647", "-2147483648", "2147483648", "-2147483649",
        "9007199254740993", "-9007199254740993", "9223372036854775807", "-9223372036854775808", "9223372036854775808",
        "-9223372036854775809", "3.1415927", "3.141592653589793", "3.1415926535897932384626433833", "1e30", "-1e30",
        "1e300", "-1e300", "1e400", "-1e400", "1e-10", "1e-40", "1e-300", "0x1",
    ];

    public static IEnumerable<string> For(NamedRule[] rules)
    {
        var limits = Numbers(rules, "min", "above", "max", "below", "oneOf", "noneOf").Order().ToArray();
        Number[] steps = [.. Numbers(rules, "multipleOf"), new(1, 0)];
        var anchors = limits.Append(new(0, 0)).Order().ToArray();
        var near = anchors.SelectMany(anchor => steps.SelectMany(step => Multiples(anchor, step)));
        var between = anchors.Zip(anchors.Skip(1)).SelectMany(pair => Between(pair.First, pair.Second));
        var common = steps.SelectMany(one => steps.Select(other => one.Times(other.Digits)));
        var far = anchors.SelectMany(anchor => common.SelectMany(step => Multiples(anchor, step)));
        return Plain
            .Concat(limits.Concat(near).Concat(between).Concat(far).Select(one => one.ToString()))
            .Concat(Extremes);
    }

    private static Number[] Numbers(NamedRule[] rules, params string[] names) =>
        [
            .. rules
                .Where(rule => names.Contains(rule.Name))
                .SelectMany(rule => rule.Arguments)
                .Select(NumberText.Read)
                .Where(text => text is { Exponent: > -400 and < 400 })
                .Select(text => new Number(
                    BigInteger.Parse((text!.IsNegative ? "-0" : "0") + text.Digits, CultureInfo.InvariantCulture),
                    (int)text.Exponent
                )),
        ];

    private static IEnumerable<Number> Multiples(Number anchor, Number step)
    {
        var exponent = Math.Min(anchor.Exponent, step.Exponent);
        var count = step.Digits.IsZero ? 0 : anchor.At(exponent) / step.At(exponent);
        return ((int[])[0, 1, -1, 2, -2]).Select(offset => step.Times(count + offset));
    }

    /// <summary>The middle, and a number with more digits than a narrower type keeps.</summary>
    private static Number[] Between(Number low, Number high)
    {
        var exponent = Math.Min(low.Exponent, high.Exponent);
        var (start, width) = (low.At(exponent), high.At(exponent) - low.At(exponent));
        var scale = BigInteger.Pow(10, 20);
        return
        [
            new((start * 10) + (width * 5), exponent - 1),
            new((start * scale) + (width * scale / 7), exponent - 20),
        ];
    }

    /// <summary>Digits and a power of ten: exact, whatever the type.</summary>
    private readonly record struct Number(BigInteger Digits, int Exponent) : IComparable<Number>
    {
        public BigInteger At(int exponent) => Digits * BigInteger.Pow(10, Exponent - exponent);

        public Number Times(BigInteger factor) => new(Digits * factor, Exponent);

        public int CompareTo(Number other) =>
            At(Math.Min(Exponent, other.Exponent)).CompareTo(other.At(Math.Min(Exponent, other.Exponent)));

        public override string ToString()
        {
            if (Exponent >= 0)
            {
                return At(0).ToString(CultureInfo.InvariantCulture);
            }

            var digits = BigInteger.Abs(Digits).ToString(CultureInfo.InvariantCulture).PadLeft(1 - Exponent, '0');
            var text = digits.Insert(digits.Length + Exponent, ".").TrimEnd('0').TrimEnd('.');
            return Digits.Sign < 0 ? "-" + text : text;
        }
    }
}
