using System.Text;
using System.Text.RegularExpressions;

namespace Argot.Testing.Compatibility;

/// <summary>
/// Makes texts that a regular expression is likely to match. It knows the common syntax; a wrong guess does no harm,
/// since each text is tried against the pattern.
/// </summary>
internal sealed partial class PatternSamples(string pattern, int turn)
{
    private const string Letters = "abcxyzABCXYZ1230456789defghijklmnopqrstuvwDEFGHIJKLMNOPQRSTUVW-_.:/@+#=, ";
    private const int Turns = 4;
    private const int LongestText = 1000;

    private int at;

    public static IEnumerable<string> For(string pattern) =>
        Enumerable.Range(0, Turns).Select(turn => new PatternSamples(pattern, turn).ReadAlternatives());

    [GeneratedRegex(@"\G(?:\\[pP]\{[^}]*\}|\\u.{4}|\\x..|\\.|\[\^?\]?(?:\\.|[^\]])*\]|.)", RegexOptions.Singleline)]
    private static partial Regex Atom();

    [GeneratedRegex(@"\G(?:(?<sign>[*+?])|\{(?<min>[0-9]{1,4})(?<open>,(?<max>[0-9]{1,4})?)?\})\??")]
    private static partial Regex Quantifier();

    [GeneratedRegex(@"\G\((?:\?(?:(?<unseen><?[=!]|#)|<\w+>|'\w+'|>|[a-z-]*:?))?")]
    private static partial Regex GroupStart();

    private string ReadAlternatives()
    {
        List<StringBuilder> alternatives = [new()];
        while (at < pattern.Length && pattern[at] != ')')
        {
            if (pattern[at] == '|')
            {
                at++;
                alternatives.Add(new());
                continue;
            }

            var text = ReadAtom();
            for (var times = ReadTimes(); times > 0 && alternatives[^1].Length < LongestText; times--)
            {
                alternatives[^1].Append(text);
            }
        }

        return alternatives[turn % alternatives.Count].ToString();
    }

    private string ReadAtom()
    {
        if (Take(GroupStart()) is { } group)
        {
            var inner = ReadAlternatives();
            at = Math.Min(at + 1, pattern.Length);
            return group.Groups["unseen"].Success ? "" : inner;
        }

        return Take(Atom())!.Value switch
        {
            "^" or "$" or @"\A" or @"\z" or @"\Z" or @"\b" or @"\B" => "",
            ("." or [_, _, ..]) and var set => MemberOf(set),
            var letter => letter,
        };
    }

    private string MemberOf(string set)
    {
        try
        {
            string[] members = [.. Regex.Matches(Letters + set, set).Select(match => match.Value).Distinct()];
            return members is [] ? "" : members[turn == Turns - 1 ? members.Length - 1 : turn % members.Length];
        }
        catch (ArgumentException)
        {
            return "";
        }
    }

    private int ReadTimes()
    {
        if (Take(Quantifier())?.Groups is not { } parts)
        {
            return 1;
        }

        var least = ReplicaRules.Count(parts["min"].Value) ?? 0;
        var (min, max) = parts["sign"].Value switch
        {
            "?" => (0, 1),
            "*" => (0, 9),
            "+" => (1, 9),
            _ => (least, ReplicaRules.Count(parts["max"].Value) ?? (parts["open"].Success ? least + 9 : least)),
        };
        return turn switch
        {
            0 => Math.Min(Math.Max(min, 1), max),
            1 => min,
            2 => Math.Min(min + 2, max),
            _ => max,
        };
    }

    private Match? Take(Regex syntax)
    {
        var match = syntax.Match(pattern, at);
        at += match.Length;
        return match.Success ? match : null;
    }
}
