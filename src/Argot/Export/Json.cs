using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Argot.Export;

/// <summary>Builds JSON documents in which a member that is null or an empty array is left out.</summary>
internal static class Json
{
    public static JsonObject Object(params (string Key, JsonNode? Value)[] members) => Extend([], members);

    public static JsonObject Extend(JsonObject target, params (string Key, JsonNode? Value)[] members)
    {
        foreach (var (key, value) in members.Where(member => member.Value is not (null or JsonArray { Count: 0 })))
        {
            target[key] = value;
        }

        return target;
    }

    public static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode?)text)]);

    /// <summary>The document as a file holds it: indented, and with the same line ends on every platform.</summary>
    public static string Indented(JsonNode document)
    {
        var options = new JsonSerializerOptions
        {
            WriteIndented = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return document.ToJsonString(options).Replace("\r\n", "\n") + "\n";
    }
}
