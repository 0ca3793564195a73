namespace Argot;

// The phrases of the completions command.
public sealed partial class Wording
{
    /// <summary>The description of the <c>completions</c> command.</summary>
    public string CompletionsCommand { get => field ?? "Print the script that sets up Tab completion."; init; }

    /// <summary>The description of that command's positional.</summary>
    public string CompletionsShell { get => field ?? "The shell to print it for."; init; }

    /// <summary>The heading of that command's set-up lines.</summary>
    public string SetUpHeading { get => field ?? "Add one line to your shell's profile:"; init; }

    /// <summary>The description of that command's <c>--install</c>.</summary>
    public string InstallFlag
    {
        get => field ?? "Save the script for the shell that you name, or else the one that you are in.";
        init;
    }

    /// <summary>The description of that command's <c>--uninstall</c>.</summary>
    public string UninstallFlag { get => field ?? "Remove the script that was installed."; init; }

    /// <summary>The script for the shell {0} has been written to the file {1}.</summary>
    public string ScriptInstalled
    {
        get => field ?? "Installed completion for {0} in '{1}'. It takes effect in a new shell.";
        init;
    }

    /// <summary>The file {1} already holds the script for the shell {0}.</summary>
    public string ScriptUpToDate { get => field ?? "Completion for {0} is already installed in '{1}'."; init; }

    /// <summary>The file {1}, with the script for the shell {0}, has been deleted.</summary>
    public string ScriptRemoved { get => field ?? "Removed completion for {0} by deleting '{1}'."; init; }

    /// <summary>There is no file {1}, where the script for the shell {0} would be.</summary>
    public string ScriptNotInstalled
    {
        get => field ?? "Completion for {0} is not installed in '{1}', so there is nothing to remove.";
        init;
    }

    /// <summary>Stands above the line that the profile {0} needs.</summary>
    public string AddProfileLine { get => field ?? "To load it, add this line to {0}:"; init; }

    /// <summary>The same for bash, where the package bash-completion can make the line needless.</summary>
    public string AddBashProfileLine
    {
        get => field ?? "If bash-completion does not load it for you, add this line to {0}:";
        init;
    }

    /// <summary>The user's shell is unknown or not supported. {0} lists those that are.</summary>
    public string ShellNotFound
    {
        get => field ?? "Your shell is unknown or not supported. Add the name of one to the command: {0}.";
        init;
    }

    /// <summary>The variable {0}, which names the user's folder, has no full path.</summary>
    public string NoHomeFolder
    {
        get => field
            ?? "There is no folder for the script, because {0} is not set to a full path. Set it, and try again.";
        init;
    }

    /// <summary>A file, folder or link that the program did not write stands at the path {0}.</summary>
    public string ForeignScript
    {
        get => field ?? "This program did not install '{0}', and leaves it alone. Move or delete it yourself.";
        init;
    }

    /// <summary>The file {0} cannot be read, written or deleted. {1} is the system's reason, a sentence.</summary>
    public string ScriptNotChanged
    {
        get => field ?? "Cannot change '{0}'. Check that its folder can be written to. {1}";
        init;
    }
}
