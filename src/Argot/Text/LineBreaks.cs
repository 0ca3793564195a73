namespace Argot.Text;

/// <summary>Finds where a line may end: at a space or, in Japanese and Chinese, between most characters.</summary>
internal static class LineBreaks
{
    private const string NeverFirst =
        "、。，．：；！？）］｝」』】〕〉》〗〙・ー〜～々ゝゞヽヾ゛゜ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ)]}>,.:;!?%";

    private const string NeverLast = "（［｛「『【〔〈《〖〘“‘([{<";

    /// <summary>The end of the piece that starts at <paramref name="start"/> and should stay on one line.</summary>
    public static int EndOfWord(string text, int start, bool isProse)
    {
        // A quoted value, a path or a URL is worth more whole.
        var isWhole = false;
        var end = start + 1;
        for (; end < text.Length && text[end] is not (' ' or '\n'); end++)
        {
            var (before, after) = (text[end - 1], text[end]);
            isWhole = before is '\'' or '/' or '\\' || (isWhole && before is not ('、' or '。' or '，' or '；'));
            if ((before | after) > 127 && isProse && !isWhole && MayBreak(before, after))
            {
                break;
            }
        }

        return end;
    }

    private static bool MayBreak(char before, char after) =>
        (IsUnspaced(after) || (IsUnspaced(before) && char.IsAsciiLetterOrDigit(after)))
        && !NeverFirst.Contains(after)
        && !NeverLast.Contains(before);

    // Punctuation, kana, ideographs and full-width forms, without the combining marks among them. Korean has spaces.
    private static bool IsUnspaced(char letter) =>
        letter is (>= '\u3001' and <= '\u3029') or (>= '\u3041' and <= '\u3096') or (>= '\u309B' and <= '\u30FF')
            or (>= '\u3400' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF60');
}
