using Argot.Definition;

namespace Argot.Testing.Compatibility;

/// <summary>The values and the numbers of values that are worth trying for an input.</summary>
internal static class ValueProbes
{
    /// <summary>The longest list that is tried. <see cref="UnseenChanges"/> compares greater counts.</summary>
    public const int MostValues = 200;

    /// <summary>Each value, with the choice that it is a spelling of.</summary>
    public static IEnumerable<(string Value, string? Aspect)> For(CommandPair pair, CommandInput input, bool all)
    {
        var (was, now) = (pair.Old[input], pair.Later(input));
        string[] words = [.. was.Type.Contract.Variants.SelectMany(type => type.Choices).SelectMany(one => one.Words)];
        var values = all || pair.IsChanged(input) ? Candidates.For(was, now) : pair.SamplesOf(input);
        return values.Select(value => (value, ChoiceOf(value)));

        // The other spellings of a choice that is gone are gone with it.
        string? ChoiceOf(string value) =>
            was.Type.Parser.Parse(value) is { } read and not Values.Refusal && words.Length > 0
                ? was.ItemsOf(read).FirstOrDefault(item => item.Type.Contract.Choices.Length > 0)?.Text
                : null;
    }

    public static IEnumerable<int> Counts(CommandPair pair, CommandInput input) =>
        new[] { pair.Old[input], pair.Later(input) }
            .SelectMany(one => new[] { one.Settings.Number(Keys.MinCount), one.Settings.Number(Keys.MaxCount) })
            .OfType<int>()
            .Where(count => count < MostValues)
            .SelectMany(count => new[] { count, count + 1 })
            .Concat([0, 1, 2])
            .Distinct()
            .Order();
}
