using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Converter;

internal static class Json
{
    public static object? Read(string text)
    {
        using var document = JsonDocument.Parse(
            text,
            new()
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                AllowDuplicateProperties = false,
            }
        );
        return Read(document.RootElement);
    }

    public static string Write(object? document)
    {
        using var bytes = new MemoryStream();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            JsonSerializer.Serialize(writer, Plain(document));
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + Environment.NewLine;
    }

    private static object? Read(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => new Table(
                element.EnumerateObject().Select(member => KeyValuePair.Create(member.Name, Read(member.Value)))
            ),
            JsonValueKind.Array => element.EnumerateArray().Select(Read).ToList(),
            JsonValueKind.Number => new Number(element.GetRawText()),
            JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
            _ => element.GetString(),
        };

    private static object? Plain(object? value) =>
        value switch
        {
            Table table => new Table(table.Select(pair => KeyValuePair.Create(pair.Key, Plain(pair.Value)))),
            List<object?> list => list.ConvertAll(Plain),
            Number number => JsonElement.Parse(number.Text),
            double => throw new InvalidDataException("JSON has no infinity and no NaN"),
            Tomlyn.TomlDateTime moment => moment.ToString(),
            _ => value,
        };
}
