namespace Argot;

/// <summary>Asks for one input in the way that suits its type, until the answer is valid or is left out.</summary>
internal sealed class Question(RunContext context, Entry entry)
{
    private static readonly Source Answer = new(SourceKind.Prompt);

    // Stands for an empty answer, since null is a value that a custom type may give.
    private static readonly object Skipped = new();

    private readonly Terminal terminal = context.Terminal;
    private readonly Wording wording = context.Definition.App.Words;

    public void Ask(string counter, Mistake? mistake)
    {
        var isKept = mistake is null && context.Slots[entry.Index].IsGiven;
        var canSkip = isKept || !entry.Traits.IsRequired;
        var current =
            !isKept ? InputRows.DefaultOf(entry)
            : entry.IsSecret ? Shown.Mask
            : entry.Input is FlagGroup ? context.ChosenIn(entry)!.Label
            : context.Slots[entry.Index].Value is { } held ? entry.Traits.Shape.Format(held)
            : wording.NoValue;
        ShowHeading(
            entry,
            counter,
            current is not null ? Wording.Fill(isKept ? wording.KeepNote : wording.DefaultNote, current)
                : canSkip && entry.Traits.Shape.Kind is not (FlagKind.List or FlagKind.Map) ? wording.SkipNote
                : null
        );
        if (mistake is { IsAboutAbsence: false })
        {
            Complain(mistake.ToString());
        }

        var answered = entry.Input is FlagGroup ? PickCase(canSkip) : entry;
        if (answered != entry && answered?.Traits.Shape.Kind is not (null or FlagKind.Switch))
        {
            ShowHeading(answered!, counter, null);
        }

        var value =
            answered is null ? Skipped
            : answered != entry && answered.Traits.Shape.Kind == FlagKind.Switch ? Boxes.Of(true)
            : AskValue(answered, canSkip && answered == entry, current);
        if (value != Skipped || !isKept)
        {
            Store(answered, value);
        }
    }

    private Entry[] Members() => entry.Input is FlagGroup ? context.Definition.MembersOf(entry) : [];

    private void Store(Entry? answered, object? value)
    {
        context.Slots[entry.Index] = default;
        Array.ForEach(Members(), member => context.Slots[member.Index] = default);
        if (value != Skipped)
        {
            var slot = context.Slots[answered!.Index] = new Slot
            {
                Value = value,
                Source = Answer,
                State = SlotState.Ready,
            };
            slot.Value = answered == entry ? value : answered.Tag(value);
            context.Slots[entry.Index] = slot;
        }
    }

    private void ShowHeading(Entry input, string counter, string? fallback)
    {
        var shape = input.Traits.Shape;
        var notes = new List<string?>
        {
            shape.Parser is ChoiceParser or BoolParser or UnionParser ? null
            : shape.Parser is TextParser or PathParser && shape.Kind != FlagKind.Map
                ? string.Join(", ", shape.Parser.Limits(wording))
            : shape.Expectation(wording),
            shape.Kind is FlagKind.List or FlagKind.Map ? wording.ListNote
            : shape.Parser.TakesSeveral && !terminal.IsDumb ? wording.ToggleNote
            : null,
            fallback,
        }.FindAll(note => !string.IsNullOrEmpty(note));
        var writer = terminal.MessageWriterFor(Channel.Output);
        writer.Write(counter + " ", HelpStyle.Note).Indent = 2;
        writer
            .Write(input.Label + "  ", HelpStyle.Literal)
            .Write(input.Traits.Describe(wording) is { } description ? description + " " : "");
        if (notes.Count > 0 && $"({string.Join("; ", notes)})" is var text)
        {
            writer.KeepTogether(text).Write(text, HelpStyle.Note);
        }

        terminal.Write(Channel.Output, writer.EndLine().ToString());
    }

    private void Complain(string reason) =>
        terminal.Write(
            Channel.Output,
            terminal
                .MessageWriterFor(Channel.Output)
                .MoveTo(2)
                .Write(Shown.Message(reason), HelpStyle.Error)
                .EndLine()
                .ToString()
        );

