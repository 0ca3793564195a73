using Argot.Definition;
using Argot.Export;
using Argot.Mcp.Tools;
using Argot.Parsing.Results;
using Argot.Values;

namespace Argot.Mcp.Calls;

/// <summary>Takes a call's values into a parse as the line's, without their ever being text on a line.</summary>
internal static class CallRecorder
{
    /// <summary>Returns false if the app has no such tool or input, as after the program was replaced.</summary>
    public static bool Record(ParseResult result, CallRequest request)
    {
        var node = result.Reached.App.Tree.Find(request.Command);
        if (node is null || ToolMark.Of(node) is null || !Array.TrueForAll(request.Inputs, one => Has(node, one)))
        {
            return false;
        }

        ServerLine.Redirect(result, node.Command);
        var afterDoubleDash = new List<string>();
        foreach (var given in request.Inputs)
        {
            var input = node.Command.Inputs[given.Index];
            if (given.Values.Length == 0)
            {
                MentionRecorder.AddNothing(result, input, Source.Line);
            }

            foreach (var value in given.Values)
            {
                Record(result, input, value);
                if (input.Definition.IsAfterDoubleDash)
                {
                    afterDoubleDash.Add(value.Text);
                }
            }
        }

        result.RareParts.DoubleDash = afterDoubleDash.ToArray();
        return true;
    }

    private static bool Has(CommandNode node, CallInput given) =>
        node.Command.Inputs.ElementAtOrDefault(given.Index) is { } input
        && InputDescriber.LabelOf(input) == given.Label;

    private static void Record(ParseResult result, CommandInput input, CallValue value)
    {
        var text = value.Text == "-" && TakesStream(input.Type.Parser) ? "./-" : value.Text;
        switch (input.Type)
        {
            case MapType:
                MentionRecorder.AddEntry(result, input, new MapEntry(value.Keys, text, !value.IsBoolean), Source.Line);
                break;
            case ListType:
                MentionRecorder.AddItem(result, input, text, Source.Line);
                break;
            case { IsSwitchable: true } when value.IsBoolean:
                MentionRecorder.AddSwitch(result, input, text, isNegated: false, Source.Line);
                break;
            default:
                MentionRecorder.Add(result, input, text, Source.Line);
                break;
        }
    }

    private static bool TakesStream(ValueParser parser) =>
        parser is StreamPathParser || (parser is UnionParser union && Array.Exists(union.Variants, TakesStream));
}
