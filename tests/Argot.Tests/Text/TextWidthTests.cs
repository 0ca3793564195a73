using System.Globalization;
using System.Text;

namespace Argot.Tests;

public class TextWidthTests
{
    [Fact]
    public void Printable_characters_are_as_wide_as_a_width_library_says()
    {
        // The long runs of ideographs are sampled. The library takes the Ethiopic letter U+1200 for a Korean vowel.
        var printable = Enumerable
            .Range(0xA0, 0x110000 - 0xA0)
            .Where(point =>
                Rune.IsValid(point)
                && point != 0x1200
                && (point is < 0x4E00 or (> 0xD7A0 and < 0x17000) or (> 0x18700 and < 0x20000) || point % 97 == 0)
            )
            .Select(point => new Rune(point))
            .Where(rune =>
                Rune.GetUnicodeCategory(rune)
                    is not (
                        UnicodeCategory.OtherNotAssigned
                        or UnicodeCategory.PrivateUse
                        or UnicodeCategory.Format
                        or UnicodeCategory.LineSeparator
                        or UnicodeCategory.ParagraphSeparator
                    )
            );
        Assert.Empty(
            printable
                .Select(rune => rune.ToString())
                .Concat(["👨‍👩‍👧", "❤️", "🇩🇪", "e\u0301", "👍🏽", "1️⃣", "\u200b", "\u00ad"])
                .Where(text => HelpWriter.Measure(text) != Wcwidth.UnicodeCalculator.GetWidth(text.AsSpan()))
                .Take(10)
        );
    }

    [Theory]
    [InlineData("👨‍👩‍👧")]
    [InlineData("🇩🇪")]
    [InlineData("👍🏽")]
    [InlineData("❤️‍🔥")]
    [InlineData("\u1112\u1161\u11ab")]
    [InlineData("か\u3099")]
    public void A_line_is_never_cut_inside_what_a_reader_sees_as_one_character(string character)
    {
        var app = Cli.Create("tool").Describe(string.Concat(Enumerable.Repeat(character, 45))).Root(_ => { });
        var help = app.Test("--help", new() { Width = 41 }).Output;
        var lines = help.Split('\n').Where(line => line.Contains(character[0]));
        Assert.Equal([20, 20, 5], lines.Select(line => new StringInfo(line).LengthInTextElements));
        Assert.All(lines, line => Assert.Empty(line.Replace(character, "")));
    }
}
