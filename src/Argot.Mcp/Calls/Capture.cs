using System.Buffers;

namespace Argot.Mcp.Calls;

/// <summary>Keeps the start of what a child writes to one pipe, and reads on so that it is not blocked.</summary>
internal sealed class Capture
{
    private const int ChunkBytes = 16 * 1024;

    private readonly ArrayBufferWriter<byte> kept = new();
    private long total;

    /// <param name="pipe">The pipe.</param>
    /// <param name="limit">How many bytes to keep.</param>
    /// <param name="flooded">Is completed when the child has written more than any call may.</param>
    /// <param name="giveUp">Ends the reading of a pipe that something still holds open.</param>
    public Capture(Stream pipe, int limit, TaskCompletionSource flooded, CancellationToken giveUp) =>
        Reading = ReadAsync(pipe, limit, flooded, giveUp);

    public Task Reading { get; }

    public ReadOnlySpan<byte> Bytes => kept.WrittenSpan;

    public bool IsCut => total > kept.WrittenCount;

    private async Task ReadAsync(Stream pipe, int limit, TaskCompletionSource flooded, CancellationToken giveUp)
    {
        var chunk = ArrayPool<byte>.Shared.Rent(ChunkBytes);
        try
        {
            while (await pipe.ReadAsync(chunk, giveUp).ConfigureAwait(false) is > 0 and var count)
            {
                kept.Write(chunk.AsSpan(0, Math.Min(count, limit - kept.WrittenCount)));
                if ((total += count) > Limits.PrintedBytes)
                {
                    flooded.TrySetResult();

                    // Reads that never have to wait would not return to the caller.
                    await Task.Yield();
                }
            }
        }
        catch (Exception exception) when (exception is OperationCanceledException or IOException)
        {
            // What has been read stands.
        }

        ArrayPool<byte>.Shared.Return(chunk);
    }
}
