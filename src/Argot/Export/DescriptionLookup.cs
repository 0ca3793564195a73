using System.Globalization;

namespace Argot.Export;

/// <summary>The questions that the readers of a description share.</summary>
internal static class DescriptionLookup
{
    public static RuleDescription? Find(this IReadOnlyList<RuleDescription> rules, string name) =>
        rules.FirstOrDefault(rule => rule.Name == name);

    public static bool Has(this IReadOnlyList<RuleDescription> rules, string name) => rules.Find(name) is not null;

    /// <summary>The two limits of a count or a length. With no such rule, they allow everything.</summary>
    public static (int Min, int Max) Limits(this RuleDescription? rule) =>
        rule?.Arguments is [var min, var max]
            ? (int.Parse(min, CultureInfo.InvariantCulture), int.Parse(max, CultureInfo.InvariantCulture))
            : (0, int.MaxValue);

    /// <summary>The values to offer, if a type has only listed ones: those that are shown and allowed.</summary>
    public static IEnumerable<string> Listed(this ValueDescription value)
    {
        var words = value.Choices.Where(choice => !choice.IsHidden).Select(choice => choice.Word);
        var listed = value.Choices.Count > 0 ? words : value.Rules.Find("OneOf")?.Arguments.Distinct() ?? [];

        // The rules of a [Flags] enum are about sums, and not about each word.
        var rules = value.Rules.Where(rule => rule.Name is "OneOf" or "NoneOf" && value.Type != "Flags");
        return listed.Where(word => rules.All(rule => rule.Arguments.Contains(word) == (rule.Name == "OneOf")));
    }

    /// <summary>The path of the command or branch above a path. That of a single word is the root's.</summary>
    public static string ParentOf(string path) => path[..Math.Max(path.LastIndexOf(' '), 0)];

    public static string LastWordOf(string path) => path[(path.LastIndexOf(' ') + 1)..];

    public static IEnumerable<CommandDescription> SubcommandsOf(this AppDescription app, CommandDescription parent) =>
        app.Commands.Where(command => command != parent && ParentOf(command.Path) == parent.Path);
}
