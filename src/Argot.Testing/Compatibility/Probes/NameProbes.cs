using Argot.Definition;
using Argot.Text;

namespace Argot.Testing.Compatibility;

/// <summary>Tries each spelling of each name: the old must still work, and the new must have been free.</summary>
internal static class NameProbes
{
    public static IEnumerable<Probe> For(CommandPair pair, CommandInput[] oldFlags) =>
        oldFlags.SelectMany(flag => OldNames(pair, flag)).Concat(BuiltIn(pair)).Concat(NewNames(pair));

    /// <summary>The words that were values, and that the new version may take for something else.</summary>
    public static IEnumerable<Probe> TakenWords(CommandPair pair)
    {
        foreach (var (label, name) in NamesOf(pair, pair.Now))
        {
            var bare = Names.Undashed(name);
            if (pair.New.Settings.Has(Keys.SlashFlags))
            {
                var setting = pair.Changed(Keys.SlashFlags);
                yield return new(label, "/" + bare) { Setting = setting };
                yield return new(label, "/no-" + bare) { Setting = setting };
            }

            foreach (var rest in char.IsLetter(bare[0]) ? [] : (string[])["", "0", "00", ".5", "s"])
            {
                yield return new(label, $"-{bare}{rest}");
            }
        }

        if (pair.Changed(Keys.ResponseFiles) is { } files)
        {
            yield return new(null, "@name") { Setting = files };
        }
    }

    private static IEnumerable<Probe> OldNames(CommandPair pair, CommandInput flag)
    {
        var (label, text) = (pair.LabelOf(flag), CommandPair.TextOf(flag, pair.SampleOf(flag)));
        foreach (var name in pair.Old[flag].Contract.Names)
        {
            foreach (var (spelling, isNegation, setting) in Spellings(pair, name))
            {
                string[] mention = (
                    isNegation || !flag.Type.TakesValue,
                    flag.Type.IsSwitchable || text is ['-', ..]
                ) switch
                {
                    (true, _) => [spelling],
                    (_, true) => [pair.Attached(spelling, text)],
                    _ => [spelling, text],
                };
                if (!isNegation || flag.Definition.IsNegatable)
                {
                    yield return new(label, [.. pair.Padding(flag), .. mention]) { Aspect = name, Setting = setting };
                }
            }
        }
    }

    private static IEnumerable<Probe> BuiltIn(CommandPair pair) =>
        from flag in pair.Was.Table.Flags
        where flag.IsBuiltIn
        from name in NamesOf(flag)
        from spelling in Spellings(pair, name)
        where !spelling.IsNegation
        let key = flag == pair.Was.HelpFlag ? Keys.HelpFlag : Keys.VersionFlag
        select new Probe(flag.Label, spelling.Text) { Setting = pair.Changed(key) is null ? spelling.Setting : name };

    private static IEnumerable<Probe> NewNames(CommandPair pair)
    {
        var takesOneDash = pair.New.Settings.Has(Keys.SingleDashNames);
        foreach (var (label, name) in NamesOf(pair, pair.Now))
        {
            foreach (var (spelling, _, setting) in Spellings(pair, name))
            {
                // Whatever long name is added, -name could have been -n with a value. The user is told (F5).
                if (spelling is ['-', not '-', _, ..] && name[1] == '-' && !takesOneDash)
                {
                    continue;
                }

                var bare = new Probe(label, spelling) { Setting = setting };
                yield return bare;
                yield return bare with
                {
                    Words = [spelling, "value"],
                    Simpler = [bare],
                };
            }

            if (takesOneDash && pair.Changed(Keys.SingleDashNames) is { } turnedOn)
            {
                yield return new(label, $"-{Names.Undashed(name)}s") { Setting = turnedOn };
            }
        }
    }

    /// <summary>The names that are new, or all of them if the rules for spelling them have changed.</summary>
    private static IEnumerable<(string Label, string Name)> NamesOf(CommandPair pair, BuiltCommand command)
    {
        Setting[] rules = [Keys.IgnoreFlagCase, Keys.SingleDashNames, Keys.SlashFlags];
        var areAllNew = Array.Exists(rules, rule => pair.Changed(rule) is not null);
        var known = pair.Was.Table.Flags.SelectMany(NamesOf).ToHashSet();
        return from flag in command.Table.Flags
               let old = pair.Predecessor(flag)
               let isNewlyNegatable = flag.Definition.IsNegatable && old?.Definition.IsNegatable != true
               from name in NamesOf(flag)
               where areAllNew || isNewlyNegatable || !known.Contains(name)
               select (old is null ? flag.Label : pair.LabelOf(old), name);
    }

    private static IEnumerable<string> NamesOf(CommandInput flag) =>
        flag.Definition.Names!.All.Select(flag.Definition.Names.Typed);

    private static IEnumerable<(string Text, bool IsNegation, string? Setting)> Spellings(CommandPair pair, string name)
    {
        var bare = Names.Undashed(name);
        yield return (name, false, null);
        foreach (var (word, isNegation) in ((string, bool)[])[(bare, false), ("no-" + bare, true)])
        {
            yield return ("--" + word, isNegation, null);
            yield return ("--" + Names.Camel(word), isNegation, null);
            yield return ("--" + word.ToUpperInvariant(), isNegation, pair.Changed(Keys.IgnoreFlagCase));
            yield return ("--" + Names.Camel(word).ToLowerInvariant(), isNegation, pair.Changed(Keys.IgnoreFlagCase));
            yield return ("-" + word, isNegation, pair.Changed(Keys.SingleDashNames));
            if (pair.Old.Settings.Has(Keys.SlashFlags))
            {
                yield return ("/" + word, isNegation, pair.Changed(Keys.SlashFlags));
            }
        }
    }
}
