using Argot.Definition;
using Argot.Parsing.Variables;
using Argot.Text;

namespace Argot.Testing.Compatibility;

/// <summary>Tries the variables that a command read, alone and against each other.</summary>
internal sealed class VariableProbes(CommandPair pair, CommandInput flag)
{
    private readonly string label = pair.LabelOf(flag);
    private readonly string[] names = [.. VariableNames.All(pair.Was, flag)];
    private readonly string[] texts = TextsOf(pair, flag);
    private readonly string? setting = pair.IsChanged(flag) ? null : pair.Changed(Keys.EnvPrefixes);

    public static IEnumerable<Probe> For(CommandPair pair) =>
        pair.KeptFlags.Select(flag => new VariableProbes(pair, flag))
            .SelectMany(probes => probes.Alone().Concat(probes.Negated()).Concat(probes.WithOthers()))
            .Concat(Unknown(pair));

    private static string[] TextsOf(CommandPair pair, CommandInput flag)
    {
        var times = flag.Type.Separator is null ? 1 : pair.LeastOf(flag);
        return flag.Type.Kind == FlagKind.Counter
            ? [$"{pair.LeastOf(flag)}", $"{pair.LeastOf(flag) + 1}", "0"]
            : Array.ConvertAll(pair.SamplesOf(flag), value =>
                string.Join(flag.Type.Separator, Enumerable.Repeat(CommandPair.TextOf(flag, value), times))
            );
    }

    /// <summary>Under a prefix that is new, or newly checked, a variable that means nothing is now a mistake.</summary>
    private static IEnumerable<Probe> Unknown(CommandPair pair)
    {
        var setting = pair.Changed(Keys.AllowUnknownEnv) ?? pair.Changed(Keys.EnvPrefixes);
        var ofFlags = pair
            .Flags.Where(flag => setting is not null || pair.IsChanged(flag))
            .Select(pair.Successor)
            .OfType<CommandInput>()
            .SelectMany(flag => VariableNames.StemsOf(pair.Now, flag));
        var ofApp = VariableSettings.StemsOf(null, pair.Now.App.Grammar.Variables);
        var stems = setting is null ? ofFlags.Except(ofApp) : ofApp.Union(ofFlags);
        return stems.Select(stem =>
            new Probe(null) { Variables = new() { [stem + "UNRELATED"] = "1" }, Setting = setting }
        );
    }

    private IEnumerable<Probe> Alone() =>
        from name in names
        let longer = name.Replace(VariableSettings.DefaultStem, VariableSettings.LongDefaultStem)
        from spelling in new[] { name, longer }.Distinct()
        from text in texts
        select With(spelling, text) with { Aspect = name, Simpler = [OnTheLine(name, text)] };

    private IEnumerable<Probe> Negated() =>
        from stem in VariableNames.StemsOf(pair.Was, flag)
        from name in flag.Definition.IsNegatable ? flag.Definition.Names!.All : []
        select With($"{stem}NO_{Names.Snake(name)}", "true") with
        {
            Aspect = stem + Names.Snake(name),
            Simpler = [new(label, "--no-" + name)],
        };

    private IEnumerable<Probe> WithOthers()
    {
        foreach (var name in names)
        {
            Probe[] simpler = [With(name, texts[0]), OnTheLine(name, texts[0])];
            foreach (var rival in names.Where(rival => rival != name))
            {
                var both = With(name, texts[0]);
                both.Variables[rival] = texts[1 % texts.Length];
                yield return both with { Simpler = [.. simpler, With(rival, both.Variables[rival])] };
            }

            // Another flag that reads the variable may refuse its value, unless that flag is on the line.
            var sharing = pair.Flags.Where(other =>
                other != flag && VariableNames.Rank(pair.Was, other, name, out _) != VariableNames.NoRank
            );
            if (sharing.SelectMany(other => pair.Mention(other)).ToArray() is [_, ..] words)
            {
                yield return simpler[0] with { Words = words, Aspect = name, Simpler = simpler };
            }
        }
    }

    private Probe With(string variable, string text) =>
        new(label) { Variables = new() { [variable] = text }, Setting = setting };

    /// <summary>The same value, given by the name that the variable is made of.</summary>
    private Probe OnTheLine(string variable, string text)
    {
        var name = Array.Find(pair.Old[flag].Contract.Names, name =>
            variable.EndsWith("_" + Names.Snake(Names.Undashed(name)), StringComparison.Ordinal)
        );
        return new(label, pair.Attached(name ?? pair.NameOf(flag), text));
    }
}
