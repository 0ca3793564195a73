namespace Argot.Testing.Compatibility;

/// <summary>A command line, with the variables that are set for it.</summary>
internal sealed record Line(string[] Words, Dictionary<string, string> Variables)
{
    /// <summary>The line as it is typed in a POSIX shell.</summary>
    public string Show(string program)
    {
        var variables = Variables.Select(pair =>
            pair.Key.All(IsPlainInName) ? $"{pair.Key}={Quoted(pair.Value)}" : Quoted($"{pair.Key}={pair.Value}")
        );
        string[] start = Variables.Keys.All(name => name.All(IsPlainInName)) ? [] : ["env"];
        return string.Join(' ', [.. start, .. variables, Quoted(program), .. Words.Select(Quoted)]);
    }

    private static bool IsPlainInName(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private static string Quoted(string word)
    {
        if (word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_=:.,/@+%".Contains(letter)))
        {
            return word;
        }

        return $"'{word.Replace("'", "'\"'\"'", StringComparison.Ordinal)}'";
    }
}
