using Argot.Definition;
using Argot.Parsing.Results;

namespace Argot.Testing.Compatibility;

internal enum DifferenceKind
{
    /// <summary>The line no longer runs its command, or shows its help.</summary>
    Route,
    Refused,
    Missing,
    Value,
    Default,
}

/// <summary>One way in which the new version reads a line otherwise.</summary>
internal sealed record Difference(DifferenceKind Kind, string? Input, string What, MistakeKind? Mistake = null);

/// <summary>Compares what the two versions make of one line.</summary>
internal sealed class Differences(CommandPair pair, ParseResult was, ParseResult now)
{
    public List<Difference> Find()
    {
        if (OfRoute() is { } route)
        {
            return [new(DifferenceKind.Route, null, route)];
        }

        if (was.Outcome != Outcome.Success)
        {
            return [];
        }

        // After some mistakes the parser stops, and leaves the values unfinished.
        if (Array.Exists(now.States, state => state.Stage == InputStage.Collecting))
        {
            return [.. now.Mistakes.Select(OfMistake)];
        }

        var inputs = pair.Inputs.Select(OfInput).OfType<Difference>();
        var strays = CommandPair
            .InputsOf(now.Reached)
            .Where(input => IsGiven(now, input) && pair.Predecessor(input) is null);
        var taken = strays.Select(input => new Difference(
            DifferenceKind.Value,
            pair.New[input].Contract.Label,
            "it now takes a part of this line"
        ));
        return
        [
            .. now.Mistakes.Select(OfMistake).Concat(taken).Concat(inputs).Concat(OfRest()).OrderBy(one => one.Kind),
        ];
    }

    private static bool IsGiven(ParseResult result, CommandInput input) => result.States[input.Index].IsGiven;

    private static string Shown(Outcome outcome) => outcome == Outcome.Help ? "help" : "the version";

    private static string Worded(Mistake mistake) =>
        (mistake.Kind == MistakeKind.InvalidValue ? mistake.ToString() : mistake.Message).ReplaceLineEndings(" ");

    private string? OfRoute()
    {
        var lost = now.Mistakes.FirstOrDefault(mistake =>
            mistake.Kind is MistakeKind.UnknownCommand or MistakeKind.MissingCommand || mistake.Facts is MisplacedFlag
        );
        return (was.Outcome, now.Outcome) switch
        {
            (Outcome.Help, Outcome.Help) or (Outcome.Version, Outcome.Version) => null,
            (Outcome.Help or Outcome.Version, _) => $"this no longer shows {Shown(was.Outcome)}",
            (_, Outcome.Help or Outcome.Version) => $"this now shows {Shown(now.Outcome)}, and runs nothing",
            _ when lost is not null => $"this now fails: {Worded(lost)}",
            _ when now.Reached.Definition != pair.Now.Definition =>
                $"this now goes to '{(now.Reached.Node.Default ?? now.Reached.Node).Invocation}'",
            _ => null,
        };
    }

    private Difference OfMistake(Mistake mistake)
    {
        var label = mistake.Input switch
        {
            null => pair.Flags.Select(flag => pair.Old[flag].Contract).FirstOrDefault(HasName)?.Label,
            { Handle: FlagGroup } group => group.Definition.Name,
            var input => pair.Predecessor(input) is { } old ? pair.LabelOf(old) : pair.New[input].Contract.Label,
        };
        if (mistake.Facts is NoneGiven none)
        {
            label = string.Join(", ", none.Inputs.Select(input => input.Label));
        }

        var kind = mistake.Facts is MissingInput or NoneGiven ? DifferenceKind.Missing : DifferenceKind.Refused;
        return new(kind, label, $"this now fails: {Worded(mistake)}", mistake.Kind);

        bool HasName(InputContract flag) =>
            mistake.Kind == MistakeKind.UnknownFlag && flag.Names.Contains(mistake.Text);
    }

    private Difference? OfInput(CommandInput input)
    {
        var label = pair.LabelOf(input);
        if (pair.Successor(input) is not { } later)
        {
            return IsGiven(was, input) ? new(DifferenceKind.Value, label, "it is gone, and gets no value") : null;
        }

        if (now.States[later.Index].IsBroken || now.Mistakes.Any(mistake => mistake.Input == later))
        {
            return null;
        }

        var (before, after) = (Held.By(pair.Old, was, input), Held.By(pair.New, now, later));
        var isDefault = !before.IsGiven && !after.IsGiven && IsGiven(was, input) == IsGiven(now, later);
        if (before.IsKeptBy(after) && IsGiven(was, input) == IsGiven(now, later))
        {
            return null;
        }

        var withTypes = before.Show(withTypes: false) == after.Show(withTypes: false);
        var (old, current) = (before.Show(withTypes), after.Show(withTypes));
        return (isDefault, IsGiven(now, later)) switch
        {
            (true, _) => new(DifferenceKind.Default, label, $"its default was {old}, and is now {current}"),
            (_, false) => new(DifferenceKind.Value, label, $"it got {old}, and is now not given"),
            _ when !IsGiven(was, input) => new(
                DifferenceKind.Value,
                label,
                $"it was not given, and now gets {current}"
            ),
            _ => new(DifferenceKind.Value, label, $"it got {old}, and now gets {current}"),
        };
    }

    private IEnumerable<Difference> OfRest()
    {
        if (!was.UnknownAsTyped.SequenceEqual(now.UnknownAsTyped))
        {
            yield return new(DifferenceKind.Value, null, "the unknown flags that it collects are now others");
        }

        if (!was.Extra.SequenceEqual(now.Extra) || !was.DoubleDash.SequenceEqual(now.DoubleDash))
        {
            yield return new(DifferenceKind.Value, null, "its extra arguments are now others");
        }
    }
}
