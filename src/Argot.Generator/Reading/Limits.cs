using System.Globalization;

namespace Argot.Generator;

/// <summary>
/// The limits of a <c>[Range]</c>, as values of the member's type. One that the type itself keeps, such as
/// <c>int.MaxValue</c>, is dropped.
/// </summary>
internal sealed class Limits(Limits.Limit? min, Limits.Limit? max)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public bool IsEmpty { get; private init; }

    /// <summary>The limits, or null if they are not of the type.</summary>
    public static Limits? Read(TypePlan plan, object? low, object? high, bool excludesLow, bool excludesHigh)
    {
        if (plan.Category == Category.Time)
        {
            return Moment(plan, low, excludesLow) is { } from && Moment(plan, high, excludesHigh) is { } to
                ? new(from, to) { IsEmpty = from.Size > to.Size }
                : null;
        }

        if (
            !double.TryParse(Exact(low), NumberStyles.Float, Invariant, out var min)
            || !double.TryParse(Exact(high), NumberStyles.Float, Invariant, out var max)
            || double.IsNaN(min)
            || double.IsNaN(max)
        )
        {
            return null;
        }

        var (least, most) = SpanOf(plan);
        var isWhole = plan.Category == Category.Integer;
        var first = isWhole
            ? excludesLow
                ? Math.Floor(min) + 1
                : Math.Ceiling(min)
            : min;
        var last = isWhole
            ? excludesHigh
                ? Math.Ceiling(max) - 1
                : Math.Floor(max)
            : max;
        return new(
            first < least || (first == least && least < sbyte.MinValue)
                ? null
                : new(Number(plan, first == min ? Exact(low) : Exact(first)), first, excludesLow && !isWhole),
            last > most || (last == most && most > ushort.MaxValue)
                ? null
                : new(Number(plan, last == max ? Exact(high) : Exact(last)), last, excludesHigh && !isWhole)
        )
        {
            IsEmpty =
                first > last
                || first > most
                || last < least
                || (first == last && !isWhole && (excludesLow || excludesHigh)),
        };
    }

    public static bool Holds(TypePlan plan, decimal number) =>
        (plan.Category != Category.Integer || number == decimal.Truncate(number))
        && (double)number <= SpanOf(plan).Most;

    public static decimal? AsDecimal(object value) =>
        decimal.TryParse(Exact(value), NumberStyles.Float, Invariant, out var number) ? number : null;

    /// <summary>A number as a literal of the type.</summary>
    public static string Number(TypePlan plan, string number)
    {
        var whole = AsDecimal(number) is { } exact ? decimal.Truncate(exact).ToString(Invariant) : null;
        return plan.Type.SpecialType switch
        {
            SpecialType.System_Int32 => whole!,
            SpecialType.System_Double => number + "d",
            SpecialType.System_Single => number + "f",
            SpecialType.System_Decimal => number + "m",
            _ => $"({Code.Of(plan.Type)})({(whole?.Length < 20 ? whole : whole is null ? number + "d" : whole + "m")})",
        };
    }

    public List<string> Calls() =>
        min is { IsExcluded: false } && max is { IsExcluded: false }
            ? [Code.Call("Range", min.Code, max.Code)]
            : [.. Call("Min", min), .. Call("Max", max)];

    public bool Holds(object value) =>
        value is float single
            ? Holds(double.Parse(Exact(single), Invariant))
            : !double.TryParse(Exact(value), NumberStyles.Float, Invariant, out var size)
                || (
                    (min is null || size > min.Size || (size == min.Size && !min.IsExcluded))
                    && (max is null || size < max.Size || (size == max.Size && !max.IsExcluded))
                );

    private static string[] Call(string name, Limit? limit) =>
        limit is null ? [] : [Code.Call(name, limit.Code, limit.IsExcluded ? "exclusive: true" : null)];

    // An infinite limit is as good as the largest one, which reads back on every runtime.
    private static string Exact(object? value) =>
        value switch
        {
            double number => Math.Max(Math.Min(number, double.MaxValue), double.MinValue).ToString("R", Invariant),
            float number => number.ToString("R", Invariant),
            _ => Code.Plain(value).Trim().TrimStart('+'),
        };

    private static (double Least, double Most) SpanOf(TypePlan plan) =>
        plan.Type.Name switch
        {
            "Byte" => (0, byte.MaxValue),
            "SByte" => (sbyte.MinValue, sbyte.MaxValue),
            "Int16" => (short.MinValue, short.MaxValue),
            "UInt16" => (0, ushort.MaxValue),
            "Int32" or "IntPtr" => (int.MinValue, int.MaxValue),
            "UInt32" or "UIntPtr" => (0, uint.MaxValue),
            "Int64" => (long.MinValue, long.MaxValue),
            "UInt64" => (0, ulong.MaxValue),
            "Int128" => (-1.7e38, 1.7e38),
            "UInt128" => (0, 3.4e38),
            "Decimal" => (-7.9e28, 7.9e28),
            "Single" => (float.MinValue, float.MaxValue),
            _ => (double.MinValue, double.MaxValue),
        };

    private static Limit? Moment(TypePlan plan, object? written, bool isExcluded)
    {
        var type = Code.Of(plan.Type);
        if (plan.Type.Name is "TimeSpan" or "TimeOnly")
        {
            return
                TimeSpan.TryParse(written as string, Invariant, out var span)
                && (plan.Type.Name == "TimeSpan" || span is { Days: 0, Ticks: >= 0 })
                ? new($"new {type}({Code.Literal(span.Ticks)})", span.Ticks, isExcluded)
                : null;
        }

        return !DateTimeOffset.TryParse(written as string, Invariant, DateTimeStyles.AssumeUniversal, out var moment)
            ? null
            : new(
                plan.Type.Name switch
                {
                    "DateOnly" =>
                        $"new {type}({Code.Plain(moment.Year)}, {Code.Plain(moment.Month)}, {Code.Plain(moment.Day)})",
                    "DateTime" => $"new {type}({Code.Literal(moment.UtcTicks)})",
                    _ => $"new {type}({Code.Literal(moment.UtcTicks)}, global::System.TimeSpan.Zero)",
                },
                moment.UtcTicks,
                isExcluded
            );
    }

    internal sealed record Limit(string Code, double Size, bool IsExcluded);
}
