namespace Argot;

/// <summary>
/// Ends the program from a handler with a message for its user and an exit code. No stack trace is shown.
/// </summary>
/// <param name="message">What went wrong, and how to mend it.</param>
/// <param name="exitCode">The program's exit code.</param>
/// <param name="innerException">The cause, for a custom error handler to log.</param>
public class CliException(string message, int exitCode = 1, Exception? innerException = null)
    : Exception(message, innerException)
{
    /// <summary>The program's exit code.</summary>
    public int ExitCode { get; } = exitCode;
}
