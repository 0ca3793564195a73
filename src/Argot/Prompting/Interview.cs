namespace Argot;

/// <summary>
/// Chooses the questions of a run, asks them in the order of definition, and drops the mistakes that they mend.
/// </summary>
internal static class Interview
{
    /// <summary>
    /// Returns the exit code if the user pressed Ctrl-C. Any mistakes that are left stay in the context.
    /// </summary>
    public static int? Hold(RunContext context)
    {
        var mistakes = new List<Mistake>(context.Mistakes);
        var questions = Array.FindAll(context.Definition.Entries, entry =>
            entry.HoldsValue && IsDue(context, entry, mistakes)
        );
        if (
            questions.Length == 0
            || mistakes.Exists(mistake => Array.IndexOf(questions, Owner(mistake)) < 0)
            || !context.Terminal.IsInteractive
        )
        {
            return null;
        }

        context.Terminal.TakeKeys(true);
        var next = 0;
        try
        {
            for (; next < questions.Length; next++)
            {
                var entry = questions[next];
                var counter = $"{NumberText.Write(next + 1)}/{NumberText.Write(questions.Length)}";
                new Question(context, entry).Ask(counter, MistakeOf(entry, mistakes));
                mistakes.RemoveAll(mistake => Owner(mistake) == entry);
            }
        }
        catch (NoAnswerException stop)
        {
            if (stop.IsInterrupt)
            {
                return ExitCodes.Interrupted;
            }

            if (MistakeOf(questions[next], mistakes) is null)
            {
                mistakes.Insert(0, new Mistake(MistakeKind.MissingValue, context.Definition, questions[next]));
            }
        }
        finally
        {
            context.Terminal.TakeKeys(false);
        }

        context.ForgetMistakes();
        mistakes.ForEach(context.Report);
        return null;
    }

    private static Entry? Owner(Mistake mistake) => mistake.Entry?.Group ?? mistake.Entry;

    private static Mistake? MistakeOf(Entry entry, List<Mistake> mistakes) =>
        mistakes.Find(mistake => Owner(mistake) == entry);

    private static bool IsDue(RunContext context, Entry entry, List<Mistake> mistakes)
    {
        var mistake = MistakeOf(entry, mistakes);
        var isOutOfSight =
            entry.IsHidden || entry.Traits.Deprecation is not null || entry.Traits.BuiltInDescription is not null;
        var rule = entry.Traits.Prompt
            ?? (isOutOfSight && mistake is null ? null : PromptRule.Wide(context.Definition));
        return !context.Definition.Waives(entry) && rule?.Holds(entry, context.Slots[entry.Index], mistake) == true;
    }
}

/// <summary>The user pressed Ctrl-C, or input ended, in the middle of a question.</summary>
internal sealed class NoAnswerException(bool isInterrupt) : Exception
{
    public bool IsInterrupt { get; } = isInterrupt;
}
