using Argot.Terminal;

namespace Argot.Completion;

/// <summary>The folders in which shells look, from the run's variables alone, so that a test can move them.</summary>
internal sealed class UserFolders(UserTerminal terminal)
{
    /// <summary>The variable that a folder which was asked for needs, and that has no full path.</summary>
    public string? Missing { get; private set; }

    // Of the shells on Windows, only those that come from Unix set HOME.
    public string Home => From("HOME") ?? Needed(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME");

    public string Config => From("XDG_CONFIG_HOME") ?? Path.Join(Home, ".config");

    public string Data => From("XDG_DATA_HOME") ?? Path.Join(Home, ".local", "share");

    /// <summary>The folder for data of a shell that follows the habits of Windows and macOS.</summary>
    public string PlatformData =>
        From("XDG_DATA_HOME") switch
        {
            null when OperatingSystem.IsWindows() => Needed("APPDATA"),
            null when OperatingSystem.IsMacOS() => Path.Join(Home, "Library", "Application Support"),
            _ => Data,
        };

    /// <summary>The folder that a variable names, or the first of its list. A relative one counts as none.</summary>
    public string? From(string variable, bool isList = false)
    {
        var value = terminal.Variable(variable) ?? "";
        return Array.Find(isList ? value.Split(Path.PathSeparator) : [value], Path.IsPathFullyQualified);
    }

    private string Needed(string variable) => From(variable) ?? (Missing = variable);
}
