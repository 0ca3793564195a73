using System.Collections;
using System.Text.Json;
using System.Text.Json.Nodes;
using Argot.Values;

namespace Argot.Configuration;

/// <summary>Turns what an author's parser returns into a tree. Its keys have no lines.</summary>
internal sealed class ObjectConfig
{
    // A few lines of YAML whose anchors name each other can stand for billions of values.
    private const int MostNodes = 1_000_000;

    private int count;

    public static ConfigNode Parse(string text, Func<string, object?> parse)
    {
        object? parsed;
        try
        {
            parsed = string.IsNullOrWhiteSpace(text) ? null : parse(text);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            throw new ConfigSyntaxException(_ => CustomParser.MessageOf(exception));
        }

        var root = parsed is null ? ConfigNode.Root() : new ObjectConfig().Read(parsed, null, "", 0);
        return root.Kind == ConfigKind.Section ? root : throw new ConfigSyntaxException(wording => wording.NotKeys);
    }

    private static IEnumerable<(string Key, object? Value)>? KeysOf(object? value) =>
        value switch
        {
            JsonObject json => json.Select(pair => (pair.Key, (object?)pair.Value)),
            IDictionary map => map.Keys.Cast<object>().Select(key => (Written(key), map[key])),
            IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => (pair.Key, pair.Value)),
            _ => null,
        };

    private static string Written(object value) =>
        value switch
        {
            bool isOn => isOn ? "true" : "false",
            JsonValue json => json.ToString(),
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", null),
            _ => CustomParser.Write(value),
        };

    // Most parsers of YAML hand its merge key over as it is. A section's own keys win, then the earlier merged ones.
    private static void Merge(ConfigNode section)
    {
        if (section.Children.Find(child => child is { Key: "<<", IsValue: false }) is not { } merge)
        {
            return;
        }

        var sources = merge.Kind == ConfigKind.List ? merge.Children : [merge];
        if (sources.TrueForAll(source => source.Kind == ConfigKind.Section))
        {
            section.Children.RemoveAll(child => ReferenceEquals(child, merge));
            var keys = section.Children.Select(child => child.Key).ToHashSet();
            section.Children.AddRange(sources.SelectMany(source => source.Children).Where(one => keys.Add(one.Key)));
        }
    }

    private ConfigNode Read(object? value, ConfigNode? parent, string key, int depth)
    {
        count++;
        var keys = KeysOf(value);
        if (keys is null && value is null or string or not IEnumerable)
        {
            var isText = value is string || (value as JsonValue)?.GetValueKind() == JsonValueKind.String;
            var kind = isText ? ConfigKind.Text : ConfigKind.Bare;
            return new(parent, key, kind, 0) { Text = value is null ? null : Written(value) };
        }

        if (depth == ConfigNode.MostDepth)
        {
            throw ConfigSyntaxException.TooDeep(0);
        }

        var node = new ConfigNode(parent, key, keys is null ? ConfigKind.List : ConfigKind.Section, 0);
        foreach (var (name, item) in keys ?? ((IEnumerable)value!).Cast<object?>().Select((one, at) => ($"{at}", one)))
        {
            node.Children.Add(
                count < MostNodes ? Read(item, node, name, depth + 1) : throw ConfigSyntaxException.TooLarge()
            );
        }

        Merge(node);
        return node;
    }
}
