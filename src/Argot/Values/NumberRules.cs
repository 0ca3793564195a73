using System.Numerics;
using Argot.Values;

namespace Argot;

/// <summary>Rules for numbers, and limits for any type that has an order, such as dates and durations.</summary>
public static class NumberRules
{
    /// <summary>Demands a value from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public static CliType<T> Range<T>(this CliType<T> type, T min, T max)
        where T : IComparable =>
        RangeRule.Compare(min, max) > 0
            ? throw new DefinitionException(
                $"Range {type.Parser.Format(min)}..{type.Parser.Format(max)}",
                "its minimum is above its maximum"
            )
            : new(type.Parser.With(new RangeRule(min, max)));

    /// <summary>
    /// Demands a value of at least <paramref name="min"/>, or above it if <paramref name="exclusive"/>.
    /// </summary>
    public static CliType<T> Min<T>(this CliType<T> type, T min, bool exclusive = false)
        where T : IComparable => new(type.Parser.With(new RangeRule(min, null, excludesMin: exclusive)));

    /// <summary>
    /// Demands a value of at most <paramref name="max"/>, or below it if <paramref name="exclusive"/>.
    /// </summary>
    public static CliType<T> Max<T>(this CliType<T> type, T max, bool exclusive = false)
        where T : IComparable => new(type.Parser.With(new RangeRule(null, max, excludesMax: exclusive)));

    /// <summary>Demands a multiple of <paramref name="step"/>, in decimal terms: 0.3 is a multiple of 0.1.</summary>
    public static CliType<T> MultipleOf<T>(this CliType<T> type, T step)
        where T : INumber<T>
    {
        var parser = type.Parser;
        var written = parser.Format(step);
        if (NumberText.Read(written) is not { IsZero: false, IsNegative: false } exactStep)
        {
            throw new DefinitionException($"Step {written}", "a step is a number above zero");
        }

        return new(
            parser.With(
                new SimpleRule<T>(
                    nameof(MultipleOf),
                    value => NumberText.Read(parser.Format(value)) is { } exact && Divides(exactStep, exact),
                    wording => Wording.Fill(wording.MultipleOf, written),
                    () => [written]
                )
            )
        );
    }

    /// <summary>Demands a whole number of a type that can hold fractions.</summary>
    public static CliType<T> Whole<T>(this CliType<T> type)
        where T : IFloatingPoint<T> =>
        new(type.Parser.With(new SimpleRule<T>(nameof(Whole), T.IsInteger, wording => wording.WholeNumber)));

    // Neither number's digits end in zero, so a step with a higher power of ten cannot divide the value.
    private static bool Divides(NumberText step, NumberText value) =>
        value.IsZero
        || (
            value.Exponent >= step.Exponent
            && (DigitsOf(value) * BigInteger.Pow(10, (int)(value.Exponent - step.Exponent)) % DigitsOf(step)).IsZero
        );

    private static BigInteger DigitsOf(NumberText number) =>
        BigInteger.Parse(number.Digits, System.Globalization.CultureInfo.InvariantCulture);
}
