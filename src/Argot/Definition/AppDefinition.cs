using System.Runtime.CompilerServices;
using Argot.Collections;
using Argot.Words;

namespace Argot.Definition;

/// <summary>All that an author has said about a program. From its first use on, it is fixed.</summary>
internal sealed class AppDefinition
{
    public readonly string Name;
    public readonly CommandTree Tree;
    public readonly GrammarSettings Grammar = new();
    public readonly GrowingArray<Input> Globals = new();
    public GrowingArray<CommandExtension>? Extensions;
    public FeatureList? Features;
    public Translator? Translator;

    public Func<string?>? LazyDescription;
    public bool ShowsHelpWhenEmpty;

    /// <summary>The names of the help flag, or null if the app has none.</summary>
    public string? HelpNames = "help h";
    public bool HasHelpCommand = true;

    /// <summary>The version that the author declared, or else that of the tool's package.</summary>
    public string? Version = PackedTool.Version;

    /// <summary>Whether the author declared it. If not, its flag gives way to what the author did declare.</summary>
    public bool IsVersionDeclared;
    public bool HasVersionFlag = true;
    public string VersionNames = "version";

    private volatile bool isFixed;
    private BuiltCommand? globalsAlone;

    public AppDefinition(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Tree = new CommandTree(this);
    }

    public string? Description { get => field ?? LazyDescription?.Invoke(); set; }

    /// <summary>The phrases of the run in progress. The next may have others, so no definition keeps them.</summary>
    public Wording Wording
    {
        get => Translator is { } translator ? translator.Translate(field) ?? field ?? new() : field ??= new();
        set;
    }

    /// <summary>The root of the command tree. Asking for it fixes the definition.</summary>
    public CommandNode Root => isFixed ? Tree.Root : Fix();

    /// <summary>The flags that may stand among the command words: the global ones and help.</summary>
    public FlagTable GlobalFlags => globalsAlone!.Table;

    /// <summary>The definition, for a change. It refuses one that comes too late.</summary>
    public AppDefinition Open() =>
        isFixed
            ? throw new DefinitionException(
                $"App '{Name}'",
                "it is already in use, so finish defining it before the first parse"
            )
            : this;

    public T Add<T>(T feature)
        where T : class
    {
        Open().Features = new FeatureList(feature, Features);
        return feature;
    }

    // The runtime locks this by itself. A lock statement would load types that a plain run needs for nothing else.
    [MethodImpl(MethodImplOptions.Synchronized)]
    private CommandNode Fix()
    {
        if (!isFixed)
        {
            Tree.LinkAliases();
            for (var i = 0; i < Extensions?.Count; i++)
            {
                Extensions[i].CheckTarget(Tree);
            }

            if (Tree.Root.HasChildren)
            {
                globalsAlone = new BuiltCommand(Tree.Root, new CommandDefinition(""), globalsOnly: true);
            }

            isFixed = true;
        }

        return Tree.Root;
    }
}
