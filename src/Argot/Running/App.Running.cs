namespace Argot;

public sealed partial class App
{
    internal Bag<Pipeline.Step>? Middleware { get; private set; }

    internal Func<Exception, RunContext, int?>? ErrorHandler { get; private set; }

    // A TimeSpan field would make every start load that type and its many interfaces.
    internal int ShutdownMilliseconds { get; private set; } = 5000;

    /// <summary>If the line asks for an explanation, prints it and returns true.</summary>
    internal Func<RunContext, bool>? Explainer { get; private set; }

    /// <summary>Parses, then shows help, reports mistakes or runs the command's handler.</summary>
    /// <returns>
    /// The exit code: the handler's; 0 after help; 2 after mistakes; 1 if the handler threw; 130 or 143 after a signal.
    /// </returns>
    /// <exception cref="DefinitionException">The command that the line names is invalid.</exception>
    public int Run(string[] args) => Runner.Run(this, new RunContext(args, null, default));

    /// <summary>Does what <see cref="Run"/> does, without blocking on an asynchronous handler.</summary>
    /// <param name="args">The arguments.</param>
    /// <param name="cancellation">Cancels the handler's token too.</param>
    public Task<int> RunAsync(string[] args, CancellationToken cancellation = default) =>
        Runner.RunAsync(this, new RunContext(args, null, cancellation));

    /// <summary>
    /// Parses and prompts, and returns the values to a program that needs no handler. After help, the version or
    /// mistakes it prints them and ends the process.
    /// </summary>
    /// <exception cref="DefinitionException">The command that the line names is invalid.</exception>
    public RunContext ParseOrExit(string[] args)
    {
        var context = new RunContext(args, null, default);
        if (Runner.PrepareScript(this, context) is { } exitCode)
        {
            Environment.Exit(exitCode);
        }

        return context;
    }

    /// <summary>Wraps the handler of every command. The first one added is the outermost.</summary>
    public App Use(Middleware middleware)
    {
        (Open().Middleware ??= new()).Add(new Pipeline.Step(middleware));
        return this;
    }

    /// <summary>Takes over the exceptions of handlers, middleware, rules across values and computed defaults.</summary>
    /// <param name="handle">
    /// Returns the exit code, or null to leave the exception to Argot, which prints its message.
    /// </param>
    public App OnError(Func<Exception, RunContext, int?> handle)
    {
        Open().ErrorHandler = handle;
        return this;
    }

    /// <summary>
    /// Sets how long a handler that took the cancellation token may go on after a signal. It is 5 seconds.
    /// </summary>
    public App ShutdownTimeout(TimeSpan wait)
    {
        Open().ShutdownMilliseconds =
            wait == Timeout.InfiniteTimeSpan || wait.TotalMilliseconds is >= 0 and <= int.MaxValue
                ? (int)wait.TotalMilliseconds
                : throw new DefinitionException("The shutdown timeout", "it must be from zero to 24 days, or infinite");
        return this;
    }

    /// <summary>
    /// Adds the global switch <c>--explain</c>, which prints each value and its source in place of running the command.
    /// </summary>
    public App UseExplain()
    {
        var explain = Flag.Switch("explain").Negatable(false).Env(false);
        explain.Traits.BuiltInDescription = wording => wording.ExplainFlag;
        Global(explain).Explainer = context => context.Get(explain) && Explanation.Show(context, explain);
        return this;
    }
}
