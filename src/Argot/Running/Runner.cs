namespace Argot;

/// <summary>Takes a line all the way to an exit code.</summary>
internal static class Runner
{
    public static int Run(App app, RunContext context) => Prepare(app, context) ?? Handle(context);

    public static Task<int> RunAsync(App app, RunContext context) =>
        Prepare(app, context) is { } exitCode ? Task.FromResult(exitCode) : HandleAsync(context);

    /// <summary>For a program that goes on by itself: returns the exit code if it should not.</summary>
    public static int? PrepareScript(App app, RunContext context) =>
        Prepare(app, context) ?? (context.Definition.Definition.IsStandalone ? Handle(context) : null);

    public static Task<int> HandleAsync(RunContext context) =>
        Pipeline.Of(Handled(context))?.RunAsync(context) ?? Task.FromResult(RunPlain(context));

    public static int CallPlainHandler(RunContext context)
    {
        var definition = context.Definition.Definition;
        definition.VoidHandler?.Invoke(context);
        return definition.SyncHandler?.Invoke(context) ?? ExitCodes.Success;
    }

    public static int Finish(RunContext context, int exitCode)
    {
        context.End();
        return context.CancelledCode ?? exitCode;
    }

    /// <summary>
    /// Parses, prompts and prints what is due. Returns the exit code, or null if the command is to run.
    /// </summary>
    public static int? Prepare(App app, RunContext context)
    {
        try
        {
            if (context.Arguments is [.., "--help" or "-h"])
            {
                context.Terminal.GetReady(Channel.Output);
            }

            if (Parser.Gather(app, context, context.Variables))
            {
                if (PromptRule.Of(context.Definition)?.Ask(context) is { } exitCode)
                {
                    return exitCode;
                }

                Settling.Conclude(context);
            }
        }
        catch (Exception exception) when (Failures.IsHandled(exception) && context.Definition is not null)
        {
            return Failures.Finish(context, exception);
        }

        if (context.Outcome != Outcome.Success)
        {
            return Screens.Show(context);
        }

        if (context.Definition.HasDeprecations)
        {
            Screens.ShowDeprecations(context);
        }

        return app.Explainer?.Invoke(context) == true ? ExitCodes.Success : null;
    }

    private static int Handle(RunContext context) => Pipeline.Of(Handled(context))?.Run(context) ?? RunPlain(context);

    private static Command Handled(RunContext context) =>
        context.Definition.Definition.HasHandler
            ? context.Definition
            : throw new DefinitionException(
                $"Command '{context.Definition.Node.Invocation}'",
                "it has no handler; give it one with Run, or read its values with ParseOrExit"
            );

    private static int RunPlain(RunContext context)
    {
        try
        {
            return Finish(context, CallPlainHandler(context));
        }
        catch (Exception exception) when (Failures.IsHandled(exception))
        {
            return Failures.Finish(context, exception);
        }
    }
}
