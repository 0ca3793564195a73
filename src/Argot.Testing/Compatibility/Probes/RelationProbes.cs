using Argot.Definition;

namespace Argot.Testing.Compatibility;

/// <summary>Tries the inputs that a rule or a group ties to others, in either version: alone, and in pairs.</summary>
internal static class RelationProbes
{
    public static IEnumerable<Probe> For(CommandPair pair)
    {
        var later = Tied(pair.Now).Select(pair.Predecessor).OfType<CommandInput>();
        CommandInput[] tied = [.. Tied(pair.Was).Union(later).OrderBy(Rank).ThenBy(input => input.Index)];
        var mentions = Array.ConvertAll(tied, input => Mentions(pair, input).ToArray());
        for (var one = 0; one < tied.Length; one++)
        {
            foreach (var words in mentions[one])
            {
                yield return new(pair.LabelOf(tied[one]), words) { Place = Place.First };
            }
        }

        for (var second = 0; second < tied.Length; second++)
        {
            for (var first = 0; first < second; first++)
            {
                var both = mentions[first].SelectMany(words => mentions[second].Select(more => Joined(words, more)));
                foreach (var words in both)
                {
                    yield return new(pair.LabelOf(tied[second]), words) { Place = Place.First };
                }

                string[] Joined(string[] words, string[] more) =>
                    tied[first].Handle is Arg && Rank(tied[first]) == Rank(tied[second])
                        ? [.. words, .. more.Skip(words.Length)]
                        : [.. words, .. more];
            }
        }
    }

    /// <summary>A positional comes before a flag that could take it, and what follows <c>--</c> comes last.</summary>
    private static int Rank(CommandInput input) =>
        input switch
        {
            { Handle: Flag } => 1,
            { Definition.IsAfterDoubleDash: true } => 2,
            _ => 0,
        };

    private static IEnumerable<CommandInput> Tied(BuiltCommand command) =>
        (command.Relations ?? [])
            .SelectMany(rule => rule.Others.Append(rule.Subject).OfType<CommandInput>())
            .Concat(command.Inputs.Where(input => input.Handle is FlagGroup))
            .SelectMany(input => input.Handle is FlagGroup ? command.MembersOf(input) : [input]);

    /// <summary>Ways to give an input, right after the command's words.</summary>
    public static IEnumerable<string[]> Mentions(CommandPair pair, CommandInput input)
    {
        var was = pair.Was;
        var earlier = input.Definition.IsAfterDoubleDash ? was.Trailing : was.Positionals;
        string[] before =
        [
            .. input.Definition.IsAfterDoubleDash ? (string[])["--"] : [],
            .. (input.Handle is Arg ? earlier : []).TakeWhile(one => one != input).SelectMany(one => pair.Mention(one)),
        ];
        var wanted = Wanted(pair.Old, was, input).Concat(Wanted(pair.New, pair.Now, pair.Successor(input))).ToArray();
        string[] off = input.Type.Parser.HasBool ? ["false"] : [];
        var samples = pair.SamplesOf(input).Take(wanted.Length > 0 ? 3 : 1).Union(off);
        var single = samples.Select(value => pair.Mention(input, input.Type.Kind == FlagKind.Counter ? null : value));
        var named = wanted.Select(items =>
            (string[])[.. items.SelectMany(item => pair.Mention(input, item, 1)), .. pair.Padding(input)]
        );
        return single.Concat(named).Select(words => (string[])[.. before, .. words]);
    }

    /// <summary>The values of an input that make another one required.</summary>
    private static IEnumerable<string[]> Wanted(Replica replica, BuiltCommand command, CommandInput? input) =>
        from rule in command.Relations ?? []
        where rule.Kind == RelationKind.RequiredIf && rule.Other == input
        let texts = Array.ConvertAll(replica[rule.Other].ItemsOf(rule.Value), item => item.Text)
        select rule.Other.Type.Parser.TakesSeveral ? [string.Join(',', texts)] : texts;
}
