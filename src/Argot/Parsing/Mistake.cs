namespace Argot;

/// <summary>One thing that is wrong with what the user gave. It never holds the text of a secret.</summary>
public sealed class Mistake
{
    internal Mistake(MistakeKind kind, Command command, Entry? entry = null, string? text = null, Source? source = null)
    {
        Kind = kind;
        Command = command;
        Entry = entry;
        Text = entry?.IsSecret == true ? null : text;
        Source = source;
    }

    /// <summary>The kind of mistake.</summary>
    public MistakeKind Kind { get; }

    /// <summary>The flag, positional or group at fault, if there is one.</summary>
    public Input? Subject => Entry?.Input;

    /// <summary>
    /// The offending text: the value, the unknown word or the variable's name. Null if there is none, or it is secret.
    /// </summary>
    public string? Text { get; }

    /// <summary>Where the offending text came from. Null where the mistake is that something is missing.</summary>
    public Source? Source { get; }

    /// <summary>What is wrong, in one line: <c>invalid value 'jsn' for '--to'</c>.</summary>
    public string Message => MistakeWording.Message(this);

    /// <summary>What was expected and how to mend it, if there is more to say: <c>expected json or yaml</c>.</summary>
    public string? Hint => MistakeHints.Hint(this);

    internal Command Command { get; }

    internal Entry? Entry { get; }

    internal bool IsAboutAbsence =>
        Kind is MistakeKind.MissingFlag or MistakeKind.MissingArgument or MistakeKind.MissingValue;

    /// <summary>Why a value was refused, or a file or combination is wrong.</summary>
    internal Refusal? Refusal { get; init; }

    /// <summary>
    /// The other party: the token around or after the text, the rival variable, or an author's message.
    /// </summary>
    internal string? Other { get; init; }

    /// <summary>The members of a group that conflict.</summary>
    internal Entry[]? Rivals { get; init; }

    internal Source[]? RivalSources { get; init; }

    /// <summary>The secret values that an author's message in <see cref="Other"/> must not show.</summary>
    internal string[]? SecretTexts { get; init; }

    /// <summary>The switch that the user seems to have given <see cref="Other"/> as a value.</summary>
    internal Entry? Switch { get; init; }

    /// <summary>The command that the user seems to have meant the flag for.</summary>
    internal CommandNode? Intended { get; init; }

    /// <summary>The message and the hint.</summary>
    public override string ToString() => Hint is { } hint ? $"{Message}: {hint}" : Message;
}
