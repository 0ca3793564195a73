using Argot.Definition;

namespace Argot.Testing.Compatibility;

/// <summary>
/// The changes for which no line can be proven to break, because that depends on the author's code, on a file or on
/// the platform. They are judged by the contracts, and in doubt count as breaks.
/// </summary>
internal sealed class UnseenChanges(CommandPair pair, LineFiller filler, BreakList breaks)
{
    public void Report()
    {
        if (!pair.Was.Node.IsRunnable)
        {
            return;
        }

        var plain = filler.Plain();
        var line = plain ?? filler.Bare;
        if (plain is null)
        {
            Add(null, "it has changed, and no line that keeps its rules could be made to try it with", line);
        }

        ReportApp(line);
        ReportCommand(line);
        foreach (var input in pair.Inputs.Where(input => pair.Successor(input) is not null && pair.IsChanged(input)))
        {
            foreach (var what in OfInput(input))
            {
                Add(pair.LabelOf(input), what, LineWith(input) ?? line);
            }
        }

        ReportRelations(line);
    }

    private static bool HasGrown(Settings was, Settings now, Setting key) =>
        (now.Number(key) ?? 0) > (was.Number(key) ?? 0);

    private void Add(string? label, string what, Line line) =>
        breaks.Add(BreakList.KeyOf(pair, label, "unseen " + what), pair.Was, what, line, isProven: false);

    private Line? LineWith(CommandInput input)
    {
        var words = RelationProbes.Mentions(pair, input).First();
        return filler.Fill(new(null, words) { Place = Place.First }).FirstOrDefault().Line;
    }

    private void ReportApp(Line line)
    {
        var (was, now) = (pair.Old.Settings, pair.New.Settings);
        AddIf(pair.Old.Contract.Name != pair.New.Contract.Name, $"the program is now '{pair.New.Contract.Name}'", line);
        AddIf(
            IsDropped(Keys.ResponseFiles),
            "response files are no longer read",
            line with
            {
                Words = [.. filler.Bare.Words, "@args.rsp"],
            }
        );
        AddIf(
            IsDropped(Keys.Configuration) || HasGrown(now, was, Keys.Sources),
            "a source of values, such as configuration, is no longer read",
            line
        );

        bool IsDropped(Setting key) => was.Has(key) && !now.Has(key);

        void AddIf(bool isSo, string what, Line example)
        {
            if (isSo)
            {
                breaks.Add(new(null, null, "unseen " + what), pair.Was, what, example, isProven: false);
            }
        }
    }

    private void ReportCommand(Line line)
    {
        var (was, now) = (pair.Old.ContractOf(pair.Was)!, pair.New.ContractOf(pair.Now)!);
        if (HasGrown(was.Settings, now.Settings, Keys.Checks))
        {
            Add(null, "it has a new check, which may refuse this", line);
        }

        if (was.Settings.Differs(now.Settings, Keys.Ignore))
        {
            var change = now.Settings.Has(Keys.Ignore) ? "may now set words aside" : "no longer sets words aside";
            Add(null, $"an ignore callback {change}", line);
        }

        // Configuration knows a command by its own path, and not by its aliases.
        var isConfigured = pair.Old.Settings.Has(Keys.Configuration) && pair.New.Settings.Has(Keys.Configuration);
        var keeps = was.Path == "" || Letters(was.Path) == Letters(now.Path);
        if (isConfigured && !keeps && pair.Flags.LastOrDefault() is { } flag)
        {
            var key = $"{was.Path.Replace(' ', ':')}:{flag.Definition.Name}";
            Add(null, $"configuration files name it as before, so a key such as '{key}' is no longer read", line);
        }

        static string Letters(string path) => string.Concat(path.Split('-', '_')).ToUpperInvariant();
    }

    private IEnumerable<string> OfInput(CommandInput input)
    {
        var (was, now) = (pair.Old[input], pair.Later(input));
        if (HasGrown(was.Settings, now.Settings, Keys.Checks))
        {
            yield return "it has a new check, which may refuse this";
        }

        if (was.Settings.Differs(now.Settings, Keys.ExpandWildcards))
        {
            var change = now.Settings.Has(Keys.ExpandWildcards) ? "now" : "no longer";
            yield return $"on Windows, a value with * or ? is {change} expanded";
        }

        if (breaks.HasAny(BreakList.KeyOf(pair, pair.LabelOf(input), "")))
        {
            yield break;
        }

        if (
            now.Settings.Number(Keys.MaxCount) is >= ValueProbes.MostValues and var most
            && most < (was.Settings.Number(Keys.MaxCount) ?? (input.Type.AddsUp ? int.MaxValue : 1))
        )
        {
            yield return $"it now takes at most {most} values";
        }

        foreach (var rule in RuleImplication.Unproven(was.Contract.Type, now.Contract.Type))
        {
            yield return $"it has the new rule \"{rule}\", which may refuse a value that worked";
        }

        if (
            was.Type.Parser.Parse(pair.SampleOf(input)) is Values.Refusal
            && !ContractWriter.IsSame(was.Contract.Type, now.Contract.Type)
        )
        {
            yield return "its type has changed, and no value that kept its rules could be made to try it with";
        }
    }

    /// <summary>A value that is secret, or that no user could type, cannot be tried.</summary>
    private void ReportRelations(Line line)
    {
        foreach (var rule in (pair.Now.Relations ?? []).Where(rule => rule.Kind == RelationKind.RequiredIf))
        {
            var (subject, other) = (pair.Predecessor(rule.Subject!), pair.Predecessor(rule.Other));
            var isKnown = (pair.Was.Relations ?? []).Any(old =>
                old.Kind == rule.Kind && old.Subject == subject && old.Other == other
            );
            var isTried = rule.Value is not Unread || subject?.Definition.IsRequired == true;
            if (!isKnown && !isTried && other is not null)
            {
                Add(
                    rule.Subject!.Label,
                    $"it is now required for a value of '{pair.LabelOf(other)}'",
                    LineWith(other) ?? line
                );
            }
        }
    }
}
