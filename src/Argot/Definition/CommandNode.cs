using System.Runtime.CompilerServices;

namespace Argot.Definition;

/// <summary>
/// A name in the app's tree of commands. It holds only what routing and a list of commands need; the command behind
/// it is built on first use.
/// </summary>
internal sealed class CommandNode(AppDefinition app, string path)
{
    public readonly AppDefinition App = app;
    public readonly string Path = path;

    public string? Description;

    /// <summary>
    /// A description that is fetched when it is shown: from the app's wording, or from a generated table.
    /// </summary>
    public Func<Wording, string?>? LazyDescription;
    public string[]? Aliases;
    public string? Deprecation;
    public bool IsHidden;
    public bool IsBuiltIn;

    /// <summary>
    /// Whether the author named it, as a command or a branch. If not, it exists for its subcommands' sake.
    /// </summary>
    public bool IsDeclared;

    /// <summary>Defines the command. A branch, which only has subcommands, has none.</summary>
    public Action<CommandDefinition>? Define;

    /// <summary>The words that lead on from here, aliases among them, in the order of definition.</summary>
    public CommandWords? Children;

    /// <summary>The heading that help lists it under, if that is not the usual one.</summary>
    public string? Section;

    /// <summary>For the root, the command that has the alias "", and runs when the line names no other.</summary>
    public CommandNode? Default;

    private volatile BuiltCommand? command;

    public bool IsRoot => Path.Length == 0;

    public bool HasChildren => Children is not null;

    /// <summary>An app with no commands still runs, if global flags or extensions give its root something.</summary>
    public bool IsRunnable =>
        Define is not null
        || Default is not null
        || (IsRoot && !HasChildren && (App.Globals.Count > 0 || App.Extensions is not null));

    /// <summary>The command. A branch has one too, with the global flags alone.</summary>
    public BuiltCommand Command => command ?? Build();

    /// <summary>The program's name and the command's path, as a user types them.</summary>
    public string Invocation => IsRoot ? App.Name : $"{App.Name} {Path}";

    /// <summary>Whether help leaves it out: it is hidden, or exists only for the sake of what is.</summary>
    public bool IsUnlisted =>
        IsHidden || (!IsDeclared && !IsRoot && Subcommands().TrueForAll(child => child.IsUnlisted));

    public bool IsHelpWord(string word) =>
        IsRoot && word == "help" && App is { HelpNames: not null, HasHelpCommand: true };

    /// <summary>Whether a word leads on from here.</summary>
    public bool HasWord(string word) => Children?.Find(word) is not null || IsHelpWord(word);

    public string PathTo(string word) => IsRoot ? word : $"{Path} {word}";

    /// <summary>The words that lead here from a node above.</summary>
    public string PathFrom(CommandNode above) => above.IsRoot ? Path : Path[(above.Path.Length + 1)..];

    /// <summary>The nodes directly below this one, without those that only an alias leads to.</summary>
    public List<CommandNode> Subcommands()
    {
        var nodes = new List<CommandNode>();
        foreach (var link in Children?.Links() ?? [])
        {
            if (link.Node.Path == PathTo(link.Word))
            {
                nodes.Add(link.Node);
            }
        }

        return nodes;
    }

    /// <summary>This node and all below it, parents first.</summary>
    public List<CommandNode> Subtree()
    {
        var nodes = new List<CommandNode> { this };
        foreach (var child in Subcommands())
        {
            nodes.AddRange(child.Subtree());
        }

        return nodes;
    }

    // The runtime locks this by itself. A lock statement would load types that a plain run needs for nothing else.
    [MethodImpl(MethodImplOptions.Synchronized)]
    private BuiltCommand Build() => command ??= new BuiltCommand(this, Default?.Command.Definition ?? NewDefinition());

    private CommandDefinition NewDefinition()
    {
        var definition = new CommandDefinition(Path);
        Define?.Invoke(definition);
        for (var i = 0; IsRunnable && i < App.Extensions?.Count; i++)
        {
            App.Extensions[i].Apply(definition);
        }

        definition.Fix();
        return definition;
    }
}
