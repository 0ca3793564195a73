using Tomlyn;
using Tomlyn.Parsing;

namespace Argot.Configuration;

/// <summary>Turns the events of Tomlyn's parser into a tree. Numbers and dates stay as they were written.</summary>
internal sealed class TomlConfig(string text, string masked)
{
    private readonly TomlParser parser = TomlParser.Create(masked, TomlSyntax.Options);

    private int line = 1;

    public static ConfigNode Parse(string text) => new TomlConfig(text, text).ReadRoot();

    private ConfigNode ReadRoot()
    {
        try
        {
            while (Next() != TomlParseEventKind.StartTable) { }

            var root = ReadChildren(ConfigNode.Root(), depth: 0);

            // This finds whatever follows the last key.
            while (parser.MoveNext()) { }

            TomlSyntax.RefuseRepeats(masked);
            return root;
        }
        catch (TomlException exception)
        {
            if (masked == text && TomlSyntax.MaskLongValues(text) is var next && next != text)
            {
                return new TomlConfig(text, next).ReadRoot();
            }

            // Its own message quotes the file.
            var at = TomlSyntax.LineOf(exception, text) ?? line;
            throw new ConfigSyntaxException(wording => Wording.Fill(wording.NotToml, $"{at}"));
        }
    }

    private ConfigNode ReadChildren(ConfigNode node, int depth)
    {
        if (depth == ConfigNode.MostDepth)
        {
            throw ConfigSyntaxException.TooDeep(line);
        }

        while (Next() is not (TomlParseEventKind.EndTable or TomlParseEventKind.EndArray))
        {
            var key = node.Kind == ConfigKind.List ? $"{node.Children.Count}" : parser.GetPropertyName();
            var keyLine = line;
            if (node.Kind == ConfigKind.Section)
            {
                Next();
            }

            node.Children.Add(ReadValue(new(node, key, ConfigKind.Bare, keyLine), depth));
        }

        return node;
    }

    private ConfigNode ReadValue(ConfigNode bare, int depth) =>
        parser.Current.Kind switch
        {
            TomlParseEventKind.StartTable => ReadChildren(bare with { Kind = ConfigKind.Section }, depth + 1),
            TomlParseEventKind.StartArray => ReadChildren(bare with { Kind = ConfigKind.List }, depth + 1),
            TomlParseEventKind.String => bare with { Kind = ConfigKind.Text, Text = parser.GetString() },
            _ => bare with { Text = Written().Replace("_", "") },
        };

    private string Written() =>
        parser.Current.Span is { } span ? text.Substring(span.Offset, span.Length) : throw new TomlException("");

    private TomlParseEventKind Next()
    {
        if (!parser.MoveNext())
        {
            throw new TomlException("");
        }

        line = parser.Current.Line > 0 ? parser.Current.Line : line;
        return parser.Current.Kind;
    }
}
