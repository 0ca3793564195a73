using System.Text;
using System.Text.Json;

namespace Argot.Configuration;

/// <summary>Parses JSON, which may have comments and trailing commas.</summary>
internal sealed class JsonConfig(byte[] bytes)
{
    private static readonly JsonReaderOptions Options = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = ConfigNode.MostDepth + 1,
    };

    private int line = 1;
    private int counted;

    public static ConfigNode Parse(string text) => new JsonConfig(Encoding.UTF8.GetBytes(text)).ReadRoot();

    private ConfigNode ReadRoot()
    {
        var reader = new Utf8JsonReader(bytes, Options);
        try
        {
            if (Next(ref reader) != JsonTokenType.StartObject)
            {
                throw new ConfigSyntaxException(wording => wording.NotAnObject);
            }

            var root = ReadValue(ref reader, null, "", line);

            // This finds whatever follows the object.
            reader.Read();
            return root;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The second is for an escape that is half of a surrogate pair.
            var broken = (exception as JsonException)?.LineNumber + 1 ?? line;
            throw new ConfigSyntaxException(wording => Wording.Fill(wording.NotJson, $"{broken}"));
        }
    }

    private ConfigNode ReadValue(ref Utf8JsonReader reader, ConfigNode? parent, string key, int keyLine) =>
        reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadChildren(ref reader, new(parent, key, ConfigKind.Section, keyLine)),
            JsonTokenType.StartArray => ReadChildren(ref reader, new(parent, key, ConfigKind.List, keyLine)),
            JsonTokenType.String => new(parent, key, ConfigKind.Text, keyLine) { Text = reader.GetString() },
            JsonTokenType.Null => new(parent, key, ConfigKind.Bare, keyLine),
            _ => new(parent, key, ConfigKind.Bare, keyLine) { Text = Encoding.UTF8.GetString(reader.ValueSpan) },
        };

    private ConfigNode ReadChildren(ref Utf8JsonReader reader, ConfigNode node)
    {
        if (reader.CurrentDepth == ConfigNode.MostDepth)
        {
            throw ConfigSyntaxException.TooDeep(line);
        }

        while (Next(ref reader) is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var (key, keyLine) = (node.Kind == ConfigKind.List ? $"{node.Children.Count}" : reader.GetString()!, line);
            if (node.Kind == ConfigKind.Section)
            {
                Next(ref reader);
            }

            node.Children.Add(ReadValue(ref reader, node, key, keyLine));
        }

        return node;
    }

    private JsonTokenType Next(ref Utf8JsonReader reader)
    {
        if (!reader.Read())
        {
            throw new JsonException();
        }

        var start = (int)reader.TokenStartIndex;
        line += bytes.AsSpan(counted..start).Count((byte)'\n');
        counted = start;
        return reader.TokenType;
    }
}
