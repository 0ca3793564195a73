using Argot.Definition;
using Argot.Help;
using Argot.Mistakes;
using Argot.Parsing.Results;
using Argot.Terminal;
using Argot.Text;
using Argot.Values;

namespace Argot.Prompting;

/// <summary>Asks for one input in the way that suits its type, until the answer is valid or is left out.</summary>
internal sealed class Question(ParseResult result, UserTerminal terminal, CommandInput input)
{
    private static readonly Source Answer = new(SourceKind.Prompt);

    // Stands for an empty answer, since null is a value that a custom type may give.
    private static readonly object Skipped = new();

    private readonly Wording wording = result.Reached.App.Wording;

    /// <summary>The text that was last refused. A menu starts on the choice that it resembles.</summary>
    private string? refused;

    public void Ask(string counter, Mistake? mistake)
    {
        var isKept = mistake is null && result.States[input.Index].IsGiven;
        var canSkip = isKept || !(input.Definition.IsRequired || mistake?.Facts is MissingByRule);
        var current =
            !isKept ? InputRows.DefaultOf(input)
            : input.IsSecret ? SafeText.Mask
            : input.Handle is FlagGroup ? result.ChosenIn(input)!.Label
            : result.States[input.Index].Value is { } held ? input.Type.Format(held)
            : wording.NoValue;
        ShowHeading(
            input,
            counter,
            current is not null ? Wording.Fill(isKept ? wording.KeepNote : wording.DefaultNote, current)
                : canSkip && input.Type.Kind is not (FlagKind.List or FlagKind.Map) ? wording.SkipNote
                : null
        );
        if (mistake is { IsAboutAbsence: false })
        {
            Complain(mistake.ToString());
            refused = mistake.Text;
        }

        var answered = input.Handle is FlagGroup ? PickCase(canSkip) : input;
        if (answered != input && answered?.Type.Kind is not (null or FlagKind.Switch))
        {
            ShowHeading(answered!, counter, null);
        }

        var value =
            answered is null ? Skipped
            : answered != input && answered.Type.Kind == FlagKind.Switch ? BoxedBool.Of(true)
            : AskValue(answered, canSkip && answered == input, current);
        if (value != Skipped || !isKept)
        {
            Store(answered, value);
        }
    }

    private static PathKind PathsOf(ValueParser parser) => parser is PathParser ? parser.Paths : PathKind.None;

    private CommandInput[] Members() => input.Handle is FlagGroup ? result.Reached.MembersOf(input) : [];

    private void Store(CommandInput? answered, object? value)
    {
        result.States[input.Index] = default;
        Array.ForEach(Members(), member => result.States[member.Index] = default);
        if (value != Skipped)
        {
            var state = result.States[answered!.Index] = new InputState
            {
                Value = value,
                Source = Answer,
                Stage = InputStage.Ready,
            };
            state.Value = answered == input ? value : answered.Tag(value);
            result.States[input.Index] = state;
        }
    }

    private void ShowHeading(CommandInput input, string counter, string? fallback)
    {
        var type = input.Type;
        var notes = new List<string?>
        {
            type.Parser is ChoiceParser or BoolParser or UnionParser ? null
            : type.Parser is TextParser or PathParser && type.Kind != FlagKind.Map
                ? string.Join(", ", type.Parser.Limits(wording))
            : type.Expectation(wording),
            type.Kind is FlagKind.List or FlagKind.Map ? wording.ListNote
            : type.Parser.TakesSeveral && !terminal.IsDumb ? wording.ToggleNote
            : null,
            fallback,
        }.FindAll(note => !string.IsNullOrEmpty(note));
        var writer = terminal.MessageWriterFor(terminal.PromptChannel);
        writer.Write(counter + " ", HelpStyle.Note).Indent = 2;
        writer
            .Write(input.Label + "  ", HelpStyle.Literal)
            .Write(input.Definition.Describe(wording) is { } description ? description + " " : "");
        if (notes.Count > 0 && $"({string.Join("; ", notes)})" is var text)
        {
            writer.KeepTogether(text).Write(text, HelpStyle.Note);
        }

        terminal.Write(terminal.PromptChannel, writer.EndLine().ToString());
    }

    private void Complain(string reason) =>
        terminal.Write(
            terminal.PromptChannel,
            terminal
                .MessageWriterFor(terminal.PromptChannel)
                .MoveTo(2)
                .Write(SafeText.Message(reason), HelpStyle.Error)
                .EndLine()
                .ToString()
        );

    /// <summary>Whether the value is one. If it is a refusal, says why.</summary>
    private bool Passes(object? value, CommandInput input)
    {
        if (value is Refusal refusal)
        {
            Complain(MistakeHints.Reason(refusal, input.IsSecret, wording));
            refused = refusal.Text;
        }

        return value is not Refusal;
    }

    private CommandInput? PickCase(bool canSkip)
    {
        var cases = Array.FindAll(Members(), member => !member.Definition.IsHidden);
        return PickOne(
                Array.ConvertAll(cases, member => new Choice(member.Label, member, member.Definition.Description)),
                canSkip
            ) as CommandInput;
    }

