namespace Argot;

/// <summary>
/// Defines one command. It is handed to the callback of <see cref="App.Command"/> or <see cref="App.Root"/>.
/// </summary>
public sealed partial class CommandBuilder
{
    private bool isBuilt;

    internal CommandBuilder(string name) => Name = name;

    /// <summary>The command's whole path, such as <c>remote add</c>. The root's is empty.</summary>
    public string Name { get; }

    internal Bag<Input> Inputs { get; } = new();

    internal Bag<Func<ParseResult, string?>>? Checks { get; private set; }

    internal Func<Token, TokenAction>? Ignorer { get; private set; }

    internal bool CollectsUnknownFlags { get; private set; }

    internal bool AllowsExtraArguments { get; private set; }

    internal bool IsStandalone { get; private set; }

    /// <summary>Adds flags, positionals, groups and sets. Help and prompts keep their order.</summary>
    public CommandBuilder With(params Input[] inputs)
    {
        foreach (var input in inputs)
        {
            ArgumentNullException.ThrowIfNull(input);
            Open().Inputs.Add(input);
        }

        return this;
    }

    /// <summary>
    /// Adds a rule across the command's values. It runs once all of them are valid, and sees the defaults too.
    /// </summary>
    /// <param name="check">Returns what is wrong, or null.</param>
    public CommandBuilder Check(Func<ParseResult, string?> check)
    {
        (Open().Checks ??= new()).Add(check);
        return this;
    }

    /// <summary>
    /// Shows each token up to and including <c>--</c>, except command words and flags' values, to a callback that can
    /// set it aside in <see cref="ParseResult.Ignored"/>.
    /// </summary>
    public CommandBuilder Ignore(Func<Token, TokenAction> decide)
    {
        Open().Ignorer = decide;
        return this;
    }

    /// <summary>Keeps unknown flags in <see cref="ParseResult.Unknown"/>, in place of reporting them.</summary>
    public CommandBuilder CollectUnknownFlags()
    {
        Open().CollectsUnknownFlags = true;
        return this;
    }

    /// <summary>Keeps left-over values in <see cref="ParseResult.Extra"/>, in place of reporting them.</summary>
    public CommandBuilder AllowExtraArguments()
    {
        Open().AllowsExtraArguments = true;
        return this;
    }

    /// <summary>
    /// Marks a command that serves the tool itself, as <c>completions</c> does. It needs no global flag, reads no
    /// variables or other sources, and runs without the app's middleware and prompts.
    /// </summary>
    public CommandBuilder Standalone()
    {
        Open().IsStandalone = true;
        return this;
    }

    internal void Close() => isBuilt = true;

    private CommandBuilder Open() =>
        isBuilt
            ? throw new DefinitionException(
                $"Command '{Name}'",
                "it is already built, so define it inside its callback"
            )
            : this;
}
