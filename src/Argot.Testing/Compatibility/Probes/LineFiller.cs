using Argot.Definition;
using Argot.Parsing.Results;

namespace Argot.Testing.Compatibility;

/// <summary>Makes whole lines of a probe, by adding what the old version finds missing and no more.</summary>
internal sealed class LineFiller(CommandPair pair, string[] path)
{
    private const int MostTries = 64;

    /// <summary>The command's words alone.</summary>
    public Line Bare { get; } = new(path, []);

    public bool IsBare(Line line) => line.Words.Length == Bare.Words.Length;

    /// <summary>The shortest line that ran the command. If the bare one shows help, it has <c>--</c>.</summary>
    public Line? Plain() =>
        new Probe[] { new(null), new(null, "--"), new(null, "--") { Place = Place.First } }
            .SelectMany(Fill)
            .FirstOrDefault(one => one.Result.Outcome == Outcome.Success)
            .Line;

    /// <summary>The lines that worked, with what they gave. There are several where a rule leaves a choice.</summary>
    public IEnumerable<(Line Line, ParseResult Result)> Fill(Probe probe)
    {
        var waiting = new Queue<CommandInput[]>([
            [],
        ]);
        for (var tries = 0; tries < MostTries + pair.Inputs.Length && waiting.TryDequeue(out var added); tries++)
        {
            var line = LineOf(probe, added);
            var result = pair.Old.Parse(line);
            if (result.Outcome == Outcome.Help && IsBare(line) && probe.Variables.Count > 0)
            {
                // The variables are read only in a line that runs the command.
                probe = probe with
                {
                    Words = ["--"],
                };
                waiting.Enqueue(added);
            }
            else if (result.Outcome != Outcome.Mistakes)
            {
                yield return (line, result);
            }
            else if (result.Reached == pair.Was && result.Mistakes.All(IsAboutAbsence))
            {
                var options = result.Mistakes.Select(mistake => Supplies(mistake, probe, added)).ToArray();
                var sure = options.Where(one => one.Length == 1).Select(one => one[0]).Distinct().ToArray();
                foreach (var more in sure.Length > 0 ? [sure] : options[0].Select(one => new[] { one }))
                {
                    waiting.Enqueue([.. added, .. more]);
                }
            }
        }
    }

    private static bool IsAboutAbsence(Mistake mistake) => mistake.Facts is MissingInput or NoneGiven;

    /// <summary>The inputs of which one would mend the mistake.</summary>
    private CommandInput[] Supplies(Mistake mistake, Probe probe, CommandInput[] added) =>
        [
            .. (mistake.Facts is NoneGiven none ? none.Inputs : [mistake.Input!])
                .SelectMany(input => input.Handle is FlagGroup ? pair.Was.MembersOf(input) : [input])
                .Select(input => input.Handle is Arg ? NextPositional(input, probe, added) : input)
                .OfType<CommandInput>()
                .Except(added),
        ];

    /// <summary>Words fill the positionals in order. Before a probe that is last, they start at the first.</summary>
    private CommandInput? NextPositional(CommandInput missing, Probe probe, CommandInput[] added)
    {
        var section = missing.Definition.IsAfterDoubleDash ? pair.Was.Trailing : pair.Was.Positionals;
        var followsProbe = probe.Place != Place.Last && missing.Definition.IsRequired;
        return followsProbe ? missing : section.Except(added).FirstOrDefault();
    }

    private Line LineOf(Probe probe, CommandInput[] added)
    {
        var flags = Words(input => input.Handle is Flag);
        var words = Words(pair.Was.Positionals.Contains);
        var trailing = Words(pair.Was.Trailing.Contains);
        var endsFlags = probe.Words.Contains("--");
        string[] rest = trailing is [] || endsFlags ? trailing : ["--", .. trailing];
        return new(
            probe.Place switch
            {
                Place.BeforeCommand => [.. probe.Words, .. Bare.Words, .. words, .. flags, .. rest],
                Place.First when endsFlags => [.. Bare.Words, .. flags, .. probe.Words, .. words, .. rest],
                Place.First => [.. Bare.Words, .. probe.Words, .. words, .. flags, .. rest],
                _ => [.. Bare.Words, .. words, .. flags, .. probe.Words, .. rest],
            },
            probe.Variables
        );

        string[] Words(Func<CommandInput, bool> isWanted) =>
            [.. added.Where(isWanted).OrderBy(input => input.Index).SelectMany(input => pair.Mention(input))];
    }
}
