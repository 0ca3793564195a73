namespace Argot;

/// <summary>Prints each value of a run beside the place that it came from.</summary>
internal static class Explanation
{
    private const int WidestValue = 40;

    public static bool Show(RunContext context, Input explainFlag)
    {
        var wording = context.Definition.App.Words;
        var rows = new List<string[]>();
        int nameWidth = 0,
            valueWidth = 0;
        foreach (var entry in context.Definition.Entries)
        {
            var isGiven = context.Slots[entry.Index].IsGiven;
            if (
                entry.Input != explainFlag
                && entry.HoldsValue
                && (isGiven || !entry.IsHidden)
                && !context.Definition.Waives(entry)
            )
            {
                var shown = entry.Input is FlagGroup ? context.ChosenIn(entry) ?? entry : entry;
                string[] row =
                [
                    shown.Label,
                    ValueOf(context, shown, wording),
                    MistakeWording.Place(context.Slots[shown.Index].Source ?? Source.Default, wording),
                ];
                rows.Add(row);
                nameWidth = Math.Max(nameWidth, Cells.Width(row[0]));
                valueWidth = Math.Clamp(Cells.Width(row[1]), valueWidth, WidestValue);
            }
        }

        var writer = context.Terminal.MessageWriterFor(Channel.Output);
        foreach (var row in rows)
        {
            writer.Write(row[0], HelpStyle.Literal).MoveTo(nameWidth + 2).Write(row[1] + "  ");
            writer.MoveTo(nameWidth + valueWidth + 4).Write(row[2], HelpStyle.Note).EndLine();
        }

        context.Terminal.Write(Channel.Output, writer.ToString());
        return true;
    }

    private static string ValueOf(RunContext context, Entry entry, Wording wording) =>
        context.Slots[entry.Index].Value switch
        {
            null when entry.Traits.Fallback is KeptFallback => wording.SetByProgram,
            null or Array { Length: 0 } => wording.NoValue,
            _ when entry.IsSecret => Shown.Mask,
            _ when entry.Input is FlagGroup => InputRows.DefaultOf(entry) ?? wording.DefaultSource,
            var value => Shown.Value(entry.Traits.Shape.Format(value)) is { Length: > 0 } text ? text
            : value is string ? "\"\""
            : wording.NoValue,
        };
}
