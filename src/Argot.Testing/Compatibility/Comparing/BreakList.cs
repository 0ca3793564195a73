using Argot.Definition;

namespace Argot.Testing.Compatibility;

/// <summary>What tells one break from another. Many lines show the same one.</summary>
/// <param name="Command">The command, or null for what all commands share.</param>
/// <param name="Input">The label of the input.</param>
/// <param name="Aspect">What about it has changed.</param>
internal sealed record BreakKey(string? Command, string? Input, string Aspect);

/// <summary>The breaks, each with the first line that showed it.</summary>
internal sealed class BreakList(string program)
{
    private readonly HashSet<BreakKey> keys = [];

    public List<Break> Found { get; } = [];

    public static BreakKey KeyOf(CommandPair pair, string? label, string aspect)
    {
        var isGlobal = Array.Exists(pair.Old.Contract.Globals.Flags, flag => flag.Label == label)
            ? Array.Exists(pair.Inputs, input => pair.LabelOf(input) == label && input.IsGlobal)
            : pair.Now.Inputs.Any(input => input.IsGlobal && input.Label == label && pair.Predecessor(input) is null);
        return new(isGlobal ? null : NameOf(pair.Was), label, aspect);
    }

    public bool Has(BreakKey key) => keys.Contains(key);

    /// <summary>Takes a key, and says whether it was free.</summary>
    public bool Claim(BreakKey key) => keys.Add(key);

    public bool HasAny(BreakKey like) => keys.Any(key => key.Command == like.Command && key.Input == like.Input);

    public void Add(BreakKey key, BuiltCommand command, string what, Line line, bool isProven, string? input = null)
    {
        // Two aspects can fail with one message, as the names of a flag do whose value is now refused.
        if (keys.Add(key) && keys.Add(key with { Aspect = "said " + what }))
        {
            Found.Add(new(NameOf(command), input ?? key.Input, what, line.Show(program), isProven ? line : null));
        }
    }

    private static string NameOf(BuiltCommand command) => (command.Node.Default ?? command.Node).Invocation;
}
