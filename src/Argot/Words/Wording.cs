using System.Text;
using Argot.Text;

namespace Argot;

/// <summary>
/// Every phrase that Argot shows. Set those that you want to change or translate, and pass the result to
/// <see cref="App.Wording"/>; the others stay in English, or follow <c>UseTranslations</c>.
/// <c>{0}</c>, <c>{1}</c> and <c>{2}</c> mark what is filled in.
/// </summary>
public sealed partial class Wording
{
    /// <summary>Joins the last of several alternatives, {1}, to the others, {0}.</summary>
    public string Or
    {
        get => field ?? "{0} or {1}";
        init;
    }

    /// <summary>Stands between the alternatives before the last.</summary>
    public string Comma { get => field ?? ", "; init; }

    /// <summary>Joins two things that both hold.</summary>
    public string And
    {
        get => field ?? "{0} and {1}";
        init;
    }

    /// <summary>
    /// Fills in a phrase. Unlike <c>string.Format</c>, it cannot throw at a stray brace in a translation.
    /// </summary>
    internal static string Fill(string phrase, string first, string second = "", string third = "")
    {
        var filled = new StringBuilder();
        for (var i = 0; i < phrase.Length; i++)
        {
            if (phrase[i] == '{' && i + 2 < phrase.Length && phrase[i + 1] is >= '0' and <= '2' && phrase[i + 2] == '}')
            {
                filled.Append(
                    phrase[i + 1] switch
                    {
                        '0' => first,
                        '1' => second,
                        _ => third,
                    }
                );
                i += 2;
            }
            else
            {
                filled.Append(phrase[i]);
            }
        }

        return filled.ToString();
    }

    internal string Either(string[] words) =>
        words.Length < 2 ? string.Concat(words) : Fill(Or, string.Join(Comma, words, 0, words.Length - 1), words[^1]);

    internal string EitherQuoted(string[] words) =>
        Either(Array.ConvertAll(words, word => "'" + SafeText.Value(word) + "'"));

    internal string? Suggest(string[] words) => words.Length == 0 ? null : Fill(DidYouMean, EitherQuoted(words));

    internal string Amount(int min, int max) =>
        min == max ? Integers.Write(min)
        : max == int.MaxValue ? Fill(AtLeast, Integers.Write(min))
        : min == 0 ? Fill(AtMost, Integers.Write(max))
        : Fill(Between, Integers.Write(min), Integers.Write(max));
}
