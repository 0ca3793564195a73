using Argot.Definition;

namespace Argot.Testing.Compatibility;

/// <summary>Tries the words that are no flags: positionals, extra arguments, and what follows <c>--</c>.</summary>
internal static class WordProbes
{
    public static IEnumerable<Probe> For(CommandPair pair, Probe[] takenWords)
    {
        var was = pair.Was;
        var commands = (pair.Now.Node.Children?.Links() ?? []).Select(link => link.Word);
        var hasHelpCommand = new[] { was.Node, pair.Now.Node }.Any(node => node is { IsRoot: true, HasChildren: true });
        foreach (var word in hasHelpCommand ? commands.Append("help") : commands)
        {
            var first = was.Positionals.FirstOrDefault();
            string[] words = [word, .. first is null ? [] : pair.Padding(first)];
            yield return new(first is null ? null : pair.LabelOf(first), words) { Place = Place.First, Aspect = word };
        }

        string[] required = [.. Words(pair, was.Positionals.Where(input => input.Definition.IsRequired))];
        var probes = Section(pair, was.Positionals, [], takenWords)
            .Concat(Section(pair, was.Trailing, [.. required, "--"], []))
            .Concat(
                was.Trailing.Length == 0
                    ? Section(pair, was.Positionals, ["--"], [])
                    : Section(pair, was.Trailing, [.. Words(pair, was.Positionals), "--"], [])
            );
        foreach (var probe in probes)
        {
            yield return probe with
            {
                Place = Place.First,
            };
        }

        yield return new(null, [.. Words(pair, was.Positionals), "--", "extra"]) { Place = Place.First };
        yield return new(null, "--unknown-flag");
    }

    private static IEnumerable<string> Words(CommandPair pair, IEnumerable<CommandInput> inputs) =>
        inputs.SelectMany(input => pair.Mention(input));

    private static IEnumerable<Probe> Section(CommandPair pair, CommandInput[] section, string[] start, Probe[] taken)
    {
        foreach (var input in section)
        {
            var label = pair.LabelOf(input);
            string[] before = [.. start, .. Words(pair, section.TakeWhile(other => other != input))];
            foreach (var (value, aspect) in ValueProbes.For(pair, input, all: taken.Length > 0))
            {
                yield return new(label, [.. before, value, .. pair.Padding(input)]) { Aspect = aspect };
            }

            foreach (var word in taken)
            {
                yield return word with
                {
                    Subject = word.Subject ?? label,
                    Words = [.. before, .. word.Words, .. pair.Padding(input)],
                };
            }

            foreach (var count in ValueProbes.Counts(pair, input))
            {
                yield return new(label, [.. before, .. pair.Mention(input, null, count)]);
            }
        }

        string[] all = [.. start, .. Words(pair, section)];
        yield return new(null, [.. all, "extra"]);
        foreach (var word in taken)
        {
            yield return word with
            {
                Words = [.. all, .. word.Words],
            };
        }
    }
}
