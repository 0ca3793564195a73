using System.Globalization;
using Argot.Text;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Argot.Configuration;

/// <summary>What Tomlyn's stream of events cannot tell, and its syntax tree can.</summary>
internal static class TomlSyntax
{
    public static readonly TomlSerializerOptions Options = new() { MaxDepth = ConfigNode.MostDepth * 2 };

    private const int MostFractionDigits = 7;

    /// <summary>A syntax tree takes up to 300 times the memory of its text, so a longer text does without.</summary>
    private const int LongestText = 1 << 20;

    /// <summary>Refuses a key or table that is defined twice, which the events let pass.</summary>
    public static void RefuseRepeats(string text)
    {
        foreach (var found in Mistakes(text, validate: true))
        {
            if (found.Message.Contains("already defined"))
            {
                var key = text[found.Span.Offset..].Split(['=', ']', '\n'], 2)[0].Trim('[', ' ', '\t');
                throw ConfigSyntaxException.At(
                    found.Span.Start.Line + 1,
                    wording => Wording.Fill(wording.RivalKey, SafeText.Value(key))
                );
            }
        }
    }

    /// <summary>
    /// Tomlyn refuses a time with nanoseconds, and a whole number beyond 64 bits. This puts a zero of the same length
    /// in the place of each, so that the value can still be taken from the text as it was written.
    /// </summary>
    public static string MaskLongValues(string text)
    {
        var masked = text.ToCharArray();
        foreach (var found in Mistakes(text, validate: false))
        {
            if (TextAt(masked, found.Span) is var value && (IsLongTime(value) || IsLongNumber(value)))
            {
                value.Fill('0');
                value[1] = '.';
            }
        }

        return new string(masked);
    }

    /// <summary>The line of a mistake. For text whose three quotes are never closed, that is where they open.</summary>
    public static int? LineOf(TomlException exception, string text)
    {
        var quotes = exception.Message.Contains("literal") ? "'''" : "\"\"\"";
        return exception.Message.Contains("End-Of-File found for multi-line")
            ? text.AsSpan(0, Math.Max(0, text.LastIndexOf(quotes, StringComparison.Ordinal))).Count('\n') + 1
            : exception.Line;
    }

    private static DiagnosticsBag Mistakes(string text, bool validate)
    {
        try
        {
            return text.Length > LongestText ? new() : SyntaxParser.Parse(text, Options, null, validate).Diagnostics;
        }
        catch (TomlException)
        {
            // It nests too deeply, which the events report.
            return new();
        }
    }

    private static Span<char> TextAt(char[] text, SourceSpan span) =>
        span is { Offset: >= 0, Length: > 0 } && span.Offset + span.Length <= text.Length
            ? text.AsSpan(span.Offset, span.Length)
            : [];

    private static bool IsLongTime(ReadOnlySpan<char> value) =>
        value[(value.IndexOf('.') + 1)..] is { Length: > MostFractionDigits } fraction
        && !fraction[..(MostFractionDigits + 1)].ContainsAnyExceptInRange('0', '9')
        && value.Contains(':')
        && DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, out _);

    private static bool IsLongNumber(ReadOnlySpan<char> value) =>
        value.TrimStart("+-") is [>= '1' and <= '9', ..] and { Length: > 18 } digits
        && digits.TrimStart("0123456789_").IsEmpty;
}
