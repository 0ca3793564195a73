using Argot.Definition;
using Argot.Help;

namespace Argot;

public sealed partial class App
{
    /// <summary>Sets the version, which help shows.</summary>
    /// <param name="version">The version.</param>
    /// <param name="flag">
    /// Whether <c>--version</c> prints it too. If not, that name is free for a flag of your own.
    /// </param>
    public App Version(string version, bool flag = true)
    {
        ArgumentException.ThrowIfNullOrEmpty(version);
        (Definition.Open().Version, Definition.HasVersionFlag, Definition.IsVersionDeclared) = (version, flag, true);
        return this;
    }

    /// <summary>Renames the version flag, or gives it more names: <c>"version V"</c>.</summary>
    public App VersionNames(string names)
    {
        _ = new FlagNames(names);
        Definition.Open().VersionNames = names;
        return this;
    }

    /// <summary>Adds the command <c>version</c>, which prints the version.</summary>
    public App VersionCommand() =>
        BuiltInCommand("version", wording => wording.VersionFlag, command => command.Run(run => run.ShowVersion()));

    /// <summary>Says what the program does, at the top of its help.</summary>
    public App Describe(string description)
    {
        Definition.Open().Description = description;
        return this;
    }

    /// <summary>Replaces the usage in the program's own help. Each line is whole, with the program's name.</summary>
    public App Usage(params string[] lines) => WithFeature(new OwnUsage(lines));

    /// <summary>Adds an example to the program's own help.</summary>
    /// <param name="line">The whole line, as a user types it.</param>
    /// <param name="description">What it does.</param>
    public App Example(string line, string? description = null) => WithFeature(new Example(line, description));

    /// <summary>
    /// Adds text to the end of the program's own help: a section if it has a heading, and else a note.
    /// </summary>
    public App Note(string text, string? heading = null) => WithFeature(new Note(text, heading));

    /// <summary>Renames the help flag. With <c>"help"</c>, the name <c>-h</c> is free for a flag of your own.</summary>
    public App HelpFlag(string names)
    {
        _ = new FlagNames(names);
        Definition.Open().HelpNames = names;
        return this;
    }

    /// <summary>
    /// Removes the help flag and the <c>help</c> command. <see cref="RunContext.ShowHelp()"/> still works.
    /// </summary>
    public App NoHelp()
    {
        Definition.Open().HelpNames = null;
        return this;
    }

    /// <summary>Removes the <c>help</c> command, which frees that word, and keeps the help flag.</summary>
    public App NoHelpCommand()
    {
        Definition.Open().HasHelpCommand = false;
        return this;
    }

    /// <summary>
    /// Lists commands and branches, which have been added already, under a heading of their own in help.
    /// </summary>
    public App Section(string heading, params string[] commands)
    {
        Array.ForEach(commands, path => Definition.Open().Tree.Declared(path).Section = heading);
        return this;
    }

    /// <summary>
    /// Changes how one style of help, mistakes and prompts looks. With no colour, it has the terminal's own.
    /// </summary>
    public App HelpColor(HelpStyle style, ConsoleColor? color, bool bold = false)
    {
        HelpSettings.Open(Definition).SetColour(style, color, bold);
        return this;
    }

    /// <summary>
    /// Shows help when there are no arguments, or the line stops at a name that only has subcommands.
    /// </summary>
    public App HelpWhenEmpty()
    {
        Definition.Open().ShowsHelpWhenEmpty = true;
        return this;
    }

    /// <summary>Follows mistakes with the command's whole help, in place of its usage.</summary>
    public App HelpAfterMistakes()
    {
        HelpSettings.Open(Definition).ShowsHelpAfterMistakes = true;
        return this;
    }

    /// <summary>Gives each variant of a union its own line in help, even if none has a description.</summary>
    public App ExpandUnions()
    {
        HelpSettings.Open(Definition).ExpandsUnions = true;
        return this;
    }

    /// <summary>
    /// Changes each command's help before it is shown or exported. Edits run in the order they were added.
    /// </summary>
    public App EditHelp(Action<HelpDocument> edit)
    {
        HelpSettings.Open(Definition).Editor += edit;
        return this;
    }

    /// <summary>Replaces the renderer that turns help into text.</summary>
    public App RenderHelp(HelpRenderer renderer)
    {
        HelpSettings.Open(Definition).Renderer = renderer;
        return this;
    }

    /// <summary>Replaces the phrases of help, mistakes and prompts, as for a translation.</summary>
    public App Wording(Wording wording)
    {
        Definition.Open().Wording = wording;
        return this;
    }
}
