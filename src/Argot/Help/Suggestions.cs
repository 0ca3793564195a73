namespace Argot;

/// <summary>
/// Finds the flags, commands and variables that an unknown name resembles. Hidden ones are never offered.
/// </summary>
internal static class Suggestions
{
    /// <summary>The flag that a long name, given without its dashes, most resembles.</summary>
    public static Entry? FlagLike(Command command, string name) =>
        Flags(command, name) is [var dashed, ..] ? Named(command, dashed) : null;

    /// <summary>The flags, with their dashes, that a name without dashes resembles.</summary>
    public static string[] Flags(Command command, string name)
    {
        var isNegation = Names.StartsIgnoringCase(name, "no");
        var names = new List<string>();
        foreach (var flag in command.Table.Flags)
        {
            foreach (var own in flag.IsHidden ? [] : flag.Traits.Names!.All)
            {
                names.Add(own);
                if (isNegation && own.Length > 1 && flag.Traits.IsNegatable)
                {
                    names.Add("no-" + own);
                }
            }
        }

        return Array.ConvertAll(Spelling.Nearest(name, names.ToArray()), FlagNames.Dashed);
    }

    /// <summary>The words that lead on from a command and that help lists.</summary>
    public static string[] CommandWords(CommandNode node, bool withAliases)
    {
        var words = new List<string>();
        foreach (var link in node.Children?.Links() ?? [])
        {
            if (link.IsListed && (withAliases || link.Node.Path == node.PathTo(link.Word)))
            {
                words.Add(link.Word);
            }
        }

        return words.ToArray();
    }

    /// <summary>The deeper commands that end in a word, or else those directly below that it resembles.</summary>
    public static string[] Commands(CommandNode node, string word) =>
        node.Subtree().FindAll(deeper => deeper != node && !deeper.IsUnlisted && Names.Words(deeper.Path)[^1] == word)
            is { Count: > 0 and <= 3 } exact
            ? exact.ConvertAll(deeper => deeper.PathFrom(node)).ToArray()
            : Spelling.Nearest(word, CommandWords(node, withAliases: true));

    /// <summary>
    /// The variables of any command that an unknown one resembles in what follows their common prefix.
    /// </summary>
    public static string[] Variables(App app, string variable)
    {
        var found = new List<string>();
        foreach (var node in app.RootNode.Subtree())
        {
            foreach (var flag in node.IsUnlisted ? [] : node.Command.Table.Flags)
            {
                foreach (var stem in flag.IsHidden ? [] : VariableNames.StemsOf(node.Command, flag))
                {
                    var snake = Names.Snake(flag.Traits.Name);
                    if (
                        stem.Length > 0
                        && VariableNames.After(stem, variable) is { } rest
                        && Spelling.Nearest(rest, [snake]).Length > 0
                        && !found.Contains(stem + snake)
                    )
                    {
                        found.Add(stem + snake);
                    }
                }
            }
        }

        var nearest = Spelling.Nearest(variable, found.ToArray());
        return nearest.Length > 0 ? nearest : found.GetRange(0, Math.Min(found.Count, 1)).ToArray();
    }

    private static Entry? Named(Command command, string dashed) =>
        dashed.Length == 2
            ? command.Table.FindShort(dashed[1])
            : command.Table.FindLong(dashed, 2, dashed.Length, out _);
}
