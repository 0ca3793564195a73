using Argot.Definition;
using Argot.Parsing.Results;
using Argot.Terminal;
using Argot.Text;

namespace Argot.Help;

/// <summary>Prints each value of a run beside the place that it came from.</summary>
internal static class Explanation
{
    private const int WidestValue = 40;

    public static Flag<bool> NewFlag()
    {
        var flag = Flag.Switch("explain").Negatable(false).Env(false);
        return new(flag.Definition with { BuiltInDescription = wording => wording.ExplainFlag });
    }

    public static bool Show(ParseResult result, UserTerminal terminal, Input explainFlag)
    {
        var wording = result.Reached.App.Wording;
        var rows = new List<string[]>();
        int nameWidth = 0,
            valueWidth = 0;
        foreach (var input in result.Reached.Inputs)
        {
            var isGiven = result.States[input.Index].IsGiven;
            if (
                input.Handle != explainFlag
                && input.HoldsValue
                && (isGiven || !input.IsHidden)
                && !result.Reached.Waives(input)
            )
            {
                var shown = input.Handle is FlagGroup ? result.ChosenIn(input) ?? input : input;
                string[] row =
                [
                    shown.Label,
                    ValueOf(result, shown, wording),
                    (result.States[shown.Index].Source ?? Source.Default).Describe(wording),
                ];
                rows.Add(row);
                nameWidth = Math.Max(nameWidth, TextWidth.Width(row[0]));
                valueWidth = Math.Clamp(TextWidth.Width(row[1]), valueWidth, WidestValue);
            }
        }

        var writer = terminal.MessageWriterFor(Channel.Output);
        foreach (var row in rows)
        {
            writer.Write(row[0], HelpStyle.Literal).MoveTo(nameWidth + 2).Write(row[1] + "  ");
            writer.MoveTo(nameWidth + valueWidth + 4).Write(row[2], HelpStyle.Note).EndLine();
        }

        if (result.RareParts.Searches?.ToArray() is { } searches)
        {
            WriteSearches(writer.EndLine(), searches, wording);
        }

        terminal.Write(Channel.Output, writer.ToString());
        return true;
    }

    private static void WriteSearches(HelpWriter writer, Search[] searches, Wording wording)
    {
        var width = 0;
        foreach (var search in searches)
        {
            width = Math.Max(width, TextWidth.Width(search.Describe(wording)));
        }

        writer.Write(wording.SearchedHeading, HelpStyle.Heading).EndLine();
        foreach (var search in searches)
        {
            writer.MoveTo(2).Write(search.Describe(wording), HelpStyle.Note).MoveTo(width + 4);
            writer.Write(SafeText.Escaped(search.Files, keepLines: false)).EndLine();
        }
    }

    private static string ValueOf(ParseResult result, CommandInput input, Wording wording) =>
        result.States[input.Index].Value switch
        {
            null when input.Definition.Default is InitializerDefault => wording.SetByProgram,
            null or Array { Length: 0 } => wording.NoValue,
            _ when input.IsSecret => SafeText.Mask,
            _ when input.Handle is FlagGroup => InputRows.DefaultOf(input) ?? wording.DefaultSource,
            var value => SafeText.Value(input.Type.Format(value)) is { Length: > 0 } text ? text
            : value is string ? "\"\""
            : wording.NoValue,
        };
}
