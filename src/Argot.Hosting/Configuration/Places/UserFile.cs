namespace Argot.Configuration;

/// <summary>The file in the app's folder among the user's settings.</summary>
internal sealed class UserFile() : ConfigPlace(PlaceRank.User)
{
    public override string? Find(SourceContext context, ConfigFormats formats)
    {
        var search = new FileSearch(context, formats, "config", checksOwner: false);
        return SettingsFolder(context) is { } folder
            && search.EndsIn(Path.Join(folder, context.Given.Reached.App.Name), out var found)
                ? found
                : null;
    }

    private static string? SettingsFolder(SourceContext context)
    {
        if (OperatingSystem.IsWindows())
        {
            return Folder(context, "APPDATA") ?? SystemFolder(context, Environment.SpecialFolder.ApplicationData);
        }

        return Folder(context, "XDG_CONFIG_HOME")
            ?? (
                (Folder(context, "HOME") ?? SystemFolder(context, Environment.SpecialFolder.UserProfile)) is { } home
                    ? Path.Join(home, ".config")
                    : null
            );
    }

    // The XDG specification says to ignore a relative path.
    private static string? Folder(SourceContext context, string variable)
    {
        var path = context.Variables is null ? Environment.GetEnvironmentVariable(variable) : null;
        context.Variables?.TryGetValue(variable, out path);
        return path is not null && Path.IsPathFullyQualified(path) ? path : null;
    }

    // A parse with variables of its own, as in a test, must not read the settings of whoever runs it.
    private static string? SystemFolder(SourceContext context, Environment.SpecialFolder folder) =>
        context.Variables is null
        && Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify) is var path
        && Path.IsPathFullyQualified(path)
            ? path
            : null;
}
