using Argot;

namespace Lookalikes;

/// <summary>What a script may do. Bare, a flag allows all; with a list, only that.</summary>
[FlagSet]
public sealed partial record Permissions
{
    /// <summary>Allow everything.</summary>
    [Flag("-A", Section = "Permissions")]
    public bool AllowAll { get; init; }

    /// <summary>Allow reading files.</summary>
    [Flag("-R", AttachedValue = true, Placeholder = "paths", Section = "Permissions")]
    public Union<bool, string>? AllowRead { get; init; }

    /// <summary>Allow writing files.</summary>
    [Flag("-W", AttachedValue = true, Placeholder = "paths", Section = "Permissions")]
    public Union<bool, string>? AllowWrite { get; init; }

    /// <summary>Allow the network.</summary>
    [Flag("-N", AttachedValue = true, Placeholder = "hosts", Section = "Permissions")]
    public Union<bool, string>? AllowNet { get; init; }

    /// <summary>Allow environment variables.</summary>
    [Flag("-E", AttachedValue = true, Placeholder = "names", Section = "Permissions")]
    public Union<bool, string>? AllowEnv { get; init; }
}

/// <summary>Reads a line as Deno does, and prints what it understood.</summary>
[App("deno"), Env(false)]
public sealed partial class Deno
{
    /// <summary>Print no diagnostics.</summary>
    [Flag("-q")]
    public bool Quiet { get; init; }

    private static TokenAction AfterScript(Token token) =>
        token.ArgumentsBefore > 0 ? TokenAction.Stop : TokenAction.Parse;

    /// <summary>Run a script. All that follows its name is passed on to it.</summary>
    /// <param name="script">A file or URL, or - for standard input.</param>
    /// <param name="watch">Run again at each change.</param>
    /// <param name="config">The project's settings.</param>
    [
        Command(Ignore = nameof(AfterScript)),
        Usage("deno run [flags] <script> [args...]"),
        Example("deno run --allow-net server.ts --port 8000")
    ]
    private void Run(
        [Arg] string script,
        Permissions permissions,
        bool watch,
        [Flag("-c")] FileInfo? config,
        [Rest(RestKind.Ignored)] string[] args
    ) =>
        Understood.Print(
            "run",
            this,
            permissions,
            new
            {
                watch,
                config,
                script,
                args,
            }
        );

    /// <summary>Run tests.</summary>
    /// <param name="files">The files or folders to look in.</param>
    /// <param name="filter">Run only the tests whose names hold this.</param>
    /// <param name="args">What to pass on to them.</param>
    [Command]
    private void Test(
        [Arg] string[] files,
        Permissions permissions,
        string? filter,
        [Arg(AfterDoubleDash = true)] string[] args
    ) =>
        Understood.Print(
            "test",
            this,
            permissions,
            new
            {
                files,
                filter,
                args,
            }
        );
}
