namespace Argot;

/// <summary>
/// Turns what the sources gave into values: whole-value rules, groups, what is missing, and then the defaults.
/// </summary>
internal static class Settling
{
    /// <summary>Finishes what was given and reports what is missing. No default is computed yet.</summary>
    public static void Inspect(ParseResult result)
    {
        var entries = result.Definition.Entries;
        foreach (var entry in entries)
        {
            Finish(result, entry);
        }

        foreach (var entry in entries)
        {
            if (entry.Input is FlagGroup)
            {
                Choose(result, entry);
            }

            if (
                entry.HoldsValue
                && entry.Traits.IsRequired
                && !result.Slots[entry.Index].IsGiven
                && !result.Definition.Waives(entry)
            )
            {
                var kind = entry.Input is Arg ? MistakeKind.MissingArgument : MistakeKind.MissingFlag;
                result.Report(new Mistake(kind, result.Definition, entry));
            }
        }
    }

    /// <summary>If all is well, computes the defaults and runs the rules across values. Sets the outcome.</summary>
    public static void Conclude(ParseResult result)
    {
        if (!result.HasMistakes)
        {
            var definition = result.Definition.Definition;
            foreach (var entry in result.Definition.Entries)
            {
                if (
                    entry.HoldsValue
                    && result.Slots[entry.Index].State == SlotState.Empty
                    && !result.Definition.Waives(entry)
                )
                {
                    ValueOf(result, entry);
                }
            }

            for (var i = 0; i < definition.Checks?.Count; i++)
            {
                if (definition.Checks[i](result) is { } message)
                {
                    result.Report(
                        new Mistake(MistakeKind.InvalidCombination, result.Definition)
                        {
                            Other = message,
                            SecretTexts = Secrets.In(result),
                        }
                    );
                }
            }
        }

        result.Outcome = result.HasMistakes ? Outcome.Mistakes : Outcome.Success;
    }

    public static object? ValueOf(ParseResult result, Entry entry)
    {
        ref var slot = ref result.Slots[entry.Index];
        if (slot.State == SlotState.Ready)
        {
            return slot.Value;
        }

        Finish(result, entry);
        if (slot.State == SlotState.Empty && entry.Input is FlagGroup)
        {
            Choose(result, entry);
        }

        if (slot.State == SlotState.Empty && !(entry.HoldsValue && entry.Traits.IsRequired))
        {
            slot.Value = entry.Traits.Bind is { } bind ? bind(result) : DefaultOf(entry.Traits);
            slot.Source = Source.Default;
            slot.State = SlotState.Ready;
        }

        return slot.State == SlotState.Ready
            ? slot.Value
            : throw new InvalidOperationException(
                $"'{entry.Input}' has no valid value. Look at the result's Outcome, or ask Has, before you read it."
            );
    }

    /// <summary>
    /// Turns what was gathered for an input into its value, and checks the rules about the whole of it.
    /// </summary>
    public static void Finish(ParseResult result, Entry entry)
    {
        ref var slot = ref result.Slots[entry.Index];
        if (slot.State != SlotState.Gathering)
        {
            return;
        }

        var shape = entry.Traits.Shape;
        slot.Value = shape.Finish(slot.Value);
        slot.State = SlotState.Ready;
        if (entry.Traits.Rules is { } rules && Rule.FirstBroken(rules, slot.Value, "", shape.Parser) is { } refusal)
        {
            Gathering.Refuse(
                result,
                entry,
                new Refusal(shape.Format(slot.Value!), refusal.Reason) { MayQuote = refusal.MayQuote },
                slot.Source!
            );
        }
    }

    private static object? DefaultOf(Traits traits) =>
        traits.Fallback switch
        {
            { Member: { } member } fallback => traits.Tags![Array.IndexOf(traits.Members!, member)](fallback.Get()),
            { } fallback => fallback.Get(),
            null => traits.IsNullable ? null : traits.Shape.Finish(null),
        };

    private static void Choose(ParseResult result, Entry group)
    {
        var slots = result.Slots;
        if (slots[group.Index].IsGiven)
        {
            return;
        }

        var chosen = new Bag<Entry>();
        foreach (var member in result.Definition.MembersOf(group))
        {
            Finish(result, member);
            if (slots[member.Index].IsChosen)
            {
                chosen.Add(member);
            }
        }

        if (chosen.Count > 1)
        {
            ReportConflict(result, group, chosen.ToArray());
        }
        else if (chosen.Count == 1)
        {
            var slot = slots[chosen[0].Index];
            slot.Value = slot.IsBroken ? null : chosen[0].Tag(slot.Value);
            slots[group.Index] = slot;
        }
    }

    private static void ReportConflict(ParseResult result, Entry group, Entry[] chosen)
    {
        var sources = Array.ConvertAll(chosen, member => result.Slots[member.Index].Source!);
        Gathering.Break(
            result,
            group,
            new Mistake(MistakeKind.ConflictingFlags, result.Definition, group, source: sources[^1])
            {
                Rivals = chosen,
                RivalSources = sources,
            }
        );
    }
}
