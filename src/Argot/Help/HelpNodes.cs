namespace Argot;

/// <summary>The help of one command, as parts that <see cref="App.EditHelp"/> can add to, remove and reorder.</summary>
public sealed class HelpDocument
{
    internal HelpDocument(string command) => Command = command;

    /// <summary>The command's path. The root's is empty.</summary>
    public string Command { get; }

    /// <summary>The parts, from the top down.</summary>
    public List<HelpNode> Nodes { get; } = [];
}

/// <summary>A part of help. A blank line separates it from the next.</summary>
public abstract class HelpNode
{
    private protected HelpNode(string? heading) => Heading = heading;

    /// <summary>The heading, with its colon, if it has one.</summary>
    public string? Heading { get; set; }
}

/// <summary>The top of help. Its heading is the program's name and the command's path.</summary>
/// <param name="heading">The program's name and the command's path.</param>
public sealed class HelpTitle(string heading) : HelpNode(heading)
{
    /// <summary>The version, which follows the name.</summary>
    public string? Version { get; set; }

    /// <summary>What the command does.</summary>
    public string? Description { get; set; }
}

/// <summary>Forms of a command line: the usage, or the aliases.</summary>
/// <param name="heading">What stands before the first line.</param>
public sealed class HelpUsage(string heading) : HelpNode(heading)
{
    /// <summary>The forms, one on each line.</summary>
    public List<string> Lines { get; } = [];
}

/// <summary>Running text: an author's section, a note or a footer.</summary>
/// <param name="text">The text. Its line breaks are kept, and longer lines are wrapped.</param>
/// <param name="heading">If given, the text is indented under it.</param>
public sealed class HelpText(string text, string? heading = null) : HelpNode(heading)
{
    /// <summary>The text.</summary>
    public string Text { get; set; } = text;
}

/// <summary>Names beside their descriptions.</summary>
/// <param name="kind">What the rows are.</param>
/// <param name="heading">What stands above them.</param>
public sealed class HelpTable(HelpTableKind kind, string heading) : HelpNode(heading)
{
    /// <summary>What the rows are.</summary>
    public HelpTableKind Kind { get; } = kind;

    /// <summary>What is said of all rows together, such as a group's description and default.</summary>
    public string? Description { get; set; }

    /// <summary>The rows, from the top down.</summary>
    public List<HelpRow> Rows { get; } = [];
}

/// <summary>What the rows of a <see cref="HelpTable"/> are.</summary>
public enum HelpTableKind
{
    /// <summary>Subcommands.</summary>
    Commands,

    /// <summary>Positionals.</summary>
    Arguments,

    /// <summary>The command's own flags, or a section of flags.</summary>
    Flags,

    /// <summary>The flags of an exclusive group.</summary>
    Group,

    /// <summary>The flags that every command has.</summary>
    GlobalFlags,

    /// <summary>Examples. A row's name is the whole command line.</summary>
    Examples,
}

/// <summary>One command, positional, flag or example in a <see cref="HelpTable"/>.</summary>
/// <param name="names">The names as they are typed, such as <c>-t</c> and <c>--to</c>.</param>
public sealed class HelpRow(params string[] names)
{
    /// <summary>The names as they are typed. A flag's short ones come first.</summary>
    public List<string> Names { get; } = new(names);

    /// <summary>The placeholder of a flag's value, with its brackets: <c>&lt;json|yaml&gt;</c>.</summary>
    public string? Value { get; set; }

    /// <summary>What it is for.</summary>
    public string? Description { get; set; }

    /// <summary>Short facts that follow the description, such as <c>required</c> and <c>default: 2</c>.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The choices, or the variants of a union, where each has a line of its own.</summary>
    public List<HelpRow> Details { get; } = [];

    /// <summary>The flag or positional that the row is about, if it is about one.</summary>
    public Input? Input { get; internal init; }

    internal string DescriptionWithNotes =>
        (Notes.Count == 0 ? Description ?? "" : $"{Description} ({string.Join("; ", Notes)})").Trim();

    internal string Term(string separator) =>
        string.Join(", ", Names.ToArray())
        + Value switch
        {
            null => "",
            ['[', '=', ..] => Value,
            ['[', ..] when separator != " " => "[" + separator + Value[1..],
            _ => separator + Value,
        };
}
