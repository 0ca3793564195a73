using System.Runtime.CompilerServices;

namespace Argot;

// The priorities send an async lambda to the Task overloads, and keep a ValueTask from being dropped by the void one.
public sealed partial class CommandBuilder
{
    internal Action<RunContext>? VoidHandler { get; private set; }

    internal Func<RunContext, int>? SyncHandler { get; private set; }

    /// <summary>An asynchronous handler, behind a type that a program with none never loads.</summary>
    internal Pipeline? AsyncHandler { get; private set; }

    internal Bag<Pipeline.Step>? Middleware { get; private set; }

    internal bool HasHandler => VoidHandler is not null || SyncHandler is not null || AsyncHandler is not null;

    /// <summary>Sets the handler. When it returns, the exit code is 0.</summary>
    public CommandBuilder Run(Action<RunContext> handler)
    {
        Unhandled().VoidHandler = handler;
        return this;
    }

    /// <summary>Sets the handler, which returns the exit code.</summary>
    public CommandBuilder Run(Func<RunContext, int> handler)
    {
        Unhandled().SyncHandler = handler;
        return this;
    }

    /// <summary>Sets an asynchronous handler. When it completes, the exit code is 0.</summary>
    [OverloadResolutionPriority(2)]
    public CommandBuilder Run(Func<RunContext, Task> handler) => Run(context => Pipeline.ThenSucceed(handler(context)));

    /// <summary>Sets an asynchronous handler, which returns the exit code.</summary>
    [OverloadResolutionPriority(2)]
    public CommandBuilder Run(Func<RunContext, Task<int>> handler)
    {
        Unhandled().AsyncHandler = new Pipeline(handler);
        return this;
    }

    /// <summary>Sets an asynchronous handler. When it completes, the exit code is 0.</summary>
    [OverloadResolutionPriority(1)]
    public CommandBuilder Run(Func<RunContext, ValueTask> handler) => Run(context => handler(context).AsTask());

    /// <summary>Sets an asynchronous handler, which returns the exit code.</summary>
    [OverloadResolutionPriority(1)]
    public CommandBuilder Run(Func<RunContext, ValueTask<int>> handler) => Run(context => handler(context).AsTask());

    /// <summary>
    /// Wraps this command's handler, inside the app's middleware. The first one added is the outermost.
    /// </summary>
    public CommandBuilder Use(Middleware middleware)
    {
        (Open().Middleware ??= new()).Add(new Pipeline.Step(middleware));
        return this;
    }

    private CommandBuilder Unhandled() =>
        HasHandler
            ? throw new DefinitionException($"Command '{Name}'", "it already has a handler; wrap that with Use")
            : Open();
}
