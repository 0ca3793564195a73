using Argot.Text;

namespace Argot.Configuration;

/// <summary>The formats that an app reads, and which of them a file is in.</summary>
internal sealed class ConfigFormats
{
    private Dictionary<string, Func<string, object?>>? added;

    /// <summary>How the names of its files end, in lower case and without the dot.</summary>
    public string[] Extensions { get; private set; } = ["toml", "json", "ini"];

    public void Add(string extensions, Func<string, object?> parse)
    {
        ArgumentNullException.ThrowIfNull(extensions);
        ArgumentNullException.ThrowIfNull(parse);
        foreach (var written in Names.Words(extensions).DefaultIfEmpty(""))
        {
            var extension = written.TrimStart('.').ToLowerInvariant();
            if (extension.Length == 0 || !extension.All(char.IsLetterOrDigit) || Extensions.Contains(extension))
            {
                throw new DefinitionException(
                    $"Configuration format '{extensions}'",
                    $"each extension is letters and digits, and none of {string.Join(", ", Extensions)}"
                );
            }

            Extensions = [.. Extensions, extension];
            (added ??= []).Add(extension, parse);
        }
    }

    public ConfigNode Parse(string text, string ending) =>
        ending.TrimStart('.').ToLowerInvariant() switch
        {
            var extension when added?.GetValueOrDefault(extension) is { } parse =>
                ObjectConfig.Parse(text, parse),
            "yaml" or "yml" or "xml" => throw Unknown(),
            _ when string.IsNullOrWhiteSpace(text) => ConfigNode.Root(),
            "toml" => TomlConfig.Parse(text),
            "json" => JsonConfig.Parse(text),
            _ => LooksLikeJson(text) ? JsonConfig.Parse(text) : IniConfig.Parse(text),
        };

    // Both formats have comments that start with two slashes.
    private static bool LooksLikeJson(string text) =>
        Array.Find(text.Split('\n', StringSplitOptions.TrimEntries), line => line is not ([] or ['/', '/', ..]))
            is ['{', ..] or ['/', '*', ..];

    private ConfigSyntaxException Unknown() =>
        new(wording =>
            Wording.Fill(wording.NotJsonOrIni, wording.Either(Array.ConvertAll(Extensions, one => "." + one)))
        );
}
