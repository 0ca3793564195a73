using Argot.Collections;
using Argot.Definition;

namespace Argot.Parsing.Results;

/// <summary>The parts of a result that most parses do not have. Kept apart, they cost those parses no memory.</summary>
internal sealed class RareParts
{
    public GrowingArray<Mistake>? Mistakes;
    public GrowingArray<string>? Extra;
    public GrowingArray<string>? Ignored;

    /// <summary>Each finds the warnings of one source. That can be costly, so only a run asks.</summary>
    public GrowingArray<Func<Warning[]>>? Warnings;

    /// <summary>Each place in which a source looked for a file.</summary>
    public GrowingArray<Search>? Searches;

    /// <summary>Each unknown flag's name, then its value or null.</summary>
    public GrowingArray<string?>? Unknown;
    public GrowingArray<string>? UnknownTokens;
    public string[]? DoubleDash;

    /// <summary>How many tokens at the end of <see cref="DoubleDash"/> no positional took.</summary>
    public int LeftAfterDoubleDash;
    public string? Alias;

    /// <summary>The last list that took all the values after it.</summary>
    public CommandInput? GreedyList;

    /// <summary>The secrets as their sources wrote them, which a converted value may no longer tell.</summary>
    public GrowingArray<SecretMention>? SecretMentions;

    /// <summary>After response files are expanded, where each token came from.</summary>
    public TokenPlaces? TokenPlaces;

    // The public views, made once.
    public IReadOnlyList<Mistake>? MistakesView;
    public IReadOnlyList<string>? ExtraView;
    public IReadOnlyList<string>? UnknownTokensView;
    public IReadOnlyList<string>? IgnoredView;
    public IReadOnlyDictionary<string, IReadOnlyList<Union<string, bool>>>? UnknownView;
}
