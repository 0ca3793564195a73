using Argot.Definition;
using Argot.Help;
using Argot.Parsing;
using Argot.Prompting;
using Argot.Terminal;

namespace Argot.Running;

/// <summary>Takes a line all the way to an exit code.</summary>
internal static class Runner
{
    public static int Run(AppDefinition app, RunContext context) => Prepare(app, context) ?? Handle(context);

    public static Task<int> RunAsync(AppDefinition app, RunContext context) =>
        Prepare(app, context) is { } exitCode ? Task.FromResult(exitCode) : HandleAsync(context);

    /// <summary>For a program that goes on by itself: returns the exit code if it should not.</summary>
    public static int? PrepareScript(AppDefinition app, RunContext context) =>
        Prepare(app, context, isLastStage: true) ?? (context.Reached.Definition.IsStandalone ? Handle(context) : null);

    public static Task<int> HandleAsync(RunContext context) =>
        Pipeline.Of(context.Reached)?.RunAsync(context) ?? Task.FromResult(RunPlain(context));

    /// <summary>
    /// Parses, prompts and prints what is due. Returns the exit code, or null if the command is to run.
    /// </summary>
    public static int? Prepare(AppDefinition app, RunContext context, bool isLastStage = false)
    {
        if (app.Features?.Find<HelpSettings>()?.Palette is { } palette)
        {
            context.Terminal.Palette = palette;
        }

        try
        {
            if (context.Arguments is [.., "--help" or "-h"])
            {
                context.Terminal.GetReady(Channel.Output);
            }

            if (Parser.Gather(app, context, context.Variables))
            {
                if (PromptRule.Of(context.Reached)?.Ask(context, context.Terminal) == false)
                {
                    return ExitCodes.Interrupted;
                }

                ResultChecks.Conclude(context, isLastStage);
            }
        }
        catch (Exception exception) when (Failures.IsHandled(exception) && context.Reached is not null)
        {
            return Ending.After(context, exception);
        }

        // A key that was passed over is often why a flag is missing, so mistakes do not hide the warnings.
        if (context.MayHaveWarnings)
        {
            Screens.ShowWarnings(context, context.Terminal);
        }

        if (context.Outcome != Outcome.Success)
        {
            return ShowOutcome(context);
        }

        if (context.Reached.HasDeprecations)
        {
            Screens.ShowDeprecations(context, context.Terminal);
        }

        return app.Features?.Find<RunSettings>()?.Explain?.Invoke(context) == true ? ExitCodes.Success : null;
    }

    private static int ShowOutcome(RunContext context)
    {
        switch (context.Outcome)
        {
            case Outcome.Help:
                context.ShowHelp();
                return ExitCodes.Success;
            case Outcome.Version:
                context.ShowVersion();
                return ExitCodes.Success;
            default:
                Screens.ShowMistakes(context, context.Terminal);
                return ExitCodes.Mistake;
        }
    }

    private static int Handle(RunContext context) => Pipeline.Of(context.Reached)?.Run(context) ?? RunPlain(context);

    private static int RunPlain(RunContext context)
    {
        try
        {
            return Ending.With(context, Handler.For(context.Reached).CallPlain(context));
        }
        catch (Exception exception) when (Failures.IsHandled(exception))
        {
            return Ending.After(context, exception);
        }
    }
}
