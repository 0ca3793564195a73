using Argot.Definition;
using Argot.Parsing.Results;
using Argot.Text;
using Argot.Values;

namespace Argot.Configuration;

/// <summary>Gives one flag the value, list or map that its keys in one section hold.</summary>
internal sealed class ConfigValue(SourceContext context, ConfigTree tree, CommandInput flag)
{
    private readonly Dictionary<string, ConfigNode> seen = [];

    private bool TakesSeveral => flag.Type.Kind is FlagKind.List or FlagKind.Map || flag.Type.Parser.TakesSeveral;

    public void Set(List<ConfigNode> named, List<ConfigNode> negations)
    {
        // Beside a plain value, a section of the same name is for other code, unless the flag could take it.
        if (named.Exists(entry => entry.IsValue))
        {
            named = named.FindAll(entry => entry.IsValue || (CouldTake(entry) && !tree.IsFlattened));
        }

        var rivals = named.Concat(negations.Where(negation => !named.Exists(entry => Agree(entry, negation)))).ToList();
        if (rivals is not [var first, ..])
        {
            return;
        }

        if (rivals.Skip(1).FirstOrDefault(entry => !AreOneSection(first, entry)) is { } rival)
        {
            ReportRivals(first, rival);
        }
        else if (named.Count == 0)
        {
            MentionRecorder.AddSwitch(context.Given, flag, first.Text, isNegated: true, SourceOf(first));
        }
        else if (first.IsValue)
        {
            MentionRecorder.Add(context.Given, flag, first.Text!, SourceOf(first));
        }
        else
        {
            SetSeveral(first, [.. named.SelectMany(entry => entry.Children).Where(IsSomething)]);
        }
    }

    private static bool IsSomething(ConfigNode node) => node.IsValue || !node.IsEmpty;

    private static bool Agree(ConfigNode entry, ConfigNode negation) =>
        BoolParser.TryRead(entry.Text ?? "", out var isOn)
        && BoolParser.TryRead(negation.Text!, out var isOff)
        && isOn != isOff;

    private static bool AreOneSection(ConfigNode first, ConfigNode second) =>
        !first.IsValue && !second.IsValue && string.Equals(first.Key, second.Key, StringComparison.OrdinalIgnoreCase);

    // A flat format gives an array the keys 0, 1 and so on, so only its values tell it from a map with such keys.
    private static bool IsPair(ConfigNode node) =>
        node is { IsPath: true, HasIndex: true, Text: { } text } && text.Contains('=');

    private bool CouldTake(ConfigNode section) =>
        flag.Type.Kind == FlagKind.Map || (flag.Type.Kind == FlagKind.List && !section.HasNamedKeys);

    private void SetSeveral(ConfigNode owner, List<ConfigNode> items)
    {
        if (flag.Type.Kind == FlagKind.Map && owner.Kind == ConfigKind.Section && !items.TrueForAll(IsPair))
        {
            items.ForEach(item => SetEntries(item, [], SourceOf(owner)));
        }
        else if (TakesSeveral && items.TrueForAll(item => item is { IsValue: true, HasIndex: true }))
        {
            SetElements(items, SourceOf(owner));
        }
        else
        {
            Report(owner, TakesSeveral ? context.Wording.NotAList : context.Wording.NotOneValue);
        }
    }

    private void SetElements(List<ConfigNode> items, Source source)
    {
        var ordered = items
            .OrderBy(item => item.Key.TrimStart('0').Length)
            .ThenBy(item => item.Key.TrimStart('0'), StringComparer.Ordinal);
        foreach (var item in ordered.Where(item => IsFirst(item.Key, item)))
        {
            MentionRecorder.Add(context.Given, flag, item.Text ?? "", source);
        }
    }

    private void SetEntries(ConfigNode node, string[] above, Source source)
    {
        var isNested = flag.Type is NestedMapType;
        string[] keys = [.. above, .. isNested && node.IsPath ? node.Key.Split('.', ':') : [node.Key]];
        if (!node.IsValue)
        {
            node.Children.ForEach(child => SetEntries(child, keys, source));
        }
        else if (node.Text is { } text && IsFirst(string.Join(isNested ? '\0' : '.', keys), node))
        {
            // The JSON provider writes its booleans with a capital, and so do many who write INI.
            var isBoolean =
                node.Kind == ConfigKind.Bare && text is "True" or "False" && (isNested || tree.IsFlattened);
            var entry = new MapEntry(keys, isBoolean ? text.ToLowerInvariant() : text, node.Kind == ConfigKind.Text);
            MentionRecorder.AddEntry(context.Given, flag, entry, source);
        }
    }

    /// <summary>Whether no earlier node has taken this place in the list or map. If one has, reports that.</summary>
    private bool IsFirst(string place, ConfigNode node)
    {
        if (seen.TryAdd(place, node))
        {
            return true;
        }

        ReportRivals(seen[place], node);
        return false;
    }

    private void ReportRivals(ConfigNode first, ConfigNode second)
    {
        var wording = context.Wording;
        var reason = Wording.Fill(wording.RivalKey, SafeText.Value(tree.PathOf(first)));
        var isRepeat = first.Path == second.Path && first.Line > 0;
        Report(second, isRepeat ? Wording.Fill(wording.AtLine, $"{first.Line}", reason) : reason);
    }

    private void Report(ConfigNode node, string reason) => context.Report(SourceOf(node), reason, (Flag)flag.Handle);

    private Source SourceOf(ConfigNode node) => Source.Configuration(tree.PathOf(node), tree.File);
}
