using System.Globalization;
using System.Numerics;

namespace Converter;

/// <summary>A finite number, kept as JSON writes it so that no digit is lost on the way.</summary>
internal sealed record Number(string Text)
{
    public bool IsWhole => Text.AsSpan().IndexOfAny(".eE") < 0;

    public static Number Of(BigInteger whole) => new(whole.ToString(CultureInfo.InvariantCulture));

    /// <summary>A fraction keeps its point, so that it stays one. Infinity and NaN stay doubles.</summary>
    public static object Of(double fraction) =>
        !double.IsFinite(fraction) ? fraction
        : new Number(fraction.ToString("R", CultureInfo.InvariantCulture)) is { IsWhole: false } number ? number
        : new Number(fraction.ToString("F1", CultureInfo.InvariantCulture));
}
