using Argot.Definition;
using Argot.Values;

namespace Argot.Parsing.Results;

/// <summary>Takes one mention of an input, from any source, into the result.</summary>
internal static class MentionRecorder
{
    public static void Add(ParseResult result, CommandInput input, string text, Source source)
    {
        if (input.IsSecret)
        {
            KeepSecret(result, input, text);
        }

        ref var state = ref Open(result, input);
        if (state.Stage != InputStage.Abandoned)
        {
            Store(result, input, input.Type.Add(state.Value, text), source);
        }
    }

    /// <summary>Takes an item of a list from a source that keeps items apart.</summary>
    public static void AddItem(ParseResult result, CommandInput input, string text, Source source)
    {
        ref var state = ref Open(result, input);
        if (state.Stage != InputStage.Abandoned)
        {
            Store(result, input, ((ListType)input.Type).AddItem(state.Value, text), source);
        }
    }

    /// <summary>Takes an entry of a map from a source that keeps keys and values apart.</summary>
    public static void AddEntry(ParseResult result, CommandInput input, MapEntry entry, Source source)
    {
        if (input.IsSecret)
        {
            KeepSecret(result, input, entry.Value);
        }

        ref var state = ref Open(result, input);
        if (state.Stage != InputStage.Abandoned)
        {
            Store(result, input, ((MapType)input.Type).Add(state.Value, entry), source);
        }
    }

    /// <summary>Takes a mention of a switch that is bare, negated, or both negated and given a word.</summary>
    public static void AddSwitch(ParseResult result, CommandInput input, string? word, bool isNegated, Source source)
    {
        var value = true;
        Store(
            result,
            input,
            word is null || BoolParser.TryRead(word, out value)
                ? input.Type.Parser.FromBool(value != isNegated)
                : new BoolParser().Refuse(word),
            source
        );
    }

    public static void Count(ParseResult result, CommandInput input, Source source) =>
        Store(result, input, CounterType.Increment(Open(result, input).Value), source);

    /// <summary>Reports a mistake about an input, which then counts as given but has no value.</summary>
    public static void Break(ParseResult result, CommandInput input, Mistake mistake)
    {
        ref var state = ref result.States[input.Index];
        state.Source = mistake.Source;
        state.Stage = mistake.Facts is InvalidValue { Refusal.EndsReading: true }
            ? InputStage.Abandoned
            : InputStage.Invalid;
        result.Report(mistake);
    }

    public static void Refuse(ParseResult result, CommandInput input, Refusal refusal, Source source) =>
        Break(result, input, new Mistake(new InvalidValue(refusal), result.Reached, input, refusal.Text, source));

    /// <summary>Takes a mention of a list that has no value.</summary>
    public static void AddNothing(ParseResult result, CommandInput input, Source source) =>
        Store(result, input, Open(result, input).Value, source);

    /// <summary>Whether a later source may still give the flag a value: neither it nor a rival has one.</summary>
    public static bool IsUnset(ParseResult result, CommandInput input) =>
        !result.States[input.Index].IsGiven
        && !(input.Group is { } group && IsChosen(result, group))
        && !HasChosenRival(result, input);

    /// <summary>Whether an input is given that a rule says this one, or its group, cannot be used with.</summary>
    public static bool HasChosenRival(ParseResult result, CommandInput input)
    {
        for (var i = 0; i < input.Rivals?.Count; i++)
        {
            if (IsChosen(result, input.Rivals[i]))
            {
                return true;
            }
        }

        return input.Group is { } group && HasChosenRival(result, group);
    }

    /// <summary>The flags that a later source may still give a value.</summary>
    public static CommandInput[] Unset(ParseResult result) =>
        Array.FindAll(result.Reached.Inputs, input => input.Handle is Flag && IsUnset(result, input));

    private static void KeepSecret(ParseResult result, CommandInput input, string text) =>
        (result.RareParts.SecretMentions ??= new()).Add(new SecretMention(input.Type, text));

    // A group has no state of its own until all sources have been read, so its members are asked.
    private static bool IsChosen(ParseResult result, CommandInput input)
    {
        for (var i = 1; i <= input.Definition.Members?.Length; i++)
        {
            if (result.States[input.Index + i].IsChosen)
            {
                return true;
            }
        }

        return result.States[input.Index].IsChosen;
    }

    // A source may have read the default before another gives a value, and a value replaces a default.
    private static ref InputState Open(ParseResult result, CommandInput input)
    {
        ref var state = ref result.States[input.Index];
        if (state.Stage == InputStage.Ready)
        {
            state = default;
        }

        return ref state;
    }

    private static void Store(ParseResult result, CommandInput input, object? gathered, Source source)
    {
        if (gathered is Refusal refusal)
        {
            Refuse(result, input, refusal, source);
            return;
        }

        ref var state = ref result.States[input.Index];
        state.Value = gathered;
        state.Source = source;
        state.Stage = state.IsBroken ? state.Stage : InputStage.Collecting;
    }
}
