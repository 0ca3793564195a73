namespace Argot;

/// <summary>Says what is wrong, in one line for each mistake. <see cref="MistakeHints"/> says how to mend it.</summary>
internal static class MistakeWording
{
    public static string Message(Mistake mistake)
    {
        var wording = mistake.Command.App.Words;
        var text = Shown.Value(mistake.Text ?? "");
        var subject = mistake.Entry?.Label ?? "";
        return mistake.Kind switch
        {
            MistakeKind.UnknownFlag => Placed(
                mistake.Intended is not null ? Wording.Fill(wording.MisplacedFlag, text)
                : mistake.Other is { Length: > 1 } stack
                    ? Wording.Fill(wording.UnknownFlagInStack, text, Shown.Value(stack))
                : Wording.Fill(wording.UnknownFlag, text)
            ),
            MistakeKind.UnknownCommand => Placed(Wording.Fill(wording.UnknownCommand, text)),
            MistakeKind.MissingCommand => wording.MissingCommand,
            MistakeKind.MissingValue => Placed(Wording.Fill(wording.MissingValue, subject)),
            MistakeKind.InvalidValue => Placed(
                mistake.Text is null
                    ? Wording.Fill(wording.InvalidSecret, subject)
                    : Wording.Fill(wording.InvalidValue, text, subject)
            ),
            MistakeKind.MissingFlag => mistake.Subject is FlagGroup
                ? Wording.Fill(wording.MissingGroup, wording.EitherQuoted(CasesOf(mistake.Command, mistake.Entry!)))
                : Wording.Fill(wording.MissingFlag, subject),
            MistakeKind.MissingArgument => Wording.Fill(wording.MissingArgument, subject),
            MistakeKind.UnexpectedArgument => Placed(
                Wording.Fill(wording.UnexpectedArgument, mistake.Text is null ? Shown.Mask : text)
            ),
            MistakeKind.RepeatedFlag => Placed(Wording.Fill(wording.RepeatedFlag, subject)),
            MistakeKind.ConflictingFlags => Conflict(mistake, wording),
            MistakeKind.UnknownEnvironment => Wording.Fill(wording.UnknownVariable, text),
            MistakeKind.AmbiguousEnvironment => Wording.Fill(
                wording.AmbiguousVariables,
                Place(mistake.Source!, wording),
                Shown.Value(mistake.Other!),
                subject
            ),
            MistakeKind.UnreadableSource => text.Length > 0 ? Placed(Wording.Fill(wording.Unreadable, text))
            : mistake.Entry is not null ? Placed(Wording.Fill(wording.InvalidSecret, subject))
            : Wording.Fill(wording.Unreadable, Place(mistake.Source!, wording)),
            _ => Shown.Message(Secrets.Masked(mistake.Other!, mistake.SecretTexts)),
        };

        string Placed(string message) => WithPlace(message, mistake.Source, wording);
    }

    /// <summary>Adds where the text came from, unless the user has just typed it.</summary>
    public static string WithPlace(string message, Source? source, Wording wording) =>
        source is null or { Kind: SourceKind.Line or SourceKind.Prompt, File: null }
            ? message
            : Wording.Fill(wording.From, message, Place(source, wording));

    public static string Place(Source source, Wording wording) =>
        (source.Name, source.File) switch
        {
            ({ } name, { } file) => Wording.Fill(wording.KeyInFile, Shown.Value(name), Shown.Value(file)),
            ({ } name, null) => Shown.Value(name),
            (null, { } file) => Shown.Value(file),
            _ => source.Kind switch
            {
                SourceKind.Line => wording.LineSource,
                SourceKind.Prompt => wording.PromptSource,
                SourceKind.Default => wording.DefaultSource,
                _ => wording.ConfigurationSource,
            },
        };

    private static string[] CasesOf(Command command, Entry group)
    {
        var members = command.MembersOf(group);
        var listed = Array.FindAll(members, member => !member.Traits.IsHidden);
        return Array.ConvertAll(listed.Length > 0 ? listed : members, member => member.Label);
    }

    private static string Conflict(Mistake mistake, Wording wording)
    {
        var others = new string[mistake.Rivals!.Length - 1];
        for (var i = 0; i < others.Length; i++)
        {
            others[i] = Rival(i + 1);
        }

        return Wording.Fill(wording.ConflictingFlags, Rival(0), wording.Either(others));

        string Rival(int index) =>
            WithPlace("'" + mistake.Rivals[index].Label + "'", mistake.RivalSources![index], wording);
    }
}
