namespace Argot.Mcp;

/// <summary>The limits that docs/mcp.md states.</summary>
internal static class Limits
{
    public const int Mebibyte = 1 << 20;
    public const int RequestBytes = 4 * Mebibyte;
    public const int KeptOutputBytes = Mebibyte;

    /// <summary>Far more than is kept: a talkative command should finish its work, and an endless one not.</summary>
    public const int PrintedBytes = 16 * Mebibyte;
    public const int RunningCalls = 16;

    /// <summary>How long calls may go on once the server's input has ended.</summary>
    public const int LastCallMilliseconds = 2000;

    private const int LongestGraceMilliseconds = 60_000;

    /// <summary>How long a call has to stop by itself, given the app's shutdown timeout.</summary>
    public static int Grace(int timeout) =>
        timeout == Timeout.Infinite ? LongestGraceMilliseconds : Math.Min(timeout, LongestGraceMilliseconds);

    public static string Shown(int bytes) => Text.Integers.Write(bytes / Mebibyte) + " MiB";
}
