using System.Diagnostics;

namespace Argot.EndToEnd;

/// <summary>What a process came to.</summary>
internal sealed record Ended(int ExitCode, string Output, string Error)
{
    public override string ToString() => $"exit {ExitCode}\n{Output}{Error}";
}

/// <summary>Finds and starts the samples, the fixture and the other programs that tests need.</summary>
internal static class Programs
{
    /// <summary>How long to wait before a test is taken to hang. No test is about how long something takes.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static string Fixture => Built("tests/Argot.Fixture", "fixture");

    public static string Endings => Built("tests/Argot.Endings", "endings");

    public static string Toolbox => Built("tests/Argot.Toolbox", "toolbox");

    public static string Sample(string name) => Built("samples/" + name, AssemblyOf(name));

    public static string AssemblyOf(string name) =>
        name is "Convert" or "Notes" or "Ship" ? name.ToLowerInvariant() : name;

    /// <summary>Skips the test if a program is missing, except in CI, where that is a failure.</summary>
    public static void Need(string program)
    {
        var isThere =
            !OperatingSystem.IsWindows()
            && Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, program)));
        Skip.If(
            !isThere && Environment.GetEnvironmentVariable("CI") is null,
            $"This test needs '{program}' on a Unix system."
        );
        Assert.True(isThere, $"CI must install '{program}'.");
    }

    /// <summary>
    /// Starts a program whose standard input is a pipe that stays open. Each variable is <c>NAME=value</c>.
    /// </summary>
    public static Process Start(
        string program,
        IEnumerable<string> arguments,
        string? folder = null,
        params string[] variables
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name is "NO_COLOR" or "FORCE_COLOR" or "COLUMNS" or "TMUX"
                    || name is "ZDOTDIR" or "BASH_COMPLETION_USER_DIR" or "NU_VERSION" or "PSModulePath"
                    || name is "XDG_CONFIG_HOME" or "XDG_DATA_HOME"
                    || name.StartsWith("NPM_CONFIG", StringComparison.OrdinalIgnoreCase)
                )
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        Array.ForEach(variables, variable => start.Environment[variable.Split('=')[0]] = variable.Split('=', 2)[1]);
        return Process.Start(start)!;
    }

    public static Ended Run(
        string program,
        IEnumerable<string> arguments,
        string? folder = null,
        params string[] variables
    ) => Finish(Start(program, arguments, folder, variables));

    public static Ended Finish(Process process, TimeSpan? patience = null)
    {
        using (process)
        {
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(patience ?? Patience))
            {
                process.Kill();
                Assert.Fail($"'{process.StartInfo.FileName}' hangs.");
            }

            return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
        }
    }

    /// <summary>Splits a line at spaces, except inside single quotes.</summary>
    public static string[] Words(string line) =>
        [
            .. System
                .Text.RegularExpressions.Regex.Matches(line, "(?:'[^']*'|[^ '])+")
                .Select(word => word.Value.Replace("'", "")),
        ];

    private static string Built(string project, string name) =>
        Repository.Path(
            project,
            "bin",
            new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name,
            "net10.0",
            name + (OperatingSystem.IsWindows() ? ".exe" : "")
        );
}
