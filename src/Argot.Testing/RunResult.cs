namespace Argot.Testing;

/// <summary>What a test run came to. Lines end in <c>\n</c> on every system.</summary>
public sealed class RunResult
{
    internal RunResult(int exitCode, string output, string error, ParseResult given) =>
        (ExitCode, Output, Error, Given) = (exitCode, output, error, given);

    /// <summary>The exit code.</summary>
    public int ExitCode { get; }

    /// <summary>
    /// Standard output, from Argot and from the handler's <see cref="Console"/>. Prompts stand in it as they were left
    /// on the screen.
    /// </summary>
    public string Output { get; }

    /// <summary>Standard error.</summary>
    public string Error { get; }

    /// <summary>The values, with the answers to prompts, or else the mistakes.</summary>
    public ParseResult Given { get; }

    /// <summary>The exit code and both streams, for the message of a failed test.</summary>
    public override string ToString() => $"exit {ExitCode}\n{Output}{Error}";
}
