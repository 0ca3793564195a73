using Argot.Help;
using Argot.Parsing.Files;
using Argot.Running;
using Argot.Terminal;
using Argot.Testing.Compatibility;

namespace Argot.Testing;

/// <summary>Runs and checks an app in memory. Runs share nothing, so tests can make them in parallel.</summary>
public static class AppTesting
{
    /// <summary>Runs the app on a line that is split at spaces, except inside quotes.</summary>
    /// <param name="app">The app.</param>
    /// <param name="line">The arguments, without the program's name.</param>
    /// <param name="setup">The variables, width and keystrokes.</param>
    public static RunResult Test(this App app, string line, TestSetup? setup = null) => app.Test(Split(line), setup);

    /// <summary>
    /// Runs the app on these arguments. A command with no handler is parsed and prompted for, as by <c>Cli.Parse</c>.
    /// </summary>
    public static RunResult Test(this App app, string[] args, TestSetup? setup = null) =>
        Task.Run(() => app.TestAsync(args, setup)).GetAwaiter().GetResult();

    /// <summary>Does what <see cref="Test(App, string, TestSetup)"/> does, without blocking.</summary>
    public static Task<RunResult> TestAsync(this App app, string line, TestSetup? setup = null) =>
        app.TestAsync(Split(line), setup);

    /// <summary>Does what <see cref="Test(App, string[], TestSetup)"/> does, without blocking.</summary>
    public static async Task<RunResult> TestAsync(this App app, string[] args, TestSetup? setup = null)
    {
        setup ??= new();
        var terminal = new MemoryTerminal(setup);
        var context = new RunContext(args, terminal, setup.Cancellation);
        using var language = app.Definition.Translator?.Follow(setup.Variables);
        ConsoleRouting.Begin(terminal, setup.Input);
        var processCode = Environment.ExitCode;
        var exitCode = Runner.Prepare(app.Definition, context)
            ?? (
                Handler.Of(context.Reached.Definition) is null
                    ? 0
                    : await Runner.HandleAsync(context).ConfigureAwait(false)
            );

        // A handler may have set it, and the tests must not end with that.
        if (Environment.ExitCode == exitCode)
        {
            Environment.ExitCode = processCode;
        }

        return new RunResult(exitCode, terminal.Read(Channel.Output), terminal.Read(Channel.Error), context);
    }

    /// <summary>Checks that every command is valid, and that each example in its help parses.</summary>
    /// <exception cref="DefinitionException">One of them does not.</exception>
    public static void Verify(this App app)
    {
        foreach (var node in app.Validate().Definition.Root.Subtree())
        {
            var tables = HelpBuilder
                .Build(node.Command)
                .Nodes.OfType<HelpTable>()
                .Where(table => table.Kind == HelpTableKind.Examples);
            foreach (var example in tables.SelectMany(table => table.Rows).SelectMany(row => row.Names))
            {
                if (Examples.Fault(app, example) is { } fault)
                {
                    throw new DefinitionException($"Example '{example}' of '{node.Invocation}'", fault);
                }
            }
        }
    }

    /// <summary>
    /// Checks that the lines which worked when a file was written still work, and mean the same. Unless the variable
    /// <c>CI</c> is set, a missing file is written, and harmless changes are written into it.
    /// <c>ARGOT_ACCEPT_CHANGES=1</c> accepts all changes.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="path">The file, to be kept in git. A relative path starts at the test project's folder.</param>
    /// <exception cref="DefinitionException">A change breaks a line, or the file cannot be used.</exception>
    public static void VerifyCompatible(this App app, string path)
    {
        ArgumentNullException.ThrowIfNull(app);
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        CompatibilityCheck.Run(app, path, Environment.GetEnvironmentVariable);
    }

    internal static string[] Split(string line)
    {
        var splitter = new WordSplitter(line, hasComments: false);
        var words = new List<string>();
        while (splitter.MoveNext())
        {
            words.Add(splitter.Word);
        }

        return splitter.IsQuoteOpen
            ? throw new ArgumentException($"A quote is not closed in: {line}", nameof(line))
            : [.. words];
    }
}
