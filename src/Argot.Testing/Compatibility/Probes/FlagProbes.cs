using Argot.Definition;
using Argot.Text;

namespace Argot.Testing.Compatibility;

/// <summary>Tries the values of one flag, and each way of giving them.</summary>
internal sealed class FlagProbes(CommandPair pair, CommandInput flag)
{
    private readonly string name = pair.NameOf(flag);
    private readonly string text = CommandPair.TextOf(flag, pair.SampleOf(flag));

    public IEnumerable<Probe> All(Probe[] takenWords) =>
        [.. Values(takenWords), .. Delimited(), .. Repeated(), .. BesideWords(), .. AmongCommandWords()];

    private Probe With(params string[] words) => new(pair.LabelOf(flag), [.. pair.Padding(flag), .. words]);

    private IEnumerable<Probe> Values(Probe[] takenWords)
    {
        foreach (
            var (value, aspect) in ValueProbes.For(pair, flag, all: takenWords.Length > 0 || flag.Type.IsSwitchable)
        )
        {
            yield return With(name, CommandPair.TextOf(flag, value)) with
            {
                Aspect = aspect,
            };
            yield return With(pair.Attached(name, CommandPair.TextOf(flag, value))) with
            {
                Aspect = aspect,
            };
        }

        foreach (var word in takenWords)
        {
            yield return With([name, .. word.Words]) with
            {
                Subject = word.Subject ?? pair.LabelOf(flag),
                Setting = word.Setting,
            };
        }

        yield return With(name);
        yield return With(name, "--dashed");
        foreach (
            var separator in new[] { pair.Old[flag], pair.Later(flag) }.Select(one => one.Settings.Text(Keys.Separator))
        )
        {
            string[] lists = separator is null
                ? []
                : [text + separator + text, $"{text}{separator} {text}", text + separator];
            foreach (var list in lists)
            {
                yield return With(pair.Attached(name, list));
            }
        }

        string[] pairs = ["key", "key=true", $"key.inner={pair.SampleOf(flag)}", $"key.={pair.SampleOf(flag)}"];
        foreach (var entry in flag.Type.Kind == FlagKind.Map ? pairs : [])
        {
            yield return With(name, entry);
            yield return With($"{name}.{entry}");
        }
    }

    private IEnumerable<Probe> Delimited()
    {
        var setting = pair.Changed(Keys.Delimiters);
        foreach (var one in pair.Old[flag].Contract.Names.Intersect(pair.Later(flag).Contract.Names))
        {
            foreach (var delimiter in CommandPair.DelimitersOf(pair.Old).Union(CommandPair.DelimitersOf(pair.New)))
            {
                var longForm = "--" + Names.Undashed(one);
                yield return With(one + delimiter + text) with
                {
                    Setting = setting,
                };
                yield return With(longForm + delimiter + text) with
                {
                    Setting = setting,
                };
                yield return With($"{longForm}.key{delimiter}{pair.SampleOf(flag)}") with
                {
                    Setting = setting,
                };
            }

            yield return With(one + text);
        }
    }

    private IEnumerable<Probe> Repeated()
    {
        var (label, samples) = (pair.LabelOf(flag), pair.SamplesOf(flag));
        var setting = pair.Changed(Keys.RefuseRepeats);
        var second = flag.Type.TakesValue ? samples.ElementAtOrDefault(1) : null;
        yield return new(label, [.. pair.Mention(flag), .. pair.Mention(flag, second, 1)]) { Setting = setting };
        foreach (var count in ValueProbes.Counts(pair, flag))
        {
            yield return new(label, pair.Mention(flag, null, count));
            yield return new(label, [name, .. Enumerable.Repeat(text, count)]);
            yield return new(label, pair.Attached(name, $"{count}"));
        }
    }

    /// <summary>A word after a flag may have been a positional and be its value now, or the other way round.</summary>
    private IEnumerable<Probe> BesideWords()
    {
        var setting = pair.Changed(Keys.AllowSwitchValues);
        string[] words = [.. pair.Was.Positionals.Select(pair.SampleOf).Append("value").Distinct()];
        for (var filled = 0; filled <= pair.Was.Positionals.Length; filled++)
        {
            string[] before = [.. pair.Was.Positionals.Take(filled).SelectMany(input => pair.Mention(input))];
            yield return With([.. before, name, "true"]) with
            {
                Place = Place.First,
                Setting = setting,
            };
            yield return With([.. before, name, "false"]) with
            {
                Place = Place.First,
                Setting = setting,
            };
            var isOpen = pair.Later(flag).Handle.Definition.Type.IsSwitchable && pair.IsChanged(flag);
            foreach (var word in isOpen ? words.Union(Candidates.For(pair.Old[flag], pair.Later(flag))) : words)
            {
                yield return With([.. before, name, word]) with
                {
                    Place = Place.First,
                };
                yield return With([.. before, name, text, word]) with
                {
                    Place = Place.First,
                };
            }
        }

        // With DashValues, these are its value.
        yield return With(name, "--");
        yield return With(name, "--", "value");
        foreach (var other in pair.Flags.Where(other => other != flag).Take(3))
        {
            yield return With([name, .. pair.Mention(other)]);
        }
    }

    private IEnumerable<Probe> AmongCommandWords()
    {
        if (flag.IsGlobal)
        {
            yield return new(pair.LabelOf(flag), pair.Mention(flag)) { Place = Place.BeforeCommand };
            yield return With(name, text) with
            {
                Place = Place.BeforeCommand,
            };
            yield return With(name) with
            {
                Place = Place.BeforeCommand,
            };
        }
        else if (pair.Successor(flag) is { IsGlobal: true })
        {
            // The flag ended the search for a command, so that the next word was a value.
            foreach (var link in pair.Now.Node.Children?.Links() ?? [])
            {
                yield return new(pair.LabelOf(flag), [.. pair.Mention(flag), link.Word]) { Place = Place.First };
            }
        }
    }
}
