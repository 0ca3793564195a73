namespace Argot.Testing.Compatibility;

/// <summary>Has both versions of a command read every probe, and reports where they differ.</summary>
internal sealed class CommandTrial(CommandPair pair, LineFiller filler, BreakList breaks, bool onlyGlobalsChanged)
{
    /// <summary>What differs in the shortest lines. It does in all others, and must not hide what they show.</summary>
    private readonly HashSet<Difference> common = [];

    public void Run()
    {
        foreach (var (line, was) in filler.Fill(new(null)).Concat(filler.Fill(new(null, "--")).Take(1)))
        {
            var found = DifferencesOf(line, was).FindAll(common.Add);

            // A word that is refused, or goes to another input, upsets those after it.
            var first = found.Find(one => one.Kind is not (DifferenceKind.Missing or DifferenceKind.Default));
            foreach (
                var one in found.Where(one =>
                    one == first || one.Kind is DifferenceKind.Missing or DifferenceKind.Default
                )
            )
            {
                Report(new(null), one, line);
            }
        }

        foreach (var probe in Probes().Where(probe => !IsSettled(probe)))
        {
            foreach (var (line, difference) in Try(probe))
            {
                Report(probe, difference, line);
            }
        }
    }

    // An unknown variable is looked for in every command, so in a large app each needless try of one is slow.
    private bool IsSettled(Probe probe) =>
        (probe is { Variables.Count: > 0, Setting: { } setting } && breaks.Has(new(null, null, setting)))
        || probe.Simpler.SelectMany(Try).Any();

    private IEnumerable<(Line, Difference)> Try(Probe probe) =>
        from filled in filler.Fill(probe)
        where !IsSetAside(probe, filled.Result)
        let difference = DifferencesOf(filled.Line, filled.Result).Find(one => !common.Contains(one))
        where difference is not null
        select (filled.Line, difference);

    /// <summary>Whether a flag's variable gave way to a rival that the line needs, so that it meant nothing.</summary>
    private static bool IsSetAside(Probe probe, ParseResult was) =>
        probe is { Variables.Count: > 0, Subject: not null }
        && !Array.Exists(was.States, state => state.Source?.Kind == SourceKind.Environment);

    private IEnumerable<Probe> Probes()
    {
        var taken = NameProbes.TakenWords(pair).ToArray();

        // A global flag reaches a command's own flags only by its names, variables and rules, which have their probes.
        var flags = pair.Flags.Where(flag => flag.IsGlobal || !onlyGlobalsChanged || taken.Length > 0).ToArray();
        return NameProbes
            .For(pair, flags)
            .Concat(WordProbes.For(pair, taken))
            .Concat(pair.KeptFlags.Intersect(flags).SelectMany(flag => new FlagProbes(pair, flag).All(taken)))
            .Concat(RelationProbes.For(pair))
            .Concat(VariableProbes.For(pair));
    }

    private List<Difference> DifferencesOf(Line line, ParseResult was)
    {
        // A branch that showed its help may become a command.
        var isNewCommand = !pair.Was.Node.IsRunnable && pair.Now.Node.IsRunnable && filler.IsBare(line);
        return was.Reached != pair.Was || isNewCommand ? [] : new Differences(pair, was, pair.New.Parse(line)).Find();
    }

    private void Report(Probe probe, Difference difference, Line line)
    {
        var label = difference.Input ?? probe.Subject;
        var isGone = Array.Exists(pair.Inputs, input => pair.LabelOf(input) == label && pair.Successor(input) is null);
        var isOwn = label == probe.Subject && difference.Kind is not (DifferenceKind.Missing or DifferenceKind.Default);
        var aspect = difference switch
        {
            _ when isGone => "gone",
            _ when isOwn && probe.Aspect is { } own => own,
            { Mistake: MistakeKind.ConflictingFlags } or { Kind: DifferenceKind.Missing } => difference.What,
            _ => $"{difference.Kind} {difference.Mistake}",
        };
        var isOfApp = probe.Setting is not null && !isGone && difference.Kind != DifferenceKind.Default;
        var key = BreakList.KeyOf(pair, label, aspect);
        if (isOfApp && !breaks.Claim(key))
        {
            return;
        }

        // A mistake's message names the input that suffers, which leaves room for the one that is the cause.
        var shown = difference.Mistake is null || isGone ? label : probe.Subject ?? label;
        breaks.Add(isOfApp ? new(null, null, probe.Setting!) : key, pair.Was, difference.What, line, true, shown);
    }
}
