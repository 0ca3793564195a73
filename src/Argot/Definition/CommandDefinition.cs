using Argot.Collections;

namespace Argot.Definition;

/// <summary>All that an author has said about one command. Once the command is built, it is fixed.</summary>
internal sealed class CommandDefinition(string path)
{
    public readonly string Path = path;
    public readonly GrowingArray<Input> Inputs = new();
    public FeatureList? Features;

    // Every command has these two. Outside the list, they spare a plain run the loading of each type that it asks for.
    public object? Builder;
    public object? Handler;

    public Func<string?>? LazyDescription;
    public Func<Token, TokenAction>? Ignorer;
    public Relation? Relations;

    /// <summary>Adds what must give way to all else, once the app's extensions have had their turn.</summary>
    public Action? Finish;

    public bool CollectsUnknownFlags;
    public bool AllowsExtraArguments;
    public bool IsStandalone;
    public bool HasNoHelp;
    public bool ShowsHelpWhenEmpty;

    private bool isFixed;

    public string? Description { get => field ?? LazyDescription?.Invoke(); set; }

    /// <summary>The definition, for a change. It refuses one that comes too late.</summary>
    public CommandDefinition Open() =>
        isFixed
            ? throw new DefinitionException(
                $"Command '{Path}'",
                "it is already built, so define it inside its callback"
            )
            : this;

    public void Add(object feature) => Open().Features = new FeatureList(feature, Features);

    public void Fix()
    {
        Finish?.Invoke();
        isFixed = true;
    }
}
