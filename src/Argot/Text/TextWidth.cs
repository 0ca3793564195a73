namespace Argot.Text;

/// <summary>Measures text in terminal cells. ASCII needs no look-up.</summary>
internal static class TextWidth
{
    private const int ZeroWidthJoiner = 0x200D,
        EmojiSelector = 0xFE0F;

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
        return text[at] < 128 && (at + 1 == text.Length || text[at + 1] < 128)
            ? 1
            : NextBeyondAscii(text, at, out length);
    }

    /// <summary>
    /// Where the text from <paramref name="start"/> must be cut to fit <paramref name="width"/> cells.
    /// </summary>
    public static int Fit(string text, int start, int end, int width)
    {
        var at = start;
        while (at < end && (width -= Next(text, at, out var length)) >= 0)
        {
            at += length;
        }

        return Math.Min(at, end);
    }

    // StringInfo finds the end of a character too, but would add 60 KB to an AOT program.
    private static int NextBeyondAscii(string text, int at, out int length)
    {
        var last = PointAt(text, at, out length);
        var width = CodePointWidths.Of(last);
        var isJoined = false;
        while (at + length < text.Length)
        {
            var point = PointAt(text, at + length, out var size);
            var own = CodePointWidths.Of(point);
            if (last == ZeroWidthJoiner && IsPicture(point))
            {
                // What follows a joiner is drawn into the same picture.
                isJoined = true;
            }
            else if (own != 0 && !(length == 2 && IsFlagLetter(last) && IsFlagLetter(point)))
            {
                break;
            }

            var makesPicture = point == EmojiSelector && width == 1;
            width += isJoined ? 0 : own + (makesPicture ? 1 : 0);
            last = point;
            length += size;
        }

        return width;
    }

    private static int PointAt(string text, int at, out int size)
    {
        size = char.IsSurrogatePair(text, at) ? 2 : 1;
        return size == 2 ? char.ConvertToUtf32(text[at], text[at + 1]) : text[at];
    }

    private static bool IsPicture(int point) => point is (>= 0x2190 and < 0x2C00) or (>= 0x1F000 and < 0x20000);

    private static bool IsFlagLetter(int point) => point is >= 0x1F1E6 and <= 0x1F1FF;
}
