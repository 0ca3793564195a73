using Argot.Definition;
using Argot.Mistakes;
using Argot.Parsing.Results;

namespace Argot;

/// <summary>One thing that is wrong with what the user gave. It never holds the text of a secret.</summary>
public sealed class Mistake
{
    internal Mistake(
        MistakeFacts facts,
        BuiltCommand command,
        CommandInput? input = null,
        string? text = null,
        Source? source = null
    )
    {
        Facts = facts;
        Command = command;
        Input = input;
        Text = input?.IsSecret == true ? null : text;
        Source = source;
        Wording = command.App.Wording;
    }

    /// <summary>The kind of mistake.</summary>
    public MistakeKind Kind => Facts.Kind;

    /// <summary>The flag, positional or group at fault, if there is one.</summary>
    public Input? Subject => Input?.Handle;

    /// <summary>
    /// The offending text: the value, the unknown word or the variable's name. Null if there is none, or it is secret.
    /// </summary>
    public string? Text { get; }

    /// <summary>Where the offending text came from. Null where the mistake is that something is missing.</summary>
    public Source? Source { get; }

    /// <summary>What is wrong, in one line: <c>invalid value 'jsn' for '--to'</c>.</summary>
    public string Message => MistakeMessages.Message(this);

    /// <summary>What was expected and how to mend it, if there is more to say: <c>expected json or yaml</c>.</summary>
    public string? Hint => MistakeHints.Hint(this);

    internal MistakeFacts Facts { get; }

    internal BuiltCommand Command { get; }

    internal CommandInput? Input { get; }

    /// <summary>The phrases of its run, which may be over when the message is read.</summary>
    internal Wording Wording { get; }

    internal bool IsAboutAbsence =>
        Kind is MistakeKind.MissingFlag or MistakeKind.MissingArgument or MistakeKind.MissingValue;

    /// <summary>The message and the hint.</summary>
    public override string ToString() => Hint is { } hint ? $"{Message}: {hint}" : Message;
}
