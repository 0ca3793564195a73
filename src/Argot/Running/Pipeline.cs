namespace Argot;

/// <summary>Code around a handler. It runs only after a successful parse.</summary>
/// <param name="context">The values and the run.</param>
/// <param name="next">Runs the rest, down to the handler, and gives its exit code. Not calling it skips them.</param>
/// <returns>The exit code.</returns>
public delegate Task<int> Middleware(RunContext context, Func<Task<int>> next);

/// <summary>
/// The asynchronous way to a handler: through middleware, or to one that returns a task. A plain handler is called
/// without it, and so without loading the task machinery.
/// </summary>
internal class Pipeline(Func<RunContext, Task<int>>? handler)
{
    public static Task<int> ThenSucceed(Task task) =>
        task.IsCompletedSuccessfully ? Task.FromResult(ExitCodes.Success) : AwaitThenSucceed(task);

    /// <summary>The pipeline that a command needs, or null if its handler can be called directly.</summary>
    public static Pipeline? Of(Command command) =>
        command.Definition.AsyncHandler
        ?? command.Definition.Middleware?[0]
        ?? (command.Definition.IsStandalone ? null : command.App.Middleware?[0]);

    /// <summary>Runs the middleware and the handler, deals with their failure, and gives the exit code.</summary>
    public virtual Task<int> RunAsync(RunContext context)
    {
        Task<int> run;
        try
        {
            run = Invoke(context, 0);
        }
        catch (Exception exception)
        {
            run = Task.FromException<int>(exception);
        }

        // An async method would have to be jitted, so it is entered only when there is something to wait for.
        return run.IsCompletedSuccessfully
            ? Task.FromResult(Runner.Finish(context, run.Result))
            : AwaitThenFinish(context, run);
    }

    public virtual int Run(RunContext context) => RunAsync(context).GetAwaiter().GetResult();

    private static async Task<int> AwaitThenSucceed(Task task)
    {
        await task.ConfigureAwait(false);
        return ExitCodes.Success;
    }

    private static async Task<int> AwaitThenFinish(RunContext context, Task<int> run)
    {
        try
        {
            return Runner.Finish(context, await run.ConfigureAwait(false));
        }
        catch (Exception exception) when (Failures.IsHandled(exception))
        {
            return Failures.Finish(context, exception);
        }
    }

    private Task<int> Invoke(RunContext context, int step)
    {
        var definition = context.Definition.Definition;
        var outer = definition.IsStandalone ? null : context.Definition.App.Middleware;
        var outerCount = outer?.Count ?? 0;
        return step < outerCount ? Wrap(outer![step], context, step)
            : step - outerCount < definition.Middleware?.Count
                ? Wrap(definition.Middleware[step - outerCount], context, step)
            : handler?.Invoke(context) ?? Task.FromResult(Runner.CallPlainHandler(context));
    }

    private Task<int> Wrap(Step step, RunContext context, int index) =>
        step.Middleware(context, () => Invoke(context, index + 1));

    /// <summary>One middleware. It can also start the pipeline of a command whose own handler is plain.</summary>
    internal sealed class Step(Middleware middleware) : Pipeline(null)
    {
        public Middleware Middleware { get; } = middleware;
    }
}
