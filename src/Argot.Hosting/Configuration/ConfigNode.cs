namespace Argot.Configuration;

internal enum ConfigKind
{
    /// <summary>A value in quotes, which is text whatever it says.</summary>
    Text,

    /// <summary>A value without quotes, such as a number, a boolean or null.</summary>
    Bare,

    /// <summary>An array. The keys of its children are their indexes.</summary>
    List,

    Section,
}

/// <summary>
/// One key of configuration with what it holds, as it was written. Every format is parsed into these, and
/// <see cref="ConfigReader"/> alone gives them a meaning. A section may hold a key more than once.
/// </summary>
/// <param name="Parent">The section or list that holds it. The root has none.</param>
/// <param name="Key">The key, in the spelling of the file.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Line">The line of the key, or 0 if that is not known.</param>
internal sealed record ConfigNode(ConfigNode? Parent, string Key, ConfigKind Kind, int Line)
{
    /// <summary>How deep a parser may let a tree grow, since it is read by recursion.</summary>
    public const int MostDepth = 64;

    public string? Text { get; init; }

    /// <summary>Whether the key stands for a path even inside a map, as a key of INI must.</summary>
    public bool IsPath { get; init; }

    /// <summary>Finds the children when they are first needed, for a tree that is costly to walk.</summary>
    public Func<ConfigNode, List<ConfigNode>>? Load { get; init; }

    public List<ConfigNode> Children
    {
        get => field ??= Load?.Invoke(this) ?? [];
        private init;
    }

    /// <summary>The keys from the root down: <c>release:publish:maxRetries</c>.</summary>
    public string Path => Parent?.Parent is null ? Key : $"{Parent.Path}:{Key}";

    public bool IsValue => Kind is ConfigKind.Text or ConfigKind.Bare;

    public bool IsEmpty =>
        IsValue ? string.IsNullOrEmpty(Text) : Children.TrueForAll(child => !child.IsValue && child.IsEmpty);

    public bool HasIndex => Key.Length > 0 && Key.All(char.IsAsciiDigit);

    /// <summary>Whether it holds named keys. A section of numbered values is how a flat format writes a list.</summary>
    public bool HasNamedKeys => Kind == ConfigKind.Section && !Children.TrueForAll(child => child.HasIndex);

    public static ConfigNode Root() => new(null, "", ConfigKind.Section, 1);

    /// <summary>The children, with each key such as <c>a:b:c</c> made a section <c>a</c> with <c>b:c</c>.</summary>
    public IEnumerable<ConfigNode> Entries() => Children.Select(child => child.Unfolded());

    private ConfigNode Unfolded()
    {
        if (Key.Split(':', 2) is not [var first, var rest])
        {
            return this;
        }

        var section = new ConfigNode(Parent, first, ConfigKind.Section, Line) { IsPath = true };
        section.Children.Add(this with { Parent = section, Key = rest, IsPath = true, Children = Children });
        return section;
    }
}

/// <summary>All that one file or one provider holds.</summary>
/// <param name="Root">The section at the top.</param>
/// <param name="File">The file, if it came from one.</param>
/// <param name="IsFlattened">Whether it came through <c>IConfiguration</c>, and so may serve other code too.</param>
internal sealed record ConfigTree(ConfigNode Root, string? File, bool IsFlattened = false)
{
    public bool IsToml => !IsFlattened && File?.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>A key's path as this file would write it. TOML joins keys with dots, and refuses colons.</summary>
    public string PathOf(ConfigNode node)
    {
        if (!IsToml)
        {
            return node.Path;
        }

        var key = node.Key.AsSpan().ContainsAny('.', ' ') ? $"\"{node.Key}\"" : node.Key;
        return node.Parent?.Parent is null ? key : $"{PathOf(node.Parent)}.{key}";
    }

    /// <summary>The same, for a path with colons.</summary>
    public string PathOf(string path) => IsToml ? path.Replace(':', '.') : path;

    /// <summary>The file, with a key's line where that is known.</summary>
    public Source PlaceOf(ConfigNode node) => Source.Configuration(null, node.Line > 0 ? $"{File}:{node.Line}" : File);
}

/// <summary>How a parser says that a file is broken. The message never quotes the file, which may be secret.</summary>
internal sealed class ConfigSyntaxException(Func<Wording, string> reason) : Exception
{
    /// <summary>Words it. A file without a mistake needs no phrases, and so no translation.</summary>
    public Func<Wording, string> Reason => reason;

    public static ConfigSyntaxException At(int line, Func<Wording, string> reason) =>
        new(wording => line == 0 ? reason(wording) : Wording.Fill(wording.AtLine, $"{line}", reason(wording)));

    public static ConfigSyntaxException TooLarge() =>
        new(wording => Wording.Fill(wording.FileTooLarge, $"{ConfigFile.MostMebibytes}"));

    public static ConfigSyntaxException TooDeep(int line) =>
        At(line, wording => Wording.Fill(wording.KeyTooDeep, $"{ConfigNode.MostDepth}"));
}
