using Argot.Terminal;

namespace Argot.Completion;

/// <summary>Finds the shell that the user is typing in.</summary>
internal static class UserShell
{
    /// <summary>The bit of SIGTSTP in the kernel's list of the signals that a process ignores.</summary>
    private const ulong StopSignal = 1 << 19;

    /// <summary>The shell, or null if it is unknown or not supported.</summary>
    /// <param name="terminal">The run's variables.</param>
    /// <param name="ownsProcess">Whether the process's parents say anything about this run.</param>
    public static Shell? Find(UserTerminal terminal, bool ownsProcess)
    {
        var program = ownsProcess && OperatingSystem.IsLinux() ? NearestParent() : null;
        return Shell.Named(program ?? FromVariables(terminal));
    }

    // Windows sets PSModulePath for every process, and SHELL only in the likes of Git Bash.
    private static string FromVariables(UserTerminal terminal) =>
        terminal.Variable("SHELL") switch
        {
            _ when terminal.Variable("NU_VERSION") is [_, ..] => "nu",
            null or "" when OperatingSystem.IsWindows() => "pwsh",
            _ when !OperatingSystem.IsWindows() && terminal.Variable("PSModulePath") is [_, ..] => "pwsh",
            var login => Path.GetFileNameWithoutExtension(login ?? ""),
        };

    /// <summary>The name of the nearest shell above this process, in the same session.</summary>
    private static string? NearestParent()
    {
        try
        {
            string? session = null;
            var id = "self";
            while (id != "0")
            {
                // The name stands in parentheses, and may hold anything. proc(5) lists the fields that follow it.
                var status = File.ReadAllText($"/proc/{id}/stat");
                var end = status.LastIndexOf(')');
                var name = status[(status.IndexOf('(') + 1)..end];
                var fields = status[(end + 2)..].Split(' ');
                if (fields[3] != (session ??= fields[3]))
                {
                    break;
                }

                // Bash and its kin also run the scripts that wrap programs. Only at a prompt do they ignore Ctrl-Z.
                var isAtPrompt = name is [.., 's', 'h'] && (Convert.ToUInt64(fields[30], 10) & StopSignal) != 0;
                if (id != "self" && (isAtPrompt || name is "fish" or "nu" or "pwsh"))
                {
                    return name;
                }

                id = fields[1];
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A parent has ended, or is hidden from this user.
        }

        return null;
    }
}
