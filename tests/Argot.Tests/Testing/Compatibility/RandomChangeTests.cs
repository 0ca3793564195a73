using System.Globalization;
using Argot.Testing.Compatibility;
using Xunit.Abstractions;

namespace Argot.Tests.Testing.Compatibility;

/// <summary>
/// Holds the check against real apps: a random definition, one random change, and random lines.
/// <c>ARGOT_COMPATIBILITY_SEEDS</c> sets how many.
/// </summary>
public class RandomChangeTests(ITestOutputHelper output)
{
    private const int LinesPerSeed = 250;

    [Fact]
    public void A_change_that_breaks_a_line_is_reported_with_a_true_example_and_a_harmless_one_is_not()
    {
        var wanted = Environment.GetEnvironmentVariable("ARGOT_COMPATIBILITY_SEEDS") ?? "300";
        var seeds = int.Parse(wanted, CultureInfo.InvariantCulture);
        var trials = Enumerable.Range(0, seeds).Select(Try).ToArray();
        var (broken, harmless) = (trials.Count(one => one.BreaksALine), trials.Count(one => one.IsHarmless));
        var kinds = trials.Where(one => one.BreaksALine).DistinctBy(one => one.Change).Count();
        output.WriteLine(
            $"{seeds} changes and {trials.Sum(one => one.Lines)} working lines: {broken} of {kinds} kinds broke "
                + $"one, {harmless} were harmless for certain, and {trials.Sum(one => one.Examples)} examples were true"
        );

        var faults = trials.Select(one => one.Fault).OfType<string>().ToArray();
        Assert.True(
            faults is [],
            $"{faults.Length} faults:\n{string.Join("\n\n", faults.OrderBy(fault => fault.Length).Take(10))}"
        );
        Assert.InRange(broken, seeds / 5, seeds);
        Assert.InRange(harmless, seeds / 10, seeds);
        Assert.InRange(kinds, 18, 100);
    }

    private static Trial Try(int seed)
    {
        var random = new Random(seed);
        var sketch = new Sketch { Commands = [new() { Path = seed % 2 == 0 ? "" : "add" }] };
        for (var step = random.Next(2, 22); step > 0; step--)
        {
            sketch = Change(sketch, random, grows: step % 3 == 0).Sketch;
        }

        var (changed, change, isHarmless) = Change(sketch, random, grows: false);
        var (was, now) = (new SketchedApp(sketch), new SketchedApp(changed));
        var (before, after) = (CompatibilityCheck.TextOf(was.App), CompatibilityCheck.TextOf(now.App));
        var (kept, current) = (CompatibilityCheck.ReplicaOf(before), CompatibilityCheck.ReplicaOf(after));
        var breaks = new BreakFinder(kept, current, []).Find();
        var lines = new RandomLines(sketch, was.App.ToDescription(), random);
        var working = Enumerable
            .Range(0, LinesPerSeed)
            .Select(_ => lines.Next())
            .Select(line => new Line(line.Words, line.Variables))
            .Where(line => was.App.Parse(line.Words, line.Variables).Outcome != Outcome.Mistakes)
            .ToArray();
        var broken = Array.Find(working, line => Differs(line, isStrict: false) && !IsOutOfSight(line, was, now));
        var examples = breaks.FindAll(one => one.Proof is not null);
        var fault = (broken, breaks) switch
        {
            ({ } line, []) => $"no break is reported for: {line.Show("tool")}",
            (_, [var first, ..]) when isHarmless => $"it is harmless, but reported:\n{first}",
            _ => examples.Find(one => !Differs(Typed(one.Example), isStrict: true)) is { } untrue
                ? $"an untrue example:\n{untrue}"
                : null,
        };
        fault = fault is null ? null : $"Seed {seed}, {change}: {fault}\nwas {Flat(before)}\nnow {Flat(after)}";
        return new(change, isHarmless, broken is not null, working.Length, examples.Count, fault);

        bool Differs(Line line, bool isStrict)
        {
            var old = was.Meaning(was.App.Parse(line.Words, line.Variables));
            var current = now.Meaning(now.App.Parse(line.Words, line.Variables));
            var retyped = isStrict ? [] : MadeText(sketch, changed);
            return old is not null && (current is null || old.Keys.Union(current.Keys).Except(retyped).Any(HasChanged));

            bool HasChanged(string key) =>
                old.TryGetValue(key, out var one) & current!.TryGetValue(key, out var other)
                    ? one != other
                    : !char.IsDigit(key[0]) || (one ?? other)!.StartsWith("given", StringComparison.Ordinal);
        }
    }

    private static string Flat(string json) => string.Concat(json.Where(letter => letter is not (' ' or '\n' or '"')));

    /// <summary>The inputs that now take plain text. Their handlers get what was typed, in place of a value.</summary>
    private static string[] MadeText(Sketch was, Sketch now)
    {
        return [.. Texts(now).Except(Texts(was))];

        static IEnumerable<string> Texts(Sketch sketch) =>
            from input in sketch.Commands.SelectMany(command => command.Inputs).Concat(sketch.Globals)
            where input.Type.Name == "text" && input.Kind is not (FlagKind.Switch or FlagKind.Counter)
            select $"{input.Id}";
    }

    /// <summary>The lines that the manual says are not guarded.</summary>
    private static bool IsOutOfSight(Line line, SketchedApp was, SketchedApp now)
    {
        var (old, current) = (was.App.Parse(line.Words, line.Variables), now.App.Parse(line.Words, line.Variables));
        var hasSpacedSign = line.Words.SkipLast(1).Any(word => word.EndsWith('='));
        var isStackLikeName = current.Mistakes.Any(mistake =>
            mistake is { Kind: MistakeKind.UnknownFlag, Text: ['-', not '-', _, ..] }
        );
        var hasIdleVariable = line.Variables.Keys.Any(name =>
            !was.Sources(old).Contains(name) && now.Sources(current).Contains(name)
        );
        var isMoreThanHelp = old.Outcome != Outcome.Success && line.Words.Count(word => word is ['-' or '/', ..]) > 1;
        return isMoreThanHelp
            || hasSpacedSign
            || isStackLikeName
            || (hasIdleVariable && line.Variables.Count + line.Words.Length > 1);
    }

    private static Line Typed(string example)
    {
        var words = AppTesting.Split(example);
        var start = Array.IndexOf(words, "tool");
        var pairs = words[..start].Where(word => word != "env").Select(word => word.Split('=', 2));
        return new(words[(start + 1)..], pairs.ToDictionary(pair => pair[0], pair => pair[1]));
    }

    private static (Sketch Sketch, string Name, bool IsHarmless) Change(Sketch sketch, Random random, bool grows)
    {
        while (true)
        {
            var copy = sketch.Copy();
            try
            {
                var (name, isHarmless) = new Changes(copy, random).Apply(grows);
                _ = new SketchedApp(copy);
                return (copy, name, isHarmless);
            }
            catch (InvalidOperationException)
            {
                // The change has nothing to work on, or makes no valid definition.
            }
        }
    }

    private sealed record Trial(
        string Change,
        bool IsHarmless,
        bool BreaksALine,
        int Lines,
        int Examples,
        string? Fault
    );
}
