using System.Reflection;
using System.Text.RegularExpressions;

namespace Argot.Tests;

/// <summary>Holds each language to the phrases that <see cref="Wording"/> has now, whatever they are.</summary>
public class TranslationPhraseTests
{
    private static readonly PropertyInfo[] Phrases = typeof(Wording).GetProperties();

    public static TheoryData<string> Tags =>
        ["cs", "de", "es", "fr", "it", "ja", "ko", "pl", "pt-BR", "ru", "tr", "zh-Hans", "zh-Hant"];

    [Theory, MemberData(nameof(Tags))]
    public void No_phrase_is_missing(string tag)
    {
        var wording = WordingOf(tag);
        var missing = Phrases.Where(phrase => string.IsNullOrWhiteSpace(FieldOf(phrase).GetValue(wording) as string));
        Assert.Equal("", string.Join(", ", missing.Select(phrase => phrase.Name)));
    }

    [Theory]
    [InlineData(@"\{\d\}|\{\D|\D\}")]
    [InlineData(@"'\{\d\}'")]
    [InlineData(@"\d[\d.:-]*\d[a-z\d]*|[a-z]+://[a-z.]*[a-z]|'--'|@|\\""")]
    public void Each_phrase_keeps_its_placeholders_their_quotes_and_its_examples(string pattern)
    {
        var changed =
            from tag in (IEnumerable<string>)Tags
            let wording = WordingOf(tag)
            from phrase in Phrases
            where Found(phrase.GetValue(wording)) != Found(phrase.GetValue(new Wording()))
            select $"{tag} {phrase.Name}";
        Assert.Equal("", string.Join(", ", changed));

        string Found(object? text) =>
            string.Join(" ", Regex.Matches((string)text!, pattern).Select(match => match.Value).Order());
    }

    [Theory, MemberData(nameof(Tags))]
    public void A_word_that_stands_for_a_value_is_one_word(string tag) =>
        Assert.All(
            Phrases.Where(phrase => phrase.Name.EndsWith("Name", StringComparison.Ordinal)),
            phrase => Assert.DoesNotContain(" ", (string)phrase.GetValue(WordingOf(tag))!)
        );

    [Fact]
    public void Any_phrase_of_the_author_wins_even_in_its_English_words_and_the_rest_is_translated()
    {
        var german = WordingOf("de");
        foreach (var phrase in Phrases)
        {
            var own = new Wording();
            phrase.SetValue(own, phrase.GetValue(own));
            var laid = WordingOf("de", own);
            Assert.Equal(phrase.GetValue(own), phrase.GetValue(laid));
            Assert.All(
                Phrases.Where(other => other != phrase && other.Name is not ("OneValue" or "OneTime")),
                other => Assert.Equal(other.GetValue(german), other.GetValue(laid))
            );
        }
    }

    [Theory, MemberData(nameof(Tags))]
    public void The_answers_of_English_keep_their_meaning_beside_those_of_the_language(string tag)
    {
        var wording = WordingOf(tag);
        string[] yes = ["y", "Y", "yes", "true", "on", wording.Yes, wording.Yes[..1], wording.Yes.ToUpperInvariant()];
        string[] no = ["n", "N", "no", "false", "off", wording.No, wording.No[..1], wording.No.ToUpperInvariant()];
        Assert.All(yes, word => Assert.True(Answer(tag, word)));
        Assert.All(no, word => Assert.False(Answer(tag, word)));
    }

    [Theory]
    [InlineData("es", "si", true), InlineData("it", "SI", true), InlineData("pt-BR", "nao", false)]
    [InlineData("tr", "HAYIR", false), InlineData("fr", "o", true), InlineData("de", "oui", null)]
    public void An_answer_needs_no_accents(string tag, string word, bool? meant) =>
        Assert.Equal(meant, Answer(tag, word));

    [Theory, MemberData(nameof(Tags))]
    public void Phrases_that_are_parts_of_others_read_as_recorded(string tag)
    {
        var name = Flag.Of("name", Types.Text.StartsWith("v").Length(2, 8));
        var app = Tool(
                Arg.Of("level", Types.Choice("low", "mid", "high")),
                Flag.Of("size", Types.Int.Range(1, 9)).Required(),
                Flag.Of("rate", Types.Double.Min(0, exclusive: true).Max(5)),
                Flag.Of("wait", Types.TimeSpan),
                Flag.List("one", Types.Int).Count(1, 1),
                Flag.List("few", Types.Int).Count(0, 1),
                Flag.List("some", Types.Int).Count(2, 5),
                Flag.List("many", Types.Int).Count(21),
                Flag.Counter("verbose v").Count(0, 2),
                name.Required(),
                Flag.Of("id", Types.Text.Format(TextFormat.Uuid))
            )
            .UseTranslations();
        var setup = new TestSetup { Variables = { ["LANG"] = tag, ["CLI_PARAM_SIZE"] = "0" } };
        var line = "hihg --rate 9 --wait 5 --one 1 --one 2 --few 1 --few 2 --some 1 --many 1 -vvv --id x";
        AssertScreen("translated-" + tag, app.Test("--help", setup).Output + "\n" + app.Test(line, setup).Error);
    }

    private static FieldInfo FieldOf(PropertyInfo phrase) =>
        typeof(Wording).GetField($"<{phrase.Name}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic)!;

    private static Wording WordingOf(string tag, Wording? own = null)
    {
        Wording? seen = null;
        Tool().UseTranslations().Wording(own!).UseSource(source => seen = source.Wording).Read("LANG=" + tag);
        return seen!;
    }

    private static bool? Answer(string tag, string word)
    {
        var force = Flag.Switch("force").Prompt(PromptWhen.Always);
        var run = Tool(force).UseTranslations().Test("", new() { Keys = word + "\n", Variables = { ["LANG"] = tag } });
        return run.ExitCode == 0 ? run.Given.Get(force) : null;
    }
}
