namespace Argot;

public sealed partial class CommandBuilder
{
    internal string? Description { get; private set; }

    internal bool HasNoHelp { get; private set; }

    internal bool ShowsHelpWhenEmpty { get; private set; }

    internal HelpExtras? Extras { get; private set; }

    private HelpExtras OpenExtras => Open().Extras ??= new();

    /// <summary>
    /// Says what the command does, at the top of its help, where there is more to say than its line in the list.
    /// </summary>
    public CommandBuilder Describe(string description)
    {
        Open().Description = description;
        return this;
    }

    /// <summary>Replaces the usage. Each line is whole, with the program's name.</summary>
    public CommandBuilder Usage(params string[] lines)
    {
        OpenExtras.Usage = (string[])lines.Clone();
        return this;
    }

    /// <summary>Adds an example to the command's help.</summary>
    /// <param name="line">The whole line, as a user types it.</param>
    /// <param name="description">What it does.</param>
    public CommandBuilder Example(string line, string? description = null)
    {
        OpenExtras.Examples.Add(new Passage(line, description));
        return this;
    }

    /// <summary>Adds text to the end of the command's help: a section if it has a heading, and else a note.</summary>
    public CommandBuilder Note(string text, string? heading = null)
    {
        OpenExtras.Texts.Add(new Passage(text, heading));
        return this;
    }

    /// <summary>Removes the help flag from this command, which frees its names.</summary>
    public CommandBuilder NoHelp()
    {
        Open().HasNoHelp = true;
        return this;
    }

    /// <summary>Shows the command's help when nothing follows its name.</summary>
    public CommandBuilder HelpWhenEmpty()
    {
        Open().ShowsHelpWhenEmpty = true;
        return this;
    }
}
