using System.Text;
using Argot.Text;

namespace Argot.Values;

/// <summary>
/// A <see cref="TimeSpan"/> as <c>90s</c>, <c>1h30m</c> or <c>00:01:30</c>. A bare number has no unit, so it is
/// refused.
/// </summary>
internal sealed class DurationParser : ValueParser
{
    public override string TypeName => "TimeSpan";

    private static string[] Units => ["d", "h", "m", "s", "ms", "us"];

    public override string Name(Wording wording) => wording.DurationName;

    public override string Expectation(Wording wording) => wording.Duration;

    public override string Format(object value)
    {
        var ticks = ((TimeSpan)value).Ticks;
        var written = new StringBuilder(ticks < 0 ? "-" : "");
        var rest = ticks < 0 ? unchecked(0UL - (ulong)ticks) : (ulong)ticks;
        foreach (var unit in Units)
        {
            (var count, rest) = Math.DivRem(rest, (ulong)TicksIn(unit));
            var tenths = unit == "us" && rest > 0 ? "." + Integers.Write(rest) : "";
            written.Append(count > 0 || tenths.Length > 0 ? Integers.Write(count) + tenths + unit : "");
        }

        return ticks == 0 ? "0s" : written.ToString();
    }

    protected override object Convert(string text)
    {
        var trimmed = text.Trim();
        var isNegative = trimmed.StartsWith('-');
        var size = isNegative ? trimmed[1..] : trimmed;
        var ticks =
            (
                size == "0" ? 0
                : size.Contains(':') ? ReadClock(size)
                : ReadUnits(size)
            ) * (isNegative ? -1 : 1);
        return ticks >= long.MinValue && ticks <= long.MaxValue
            ? new TimeSpan((long)decimal.Round(ticks.Value))
            : Refuse(text, wording => Ambiguity(trimmed, wording));
    }

    private static string? Ambiguity(string text, Wording wording)
    {
        var at = 0;
        var first = ReadAmount(text, ref at);
        return first is null ? null
            : at == text.Length ? Wording.Fill(wording.DurationNeedsUnit, text + "s", text + "m")
            : text.Split(':', 3) is [var left, { Length: 2 } right] && ReadUnits($"{left}m{right}s") is not null
                ? Wording.Fill(wording.AmbiguousDuration, $"{left}m{right}s", $"{left}h{right}m")
            : null;
    }

    private static long TicksIn(string unit) =>
        unit switch
        {
            "w" => TimeSpan.TicksPerDay * 7,
            "d" => TimeSpan.TicksPerDay,
            "h" => TimeSpan.TicksPerHour,
            "m" => TimeSpan.TicksPerMinute,
            "s" => TimeSpan.TicksPerSecond,
            "ms" => TimeSpan.TicksPerMillisecond,
            "us" => TimeSpan.TicksPerMicrosecond,
            _ => 0,
        };

    private static decimal? ReadUnits(string text)
    {
        decimal? total = null;
        var lastUnit = long.MaxValue;
        for (var at = 0; at < text.Length;)
        {
            var amount = ReadAmount(text, ref at);
            var start = at;
            while (at < text.Length && char.IsAsciiLetter(text[at]))
            {
                at++;
            }

            // Units are lower case and fall in size: 1M could be a month, and 5m5m is a slip.
            var unit = TicksIn(text[start..at]);
            if (amount is null || unit == 0 || unit >= lastUnit)
            {
                return null;
            }

            total = (total ?? 0) + (amount * unit);
            lastUnit = unit;
            at += at + 1 < text.Length && text[at] == ' ' ? 1 : 0;
        }

        return total;
    }

    /// <summary>Reads <c>[days.]hours:minutes:seconds</c>. Hours may pass 23, and stay hours.</summary>
    private static decimal? ReadClock(string text)
    {
        if (
            text.Split(':', 4) is not [var head, { Length: 2 } minutes, ([_, _] or [_, _, '.', ..]) and var seconds]
            || minutes[0] > '5'
            || seconds[0] > '5'
            || !Array.TrueForAll(text.ToCharArray(), letter => letter is '.' or ':' || char.IsAsciiDigit(letter))
        )
        {
            return null;
        }

        return head.Split('.', 3) switch
        {
            [var hours] => ReadUnits($"{hours}h{minutes}m{seconds}s"),
            [var days, { Length: 2 } hours] => ReadUnits($"{days}d{hours}h{minutes}m{seconds}s"),
            _ => null,
        };
    }

    private static decimal? ReadAmount(string text, ref int at)
    {
        // Fifteen digits of the largest unit still fit a decimal.
        const decimal TooLarge = 1e15m;
        var start = at;
        var amount = 0m;
        for (; at < text.Length && char.IsAsciiDigit(text[at]); at++)
        {
            amount = Math.Min((amount * 10) + (text[at] - '0'), TooLarge);
        }

        if (at + 1 < text.Length && text[at] == '.' && char.IsAsciiDigit(text[at + 1]))
        {
            at++;
            for (var scale = 0.1m; at < text.Length && char.IsAsciiDigit(text[at]); at++, scale /= 10)
            {
                amount += (text[at] - '0') * scale;
            }
        }

        return at == start || amount >= TooLarge ? null : amount;
    }
}
