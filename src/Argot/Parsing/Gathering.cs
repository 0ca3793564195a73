namespace Argot;

/// <summary>Takes one mention of an input, from any source, into the result.</summary>
internal static class Gathering
{
    public static void Add(ParseResult result, Entry entry, string text, Source source)
    {
        ref var slot = ref Open(result, entry);
        if (slot.State != SlotState.Abandoned)
        {
            Store(result, entry, entry.Traits.Shape.Add(slot.Value, text), source);
        }
    }

    /// <summary>Takes a mention of a switch that is bare, negated, or both negated and given a word.</summary>
    public static void AddSwitch(ParseResult result, Entry entry, string? word, bool isNegated, Source source)
    {
        var value = true;
        Store(
            result,
            entry,
            word is null || BoolParser.TryRead(word, out value)
                ? entry.Traits.Shape.Parser.FromBool(value != isNegated)
                : new BoolParser().Refuse(word),
            source
        );
    }

    public static void Count(ParseResult result, Entry entry, Source source) =>
        Store(result, entry, CounterShape.Increment(Open(result, entry).Value), source);

    /// <summary>Reports a mistake about an input, which then counts as given but has no value.</summary>
    public static void Break(ParseResult result, Entry entry, Mistake mistake)
    {
        ref var slot = ref result.Slots[entry.Index];
        slot.Source = mistake.Source;
        slot.State = mistake.Refusal?.EndsReading == true ? SlotState.Abandoned : SlotState.Invalid;
        result.Report(mistake);
    }

    public static void Refuse(ParseResult result, Entry entry, Refusal refusal, Source source) =>
        Break(
            result,
            entry,
            new Mistake(MistakeKind.InvalidValue, result.Definition, entry, refusal.Text, source) { Refusal = refusal }
        );

    /// <summary>
    /// Whether a later source may still give the flag a value: neither it nor a rival in its group has one.
    /// </summary>
    public static bool IsUnset(ParseResult result, Entry entry)
    {
        for (var i = 1; i <= entry.Group?.Traits.Members!.Length; i++)
        {
            if (result.Slots[entry.Group.Index + i].IsChosen)
            {
                return false;
            }
        }

        return !result.Slots[entry.Index].IsGiven;
    }

    /// <summary>The flags that a later source may still give a value.</summary>
    public static Entry[] Unset(ParseResult result) =>
        Array.FindAll(result.Definition.Entries, entry => entry.Input is Flag && IsUnset(result, entry));

    // A source may have read the default before another gives a value, and a value replaces a default.
    private static ref Slot Open(ParseResult result, Entry entry)
    {
        ref var slot = ref result.Slots[entry.Index];
        if (slot.State == SlotState.Ready)
        {
            slot = default;
        }

        return ref slot;
    }

    private static void Store(ParseResult result, Entry entry, object? gathered, Source source)
    {
        if (gathered is Refusal refusal)
        {
            Refuse(result, entry, refusal, source);
            return;
        }

        ref var slot = ref result.Slots[entry.Index];
        slot.Value = gathered;
        slot.Source = source;
        slot.State = slot.IsBroken ? slot.State : SlotState.Gathering;
    }
}