    private object? PickOne(Choice[] choices, bool canSkip)
    {
        var parser = new ChoiceParser(null, choices);
        while (true)
        {
            var value = Read(parser, canSkip, isSecret: false, current: null);
            if (value == Skipped && !canSkip)
            {
                Complain(wording.AnswerNeeded);
            }
            else if (Passes(value, input))
            {
                return value;
            }
        }
    }

    private object? AskValue(CommandInput input, bool canSkip, string? current)
    {
        var type = input.Type;
        while (true)
        {
            var value = type.Kind is FlagKind.List or FlagKind.Map
                ? ReadSeveral(input)
                : Read(type.Parser, canSkip, input.IsSecret, current);
            if (value == Skipped && !canSkip)
            {
                Complain(wording.AnswerNeeded);
            }
            else if (
                value == Skipped
                || (
                    Passes(value, input)
                    && Passes(
                        Rule.FirstBroken(
                            input.Definition.Rules ?? [],
                            value,
                            value is null ? "" : type.Format(value),
                            type.Parser
                        ),
                        input
                    )
                )
            )
            {
                return value;
            }
        }
    }

    private object? ReadSeveral(CommandInput input)
    {
        var type = input.Type;
        var answers = new List<string>();
        var choices =
            type is { Kind: FlagKind.List, Parser: ChoiceParser } && !input.IsSecret ? type.Parser.Choices : null;
        while (
            (
                choices is null
                    ? LineEditor.Read(terminal, input.IsSecret, paths: PathsOf(type.Parser))
                    : Menu.Read(terminal, choices, wording.SkipChoice, null, isMultiple: false)
            )
                is { Length: > 0 } answer
        )
        {
            // A refused answer may have added some of its parts, so the value is made afresh from the good ones.
            if (Passes(type.Add(Gathered(), answer), input))
            {
                answers.Add(answer);
            }
        }

        return answers.Count == 0 ? Skipped : type.Finish(Gathered());

        object? Gathered()
        {
            object? gathered = null;
            answers.ForEach(answer => gathered = type.Add(gathered, answer));
            return gathered;
        }
    }

    /// <summary>One answer: its value, a refusal, or <see cref="Skipped"/>.</summary>
    private object? Read(ValueParser parser, bool canSkip, bool isSecret, string? current)
    {
        if (parser is UnionParser union && !isSecret)
        {
            return ReadUnion(union, canSkip);
        }

        var hint = parser is BoolParser ? $"{wording.Yes}/{wording.No} " : "";
        var answer = parser is ChoiceParser && !isSecret
            ? ReadChoice(parser, canSkip, current)
            : LineEditor.Read(terminal, isSecret, hint, PathsOf(parser));
        return answer.Length == 0 ? Skipped
            : parser is BoolParser ? ReadYesOrNo(parser, answer.Trim())
            : parser.Parse(answer);
    }

    private string ReadChoice(ValueParser parser, bool canSkip, string? current)
    {
        var names = Array.ConvertAll(parser.Choices, choice => choice.Name);
        var skipLabel = canSkip && Array.IndexOf(names, current) < 0 ? wording.SkipChoice : null;
        var start = Spelling.Nearest(refused ?? "", names) is [var nearest, ..] ? nearest : current;
        return Menu.Read(terminal, parser.Choices, skipLabel, start, parser.TakesSeveral);
    }

    private object? ReadYesOrNo(ValueParser parser, string answer)
    {
        var (isYes, isNo) = (Starts(wording.Yes), Starts(wording.No));
        if (!isYes && !isNo)
        {
            (isYes, isNo) = (Starts("yes"), Starts("no"));
        }

        return isYes != isNo ? parser.Parse(isYes ? "true" : "false")
            : BoolParser.TryRead(answer, out _) ? parser.Parse(answer)
            : new Refusal(answer, words => Wording.Fill(words.Expected, words.Either([words.Yes, words.No])));

        // People type "si" for "sí" and "sì", "nao" for "não", and "HAYIR" for "hayır".
        bool Starts(string word) =>
            Names.StartsIgnoringCase(word, answer)
            || Names.StartsIgnoringCase(
                word.Replace('í', 'i').Replace('ì', 'i').Replace('ı', 'i').Replace('ã', 'a'),
                answer
            );
    }

    private object? ReadUnion(UnionParser union, bool canSkip)
    {
        var variants = new Choice[union.Variants.Length];
        for (var i = 0; i < variants.Length; i++)
        {
            var variant = union.Variants[i];
            var name = variant is BoolParser ? $"{wording.Yes}/{wording.No}" : variant.Display(wording)!;
            name += Array.Exists(variants, earlier => earlier?.Name == name) ? $" ({Integers.Write(i + 1)})" : "";
            variants[i] = new Choice(name, i, variant.Description);
        }

        if (PickOne(variants, canSkip) is not int index)
        {
            return Skipped;
        }

        // A variant with one word has been answered by picking it.
        var picked = union.Variants[index];
        object? value;
        do
        {
            value = picked is ChoiceParser { Choices: [var only] }
                ? only.Value
                : Read(picked, canSkip: false, isSecret: false, current: null);
        } while (value != Skipped && !Passes(value, input));

        if (value == Skipped)
        {
            return value;
        }

        var whole = union.Wrap(index, value);
        return Rule.FirstBroken(union.Rules ?? [], whole, "", union) ?? whole;
    }
}
