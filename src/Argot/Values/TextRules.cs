using System.Diagnostics.CodeAnalysis;
using Argot.Text;
using Argot.Values;

namespace Argot;

/// <summary>
/// Transforms and rules for text. The transforms run first, in their order, wherever they stand among the rules.
/// </summary>
public static class TextRules
{
    /// <summary>Drops white space at both ends.</summary>
    public static CliType<string> Trim(this CliType<string> type) =>
        new(type.Parser.Transformed(nameof(Trim), text => text.Trim()));

    /// <summary>Turns the text to lower case, in the same way in every culture.</summary>
    public static CliType<string> Lower(this CliType<string> type) =>
        new(type.Parser.Transformed(nameof(Lower), text => text.ToLowerInvariant()));

    /// <summary>Turns the text to upper case, in the same way in every culture.</summary>
    public static CliType<string> Upper(this CliType<string> type) =>
        new(type.Parser.Transformed(nameof(Upper), text => text.ToUpperInvariant()));

    /// <summary>
    /// Demands from <paramref name="min"/> to <paramref name="max"/> characters, counted in code points.
    /// </summary>
    public static CliType<string> Length(this CliType<string> type, int min, int max = int.MaxValue) =>
        min < 0 || min > max
            ? throw new DefinitionException(
                $"Length {Integers.Write(min)}..{Integers.Write(max)}",
                "its minimum is negative or above its maximum"
            )
            : Ruled(
                type,
                nameof(Length),
                text => CodePoints(text) is var count && count >= min && count <= max,
                wording => Wording.Fill(wording.Characters, wording.Amount(min, max)),
                () => [Integers.Write(min), Integers.Write(max)]
            );

    /// <summary>Demands text that starts with <paramref name="start"/>, in the same letter case.</summary>
    public static CliType<string> StartsWith(this CliType<string> type, string start) =>
        Ruled(
            type,
            nameof(StartsWith),
            text => text.StartsWith(start, StringComparison.Ordinal),
            wording => Wording.Fill(wording.StartsWith, start),
            () => [start]
        );

    /// <summary>Demands text that ends with <paramref name="end"/>, in the same letter case.</summary>
    public static CliType<string> EndsWith(this CliType<string> type, string end) =>
        Ruled(
            type,
            nameof(EndsWith),
            text => text.EndsWith(end, StringComparison.Ordinal),
            wording => Wording.Fill(wording.EndsWith, end),
            () => [end]
        );

    /// <summary>Demands text that has <paramref name="part"/> in it, in the same letter case.</summary>
    public static CliType<string> Includes(this CliType<string> type, string part) =>
        Ruled(
            type,
            nameof(Includes),
            text => text.Contains(part, StringComparison.Ordinal),
            wording => Wording.Fill(wording.Includes, part),
            () => [part]
        );

    /// <summary>Demands text in which a regular expression finds a match, within one second.</summary>
    /// <param name="type">The type.</param>
    /// <param name="pattern">The expression. It is not anchored, and is compiled only when a value is given.</param>
    /// <param name="description">What to show users in place of the expression, such as "owner/repo".</param>
    public static CliType<string> Matches(
        this CliType<string> type,
        [StringSyntax(StringSyntaxAttribute.Regex)] string pattern,
        string? description = null
    ) => new(type.Parser.With(new PatternRule(pattern, description)));

    /// <summary>Demands text in a well-known format.</summary>
    public static CliType<string> Format(this CliType<string> type, TextFormat format) =>
        Ruled(
            type,
            nameof(Format),
            text => TextFormats.Accepts(format, text),
            wording => TextFormats.Expectation(format, wording),
            () => [format.ToString()]
        );

    /// <summary>Demands an ISO 8601 date and time that ends in <c>Z</c>, and keeps it as text.</summary>
    /// <param name="type">The type.</param>
    /// <param name="allowOffset">Also takes an offset such as <c>+01:00</c> in place of the <c>Z</c>.</param>
    /// <param name="precision">If given, the exact number of digits after the seconds.</param>
    public static CliType<string> Timestamp(
        this CliType<string> type,
        bool allowOffset = false,
        int? precision = null
    ) =>
        Ruled(
            type,
            nameof(Timestamp),
            text => TextFormats.IsTimestamp(text, allowOffset, precision),
            wording => TextFormats.TimestampExpectation(precision, wording),
            () => [allowOffset ? "true" : "false", precision is { } digits ? Integers.Write(digits) : ""]
        );

    private static CliType<string> Ruled(
        CliType<string> type,
        string name,
        Func<string, bool> holds,
        Func<Wording, string> limit,
        Func<string[]> arguments
    ) => new(type.Parser.With(new SimpleRule<string>(name, holds, limit, arguments)));

    private static int CodePoints(string text)
    {
        var count = text.Length;
        for (var i = 1; i < text.Length; i++)
        {
            count -= char.IsSurrogatePair(text[i - 1], text[i]) ? 1 : 0;
        }

        return count;
    }
}
