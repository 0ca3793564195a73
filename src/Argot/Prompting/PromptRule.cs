namespace Argot;

/// <summary>
/// Decides whether a value is asked for. All prompting is reached through an instance, so AOT drops it where none is
/// made.
/// </summary>
internal abstract class PromptRule
{
    /// <summary>Any rule that bears on the command, or null if it can ask nothing.</summary>
    public static PromptRule? Of(Command command) => command.InputPrompt ?? Wide(command);

    /// <summary>The rule of the command or else the app, for the inputs that have none of their own.</summary>
    public static PromptRule? Wide(Command command) =>
        command.Definition.PromptRule ?? (command.Definition.IsStandalone ? null : command.App.PromptRule);

    /// <summary>Asks the run's questions. Returns the exit code if the user broke off.</summary>
    public virtual int? Ask(RunContext context) => Interview.Hold(context);

    /// <summary>Whether to ask for an input, which has this mistake or none.</summary>
    public abstract bool Holds(Entry entry, Slot slot, Mistake? mistake);
}

internal sealed class ReadyMadeRule(PromptWhen when) : PromptRule
{
    public override bool Holds(Entry entry, Slot slot, Mistake? mistake) =>
        (
            when
            & (
                mistake is not null
                    ? mistake.IsAboutAbsence
                        ? PromptWhen.Missing
                        : PromptWhen.Invalid
                    : slot.IsGiven
                        ? PromptWhen.Accepted
                        : entry.Traits.Fallback is null
                            ? PromptWhen.OmittedWithoutDefault
                            : PromptWhen.OmittedWithDefault
            )
        ) != 0;
}

internal sealed class OwnRule<T>(Func<ValueEvent<T>, bool> when) : PromptRule
{
    public override bool Holds(Entry entry, Slot slot, Mistake? mistake) =>
        when(
            mistake is not null ? new Rejected<T>(entry.Input, mistake)
            : slot.IsGiven ? new Accepted<T>(entry.Input, (T)slot.Value!, slot.Source!)
            : new Omitted<T>(entry.Input)
        );
}
