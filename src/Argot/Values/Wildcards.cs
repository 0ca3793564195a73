namespace Argot.Values;

/// <summary>
/// Expands <c>*</c> and <c>?</c> in a Windows path as a Unix shell would: in any of its parts, in order, without
/// hidden files, and leaving a pattern that matches nothing as it is.
/// </summary>
internal static class Wildcards
{
    /// <summary>On Windows, a list that expands to what it can read: files, directories or, for text, both.</summary>
    public static ListType Expanding(ListType list)
    {
        var kind = list.Parser is PathParser ? list.Parser.Paths : PathKind.None;
        return OperatingSystem.IsWindows()
            ? list.Expanding(pattern =>
                Expand(HomeFolder.Expand(pattern), kind) is { Count: > 0 } paths ? [.. paths] : [pattern]
            )
            : list.Expanding(null);
    }

    private static List<string> Expand(string pattern, PathKind kind)
    {
        // The question mark of a root such as \\?\C:\ is no wildcard.
        var root = Path.GetPathRoot(pattern.AsSpan()).Length;
        var wildcard = pattern.IndexOfAny(['*', '?'], root);
        if (wildcard < 0)
        {
            return [];
        }

        var start = Math.Max(pattern.LastIndexOfAny(['\\', '/'], wildcard) + 1, root);
        var end = pattern.IndexOfAny(['\\', '/'], wildcard) is >= 0 and var separator ? separator : pattern.Length;
        var (folder, rest) = (pattern[..start], pattern[end..]);
        var paths = new List<string>();
        foreach (var name in NamesIn(folder, pattern[start..end]))
        {
            var path = folder + name + rest;
            if (rest.AsSpan().ContainsAny('*', '?'))
            {
                paths.AddRange(Expand(path, kind));
            }
            else if (Exists(path, kind))
            {
                paths.Add(path);
            }
        }

        return paths;
    }

    private static bool Exists(string path, PathKind kind) =>
        kind switch
        {
            PathKind.File => File.Exists(path),
            PathKind.Directory => Directory.Exists(path),
            _ => Path.Exists(path),
        };

    private static string[] NamesIn(string folder, string pattern)
    {
        try
        {
            // By the habit of Windows, *.* takes names with no dot too.
            var paths = Directory.GetFileSystemEntries(
                folder.Length == 0 ? "." : folder,
                pattern == "*.*" ? "*" : pattern,
                new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }
            );
            var names = Array.ConvertAll(paths, path => Path.GetFileName(path));
            Array.Sort(names, StringComparer.OrdinalIgnoreCase);
            return names;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
