using Argot.Definition;
using Argot.Parsing.Results;
using Argot.Text;

namespace Argot.Mistakes;

/// <summary>Says what is wrong, in one line for each mistake. <see cref="MistakeHints"/> says how to mend it.</summary>
internal static class MistakeMessages
{
    public static string Message(Mistake mistake)
    {
        var wording = mistake.Wording;
        var text = SafeText.Value(mistake.Text ?? "");
        var subject = mistake.Input?.Label ?? "";
        return mistake.Facts switch
        {
            MisplacedFlag => Placed(Wording.Fill(wording.MisplacedFlag, text)),
            UnknownFlag { Stack: { } stack } => Placed(
                Wording.Fill(wording.UnknownFlagInStack, text, SafeText.Value(stack))
            ),
            UnknownFlag => Placed(Wording.Fill(wording.UnknownFlag, text)),
            { Kind: MistakeKind.UnknownCommand } => Placed(Wording.Fill(wording.UnknownCommand, text)),
            { Kind: MistakeKind.MissingCommand } => wording.MissingCommand,
            MissingValue => Placed(Wording.Fill(wording.MissingValue, subject)),
            InvalidValue => Placed(
                mistake.Text is null
                    ? Wording.Fill(wording.InvalidSecret, subject)
                    : Wording.Fill(wording.InvalidValue, text, subject)
            ),
            MissingByRule missing => Describe(missing, mistake, wording),
            NoneGiven none => Wording.Fill(wording.MissingAny, Named(none.Inputs, mistake.Command, wording)),
            { Kind: MistakeKind.MissingFlag } => mistake.Subject is FlagGroup
                ? Wording.Fill(wording.MissingGroup, wording.EitherQuoted(CasesOf(mistake.Command, mistake.Input!)))
                : Wording.Fill(wording.MissingFlag, subject),
            { Kind: MistakeKind.MissingArgument } => Wording.Fill(wording.MissingArgument, subject),
            { Kind: MistakeKind.UnexpectedArgument } => Placed(
                Wording.Fill(wording.UnexpectedArgument, mistake.Text is null ? SafeText.Mask : text)
            ),
            { Kind: MistakeKind.RepeatedFlag } => Placed(Wording.Fill(wording.RepeatedFlag, subject)),
            { Kind: MistakeKind.UnknownEnvironment } => Wording.Fill(wording.UnknownVariable, text),
            Conflict conflict => Describe(conflict, wording),
            RivalVariable rival => Wording.Fill(
                wording.AmbiguousVariables,
                mistake.Source!.Describe(wording),
                SafeText.Value(rival.Name),
                subject
            ),
            FailedCheck check => Describe(check, wording),
            UnreadableSource when text.Length > 0 => Placed(Wording.Fill(wording.Unreadable, text)),
            UnreadableSource when mistake.Input is not null => Placed(Wording.Fill(wording.InvalidSecret, subject)),
            _ => Wording.Fill(wording.Unreadable, mistake.Source!.Describe(wording)),
        };

        string Placed(string message) => WithPlace(message, mistake.Source, wording);
    }

    /// <summary>Adds where the text came from, unless the user has just typed it.</summary>
    public static string WithPlace(string message, Source? source, Wording wording) =>
        source is null or { Kind: SourceKind.Line or SourceKind.Prompt, File: null }
            ? message
            : Wording.Fill(wording.From, message, source.Describe(wording));

    private static string[] CasesOf(BuiltCommand command, CommandInput group)
    {
        var members = command.MembersOf(group);
        var listed = Array.FindAll(members, member => !member.Definition.IsHidden);
        return Array.ConvertAll(listed.Length > 0 ? listed : members, member => member.Label);
    }

    private static string Describe(FailedCheck check, Wording wording)
    {
        var message = SafeText.Message(Secrets.Masked(check.Message, check.Secrets));
        var labels = Array.ConvertAll(check.Subjects, input => input.Label);
        return labels.Length == 0 ? message : Wording.Fill(wording.FailedCheck, wording.EitherQuoted(labels), message);
    }

    /// <summary>The inputs in quotes. A group stands for its flags, since nobody types its own name.</summary>
    private static string Named(CommandInput[] inputs, BuiltCommand command, Wording wording)
    {
        var labels = new List<string>();
        foreach (var input in inputs)
        {
            labels.AddRange(input.Handle is FlagGroup ? CasesOf(command, input) : [input.Label]);
        }

        return wording.EitherQuoted(labels.ToArray());
    }

    private static string Describe(MissingByRule missing, Mistake mistake, Wording wording)
    {
        var (rule, subject) = (missing.Rule, Named([mistake.Input!], mistake.Command, wording));
        if (rule.Kind == RelationKind.Requires)
        {
            var cause = WithPlace(Named([rule.Subject!], mistake.Command, wording), missing.Cause, wording);
            return Wording.Fill(missing.IsTurnedOff ? wording.NeededByRule : wording.MissingFor, subject, cause);
        }

        var message = Wording.Fill(wording.MissingIf, subject, rule.Other.Label, rule.ShownValue(wording));
        return WithPlace(message, missing.Cause, wording);
    }

    private static string Describe(Conflict conflict, Wording wording)
    {
        var others = new string[conflict.Rivals.Length - 1];
        for (var i = 0; i < others.Length; i++)
        {
            others[i] = Rival(i + 1);
        }

        return Wording.Fill(wording.ConflictingFlags, Rival(0), wording.Either(others));

        string Rival(int index) =>
            WithPlace("'" + conflict.Rivals[index].Label + "'", conflict.Sources[index], wording);
    }
}