    /// <summary>Whether the value is one. If it is a refusal, says why.</summary>
    private bool Passes(object? value, Entry input)
    {
        if (value is Refusal refusal)
        {
            Complain(MistakeHints.Reason(refusal, input.IsSecret, wording));
        }

        return value is not Refusal;
    }

    private Entry? PickCase(bool canSkip)
    {
        var cases = Array.FindAll(Members(), member => !member.Traits.IsHidden);
        return PickOne(
                Array.ConvertAll(cases, member => new Choice(member.Label, member, member.Traits.Description)),
                canSkip
            ) as Entry;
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
            else if (Passes(value, entry))
            {
                return value;
            }
        }
    }

    private object? AskValue(Entry input, bool canSkip, string? current)
    {
        var shape = input.Traits.Shape;
        while (true)
        {
            var value = shape.Kind is FlagKind.List or FlagKind.Map
                ? ReadSeveral(input)
                : Read(shape.Parser, canSkip, input.IsSecret, current);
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
                            input.Traits.Rules ?? [],
                            value,
                            value is null ? "" : shape.Format(value),
                            shape.Parser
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

    private object? ReadSeveral(Entry input)
    {
        var shape = input.Traits.Shape;
        var answers = new List<string>();
        var choices =
            shape is { Kind: FlagKind.List, Parser: ChoiceParser } && !input.IsSecret ? shape.Parser.Choices : null;
        while (
            (
                choices is null
                    ? LineEditor.Read(terminal, input.IsSecret)
                    : Menu.Read(terminal, choices, wording.SkipChoice, null, isMultiple: false)
            )
                is { Length: > 0 } answer
        )
        {
            // A refused answer may have added some of its parts, so the value is made afresh from the good ones.
            if (Passes(shape.Add(Gathered(), answer), input))
            {
                answers.Add(answer);
            }
        }

        return answers.Count == 0 ? Skipped : shape.Finish(Gathered());

        object? Gathered()
        {
            object? gathered = null;
            answers.ForEach(answer => gathered = shape.Add(gathered, answer));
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

        var answer =
            parser is ChoiceParser && !isSecret
                ? Menu.Read(
                    terminal,
                    parser.Choices,
                    canSkip && !Array.Exists(parser.Choices, choice => choice.Name == current)
                        ? wording.SkipChoice
                        : null,
                    current,
                    parser.TakesSeveral
                )
                : LineEditor.Read(terminal, isSecret, parser is BoolParser ? $"{wording.Yes}/{wording.No} " : "");
        return answer.Length == 0 ? Skipped
            : parser is BoolParser ? ReadYesOrNo(parser, answer.Trim())
            : parser.Parse(answer);
    }

    private object? ReadYesOrNo(ValueParser parser, string answer)
    {
        var (isYes, isNo) = (
            Names.StartsIgnoringCase(wording.Yes, answer),
            Names.StartsIgnoringCase(wording.No, answer)
        );
        return isYes != isNo ? parser.Parse(isYes ? "true" : "false")
            : BoolParser.TryRead(answer, out _) ? parser.Parse(answer)
            : new Refusal(answer, words => Wording.Fill(words.Expected, words.Either([words.Yes, words.No])));
    }

    private object? ReadUnion(UnionParser union, bool canSkip)
    {
        var variants = new Choice[union.Variants.Length];
        for (var i = 0; i < variants.Length; i++)
        {
            var variant = union.Variants[i];
            var name = variant is BoolParser ? $"{wording.Yes}/{wording.No}" : variant.Display(wording)!;
            name += Array.Exists(variants, earlier => earlier?.Name == name) ? $" ({NumberText.Write(i + 1)})" : "";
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
        } while (value != Skipped && !Passes(value, entry));

        if (value == Skipped)
        {
            return value;
        }

        var whole = union.Wrap(index, value);
        return Rule.FirstBroken(union.Rules ?? [], whole, "", union) ?? whole;
    }
}
