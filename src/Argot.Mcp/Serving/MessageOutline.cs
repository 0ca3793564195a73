using System.Text.Json;
using System.Text.Json.Nodes;

namespace Argot.Mcp.Serving;

/// <summary>
/// The top level of a message with its nested values left out. It gives the id of a request that is too large or too
/// deep to read, wherever that stands, so that the client is not left waiting.
/// </summary>
internal sealed class MessageOutline
{
    private const int MostBytes = 4096;

    private readonly List<byte> kept = [];
    private long depth;
    private bool isInText;
    private bool isEscaped;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        foreach (var next in bytes)
        {
            var before = depth;
            if (isInText)
            {
                isInText = isEscaped || next != '"';
                isEscaped = !isEscaped && next == '\\';
            }
            else
            {
                isInText = next == '"';
                depth += next is (byte)'{' or (byte)'[' ? 1 : 0;
                depth -= next is (byte)'}' or (byte)']' ? 1 : 0;
            }

            if (Math.Min(before, depth) <= 1 && kept.Count < MostBytes)
            {
                kept.Add(next);
            }
        }
    }

    /// <summary>The id, or null if none can be made out.</summary>
    public JsonNode? FindId()
    {
        try
        {
            var reader = new Utf8JsonReader(kept.ToArray(), isFinalBlock: false, default);
            while (reader.Read())
            {
                if (reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("id"u8) && reader.Read())
                {
                    return reader.TokenType switch
                    {
                        JsonTokenType.String => reader.GetString(),
                        JsonTokenType.Number when reader.TryGetInt64(out var number) => number,
                        _ => null,
                    };
                }
            }
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // It is broken before its id.
        }

        return null;
    }
}
