using System.Diagnostics;

namespace Argot.Mcp.Processes;

/// <summary>Starts this program again as it was started: by its own file, or by <c>dotnet</c>.</summary>
internal static class OwnProgram
{
    private const string WholeLine = "/proc/self/cmdline";

    private static readonly string[] Arguments = FindArguments();

    public static ProcessStartInfo NewStart()
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, Arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        start.Environment["NO_COLOR"] = "1";
        start.Environment.Remove("FORCE_COLOR");
        return start;
    }

    private static string[] FindArguments()
    {
        // The first is the program's assembly, or its file if it has no assembly on disk.
        var own = Environment.GetCommandLineArgs();
        var host = Path.GetFileName(Environment.ProcessPath);
        if (host?.ToLowerInvariant() is not ("dotnet" or "dotnet.exe"))
        {
            return own[1..];
        }

        // Linux also tells the host's own options, as in "dotnet --roll-forward Major app.dll".
        var whole = File.Exists(WholeLine) ? File.ReadAllText(WholeLine).Split('\0')[..^1] : [];
        return [.. whole.Skip(1).SkipLast(own.Length), .. own];
    }
}
