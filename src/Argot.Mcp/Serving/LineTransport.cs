using System.Buffers;
using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using System.Threading.Channels;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;

namespace Argot.Mcp.Serving;

/// <summary>
/// One message a line. Unlike the SDK's own transport, it bounds a line, answers one that it cannot read, and can still
/// answer after its input has ended.
/// </summary>
internal sealed class LineTransport(Stream input, Stream output) : ITransport
{
    private const int ChunkBytes = 64 * 1024;

    private readonly Channel<JsonRpcMessage> received = Channel.CreateUnbounded<JsonRpcMessage>();
    private readonly ConcurrentDictionary<RequestId, TaskCompletionSource> unanswered = [];
    private readonly SemaphoreSlim writing = new(1);
    private ArrayBufferWriter<byte> line = new();

    /// <summary>Stands in for a line once that is too long to keep.</summary>
    private MessageOutline? overflow;

    public string? SessionId => null;

    public ChannelReader<JsonRpcMessage> MessageReader => received.Reader;

    /// <summary>Ends when each request that has been read is answered or cancelled.</summary>
    public Task AllAnswered() => Task.WhenAll(unanswered.Values.Select(answer => answer.Task));

    /// <summary>Blocks until the input ends.</summary>
    public void ReadAll()
    {
        var chunk = new byte[ChunkBytes];
        while (input.Read(chunk) is > 0 and var count)
        {
            var rest = chunk.AsSpan(0, count);
            while (rest.IndexOf((byte)'\n') is >= 0 and var end)
            {
                Append(rest[..end]);
                EndLine();
                rest = rest[(end + 1)..];
            }

            Append(rest);
        }

        EndLine();
    }

    public async Task SendMessageAsync(JsonRpcMessage message, CancellationToken cancellationToken = default)
    {
        await WriteAsync(JsonSerializer.SerializeToUtf8Bytes(message, TypeOf<JsonRpcMessage>())).ConfigureAwait(false);
        if (message is JsonRpcMessageWithId answer and not JsonRpcRequest)
        {
            Settle(answer.Id);
        }
    }

    public ValueTask DisposeAsync()
    {
        received.Writer.TryComplete();
        return default;
    }

    private static JsonTypeInfo<T> TypeOf<T>() =>
        (JsonTypeInfo<T>)McpJsonUtilities.DefaultOptions.GetTypeInfo(typeof(T));

    private static RequestId CancelledBy(JsonRpcNotification notice) =>
        (notice.Params as JsonObject)?["requestId"] switch
        {
            JsonValue id when id.TryGetValue(out long number) => new(number),
            var id => new(id?.ToString() ?? ""),
        };

    private void Append(ReadOnlySpan<byte> bytes)
    {
        if (overflow is null && line.WrittenCount + bytes.Length <= Limits.RequestBytes)
        {
            line.Write(bytes);
        }
        else
        {
            (overflow ??= Outline()).Add(bytes);
        }
    }

    private MessageOutline Outline()
    {
        var outline = new MessageOutline();
        outline.Add(line.WrittenSpan);
        return outline;
    }

    private void EndLine()
    {
        var text = line.WrittenSpan.StartsWith(Encoding.UTF8.Preamble) ? line.WrittenSpan[3..] : line.WrittenSpan;
        if (overflow is not null)
        {
            var reason = Wording.Fill(Phrases.RequestTooLarge, Limits.Shown(Limits.RequestBytes));
            Refuse(overflow, McpErrorCode.InvalidRequest, reason);
        }
        else if (!Utf8.IsValid(text))
        {
            Refuse(Outline(), McpErrorCode.ParseError, Phrases.NotUtf8);
        }
        else if (!text.Trim(" \t\r"u8).IsEmpty)
        {
            Receive(text);
        }

        (line, overflow) = (new(), null);
    }

    private void Receive(ReadOnlySpan<byte> text)
    {
        var code = McpErrorCode.ParseError;
        try
        {
            var message = JsonSerializer.Deserialize(text, TypeOf<JsonRpcMessage>()) ?? throw new JsonException("null");
            code = McpErrorCode.InvalidParams;
            if (message is JsonRpcRequest { Method: RequestMethods.ToolsCall } call)
            {
                // The SDK would answer only that an error occurred.
                _ = call.Params.Deserialize(TypeOf<CallToolRequestParams>());
            }

            Track(message);
            received.Writer.TryWrite(message);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            Refuse(Outline(), code, Wording.Fill(Phrases.UnreadableRequest, fault.Message));
        }
    }

    private void Track(JsonRpcMessage message)
    {
        if (message is JsonRpcRequest request)
        {
            unanswered.TryAdd(request.Id, new(TaskCreationOptions.RunContinuationsAsynchronously));
        }
        else if (message is JsonRpcNotification { Method: NotificationMethods.CancelledNotification } notice)
        {
            Settle(CancelledBy(notice));
        }
    }

    private void Refuse(MessageOutline request, McpErrorCode code, string reason)
    {
        var answer = new JsonObject
        {
            ["jsonrpc"] = "2.0",
            ["id"] = request.FindId(),
            ["error"] = new JsonObject { ["code"] = (int)code, ["message"] = reason },
        };
        WriteAsync(Encoding.UTF8.GetBytes(answer.ToJsonString())).GetAwaiter().GetResult();
    }

    private void Settle(RequestId id)
    {
        if (unanswered.TryRemove(id, out var answer))
        {
            answer.SetResult();
        }
    }

    private async Task WriteAsync(byte[] json)
    {
        await writing.WaitAsync().ConfigureAwait(false);
        try
        {
            output.Write([.. json, (byte)'\n']);
        }
        catch (IOException)
        {
            // The client has stopped listening. The end of the input follows.
        }
        finally
        {
            writing.Release();
        }
    }
}
