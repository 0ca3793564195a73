namespace Argot.Configuration;

/// <summary>Parses INI in the dialect of Microsoft.Extensions.Configuration, and also keys in double quotes.</summary>
internal static class IniConfig
{
    public static ConfigNode Parse(string text)
    {
        var root = ConfigNode.Root();
        var (section, number) = (root, 0);
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            number++;
            if (line is ['[', .. var header, ']'])
            {
                section = Open(root, header.Trim(), number);
            }
            else if (line is not ([] or [';' or '#' or '/', ..]))
            {
                section.Children.Add(ReadPair(section, line, number));
            }
        }

        return root;
    }

    private static ConfigNode Open(ConfigNode root, string header, int number)
    {
        var keys = header.Split(':', ConfigNode.MostDepth);
        if (keys.Length == ConfigNode.MostDepth)
        {
            throw ConfigSyntaxException.TooDeep(number);
        }

        var section = root;
        foreach (var key in keys)
        {
            section.Children.Add(new ConfigNode(section, key, ConfigKind.Section, number) { IsPath = true });
            section = section.Children[^1];
        }

        return section;
    }

    private static ConfigNode ReadPair(ConfigNode section, string line, int number)
    {
        var equals = line.IndexOf('=', line[0] == '"' ? line.IndexOf('"', 1) + 1 : 0);
        if (equals < 0)
        {
            throw ConfigSyntaxException.At(number, wording => wording.NotIni);
        }

        var (key, rest) = (line[..equals].TrimEnd(), line[(equals + 1)..]);
        var (quotedKey, quotedValue) = (Unquoted(key), Unquoted(rest.TrimStart()));
        if (quotedValue is null && MayEndInComment(rest))
        {
            throw new ConfigSyntaxException(wording => Wording.Fill(wording.CommentAfterValue, $"{number}"));
        }

        var kind = quotedValue is null ? ConfigKind.Bare : ConfigKind.Text;
        return new ConfigNode(section, quotedKey ?? key, kind, number)
        {
            Text = quotedValue ?? rest.TrimStart(),
            IsPath = quotedKey is null,
        };
    }

    private static string? Unquoted(string text) => text is ['"', .. var inner, '"'] ? inner : null;

    // Some INI readers end a value at such a mark and others keep it, so neither reading is safe.
    private static bool MayEndInComment(string value) =>
        value.Replace('\t', ' ') is var spaced && (spaced.Contains(" #") || spaced.Contains(" ;"));
}
