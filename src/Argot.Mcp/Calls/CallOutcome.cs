namespace Argot.Mcp.Calls;

internal enum CallEnding
{
    /// <summary>The child ended by itself.</summary>
    Exited,

    /// <summary>It printed more than any call may.</summary>
    Flooded,

    /// <summary>The client cancelled, or the server is ending.</summary>
    Stopped,
}

/// <summary>What a child came to. Its output still holds any secrets.</summary>
/// <param name="Ending">Why it ended.</param>
/// <param name="ExitCode">Its exit code, if it ended by itself.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="Secrets">The secrets that it told of, or null if it never took the call.</param>
internal sealed record CallOutcome(
    CallEnding Ending,
    int? ExitCode,
    Capture Output,
    Capture Error,
    List<string>? Secrets
);
