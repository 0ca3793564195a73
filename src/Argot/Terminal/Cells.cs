using System.Globalization;

namespace Argot;

/// <summary>Measures text in terminal cells. ASCII is measured here, so that the width tables load only for other text.</summary>
internal static class Cells
{
    public static int Width(string text) => Width(text, 0, text.Length);

    public static int Width(string text, int start, int end)
    {
        var width = 0;
        for (int at = start, length; at < end; at += length)
        {
            width += Next(text, at, out length);
        }

        return width;
    }

    /// <summary>The width of the character, as a reader sees it, that starts at <paramref name="at"/>.</summary>
    public static int Next(string text, int at, out int length)
    {
        length = 1;
        return text[at] < 128 && (at + 1 == text.Length || text[at + 1] < 128) ? 1 : NextBeyondAscii(text, at, out length);
    }

    /// <summary>Where the text from <paramref name="start"/> must be cut to fit <paramref name="width"/> cells.</summary>
    public static int Fit(string text, int start, int end, int width)
    {
        var at = start;
        while (at < end && (width -= Next(text, at, out var length)) >= 0)
        {
            at += length;
        }

        return Math.Min(at, end);
    }

    private static int NextBeyondAscii(string text, int at, out int length)
    {
        length = StringInfo.GetNextTextElementLength(text, at);
        return Math.Max(Wcwidth.UnicodeCalculator.GetWidth(text.AsSpan(at, length)), 0);
    }
}
