namespace Argot.Testing.Compatibility;

/// <summary>Takes the machine out of a default, which code may have made from a folder that it found there.</summary>
internal static class PortableText
{
    /// <summary>The text as it is on every machine, or null if it depends on where the tests run.</summary>
    public static string? Of(string text, ValueDescription? type)
    {
        var home = Environment.GetFolderPath(
            Environment.SpecialFolder.UserProfile,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var current = Environment.CurrentDirectory;
        if (After(AppContext.BaseDirectory, text) is not null || (current != home && After(current, text) is not null))
        {
            return null;
        }

        if (After(home, text) is { } rest)
        {
            return "~" + rest.Replace('\\', '/');
        }

        return type is not null && IsPath(type) ? text.Replace('\\', '/') : text;
    }

    private static bool IsPath(ValueDescription type) =>
        type.Type is "File" or "Directory" or "FileOrStdin" or "FileOrStdout" || type.Variants.Any(IsPath);

    /// <summary>The rest of a path that starts in the folder, unless that is a root, where all paths start.</summary>
    private static string? After(string folder, string text)
    {
        var start = Path.TrimEndingDirectorySeparator(folder);
        var isInside = start != (Path.GetPathRoot(start) ?? "") && text.StartsWith(start, StringComparison.Ordinal);
        return isInside && text[start.Length..] is "" or ['/' or '\\', ..] ? text[start.Length..] : null;
    }
}
