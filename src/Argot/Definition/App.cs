using System.Runtime.CompilerServices;

namespace Argot;

/// <summary>
/// A command-line program: its commands, global flags and settings. Get one from <see cref="Cli.Create"/> or
/// <see cref="Cli.For{T}"/> and define it on one thread. From its first use on it is fixed, reusable and thread-safe.
/// </summary>
public sealed partial class App
{
    private readonly CommandTree tree;
    private volatile bool isFixed;
    private Command? globalsAlone;

    internal App(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        tree = new CommandTree(this);
    }

    /// <summary>The program's name, as its users type it.</summary>
    public string Name { get; }

    internal Bag<Input> Globals { get; } = new();

    internal Bag<Extension>? Extensions { get; private set; }

    /// <summary>The root of the command tree. Asking for it fixes the definition.</summary>
    internal CommandNode RootNode => isFixed ? tree.Root : Fix();

    /// <summary>The flags that may stand among the command words: the global ones and help.</summary>
    internal FlagTable GlobalFlags => globalsAlone!.Table;

    /// <summary>Defines the command that runs when the line names no other.</summary>
    public App Root(Action<CommandBuilder> define)
    {
        ArgumentNullException.ThrowIfNull(define);
        Declare("", null).Define = define;
        return this;
    }

    /// <summary>Adds a command.</summary>
    /// <param name="name">Its path. Spaces nest it: <c>remote add</c>.</param>
    /// <param name="description">
    /// Its line in the list of commands. If null, the list builds the command to learn it.
    /// </param>
    /// <param name="define">
    /// Adds its inputs and handler. It is called at most once, when the command is first needed.
    /// </param>
    /// <param name="aliases">Other whole paths that lead to it, such as <c>remote rm</c> or <c>rr</c>.</param>
    /// <param name="hidden">Leaves it out of help, suggestions and completion.</param>
    /// <param name="deprecated">If given, its users are warned with this advice, such as "use 'remote set'".</param>
    public App Command(
        string name,
        string? description,
        Action<CommandBuilder> define,
        string[]? aliases = null,
        bool hidden = false,
        string? deprecated = null
    )
    {
        ArgumentNullException.ThrowIfNull(define);
        var node = Declare(name, aliases);
        node.Description = description ?? node.Description;
        node.Define = define;
        node.IsHidden = hidden;
        node.Deprecation = deprecated;
        return this;
    }

    /// <summary>
    /// Describes a name that only has subcommands, such as <c>remote</c> in <c>remote add</c>. Help then lists it in
    /// place of its subcommands.
    /// </summary>
    public App Branch(string name, string description, params string[] aliases)
    {
        Declare(name, aliases).Description = description;
        return this;
    }

    /// <summary>
    /// Adds flags, groups or sets that every command has, and that may stand before the command's name.
    /// </summary>
    public App Global(params Input[] inputs)
    {
        foreach (var input in inputs)
        {
            ArgumentNullException.ThrowIfNull(input);
            Open().Globals.Add(input);
        }

        return this;
    }

    /// <summary>Adds to the definition of every command, after its own.</summary>
    public App Extend(Action<CommandBuilder> extend)
    {
        (Open().Extensions ??= new()).Add(new Extension(null, extend));
        return this;
    }

    /// <summary>Adds to the definition of one command, declared or built, after its own.</summary>
    /// <param name="name">The command's path; empty for the root.</param>
    /// <param name="extend">Adds inputs, rules, middleware or help.</param>
    public App Extend(string name, Action<CommandBuilder> extend)
    {
        (Open().Extensions ??= new()).Add(new Extension(string.Join(" ", Names.Words(name)), extend));
        return this;
    }

    /// <summary>
    /// Builds and checks every command. A run checks only the command that runs, so call this in a test.
    /// </summary>
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public App Validate()
    {
        foreach (var node in RootNode.Subtree())
        {
            Array.ForEach(node.Command.Entries, entry => entry.Traits.Shape.Parser.Prepare());
            if (node is { IsDeclared: true, IsRunnable: false, HasChildren: false })
            {
                throw new DefinitionException($"Branch '{node.Path}'", "no command stands under it");
            }
        }

        return this;
    }

    internal CommandNode Declare(string path, string[]? aliases) => Open().tree.Declare(path, aliases);

    internal CommandNode? Find(string path) => tree.Find(path);

    // The runtime locks this by itself. A lock statement would load types that a plain run needs for nothing else.
    [MethodImpl(MethodImplOptions.Synchronized)]
    private CommandNode Fix()
    {
        if (!isFixed)
        {
            tree.LinkAliases();
            for (var i = 0; i < Extensions?.Count; i++)
            {
                Extensions[i].CheckTarget(tree);
            }

            if (tree.Root.HasChildren)
            {
                globalsAlone = new Command(this, tree.Root, new CommandBuilder(""), globalsOnly: true);
            }

            isFixed = true;
        }

        return tree.Root;
    }

    private App Open() =>
        isFixed
            ? throw new DefinitionException(
                $"App '{Name}'",
                "it is already in use, so finish defining it before the first parse"
            )
            : this;
}
