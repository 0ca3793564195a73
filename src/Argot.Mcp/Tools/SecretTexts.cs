using System.Collections;
using Argot.Definition;
using Argot.Parsing.Results;
using Argot.Parsing.Variables;
using Argot.Values;

namespace Argot.Mcp.Tools;

/// <summary>Finds the texts that no result may hold.</summary>
internal static class SecretTexts
{
    // A shorter default, such as 0, stands for no secret at all.
    private const int TellingDefault = 4;

    /// <summary>The secrets of a parse: as their sources wrote them, and as they were converted.</summary>
    public static List<string> In(ParseResult result)
    {
        var texts = new List<string>();
        foreach (var mention in result.RareParts.SecretMentions?.ToArray() ?? [])
        {
            AddMention(texts, mention.Type, mention.Text);
        }

        var defaults = new List<string>();
        foreach (var input in Array.FindAll(result.Reached.Inputs, IsSecret))
        {
            if (result.States[input.Index] is { Stage: InputStage.Ready } state)
            {
                AddValue(state.IsGiven ? texts : defaults, input.Type, state.Value);
            }

            // The parse holds a group's default only in the author's wrapping.
            if (input.Group?.Definition.Default is { } fallback && fallback.Member == input.Handle)
            {
                AddValue(defaults, input.Type, fallback.Get());
            }
        }

        texts.AddRange(defaults.FindAll(text => text.Length >= TellingDefault));
        return texts;
    }

    /// <summary>The value of each variable that names a secret of the command, even if another outranks it.</summary>
    public static List<string> InVariables(BuiltCommand command)
    {
        var texts = new List<string>();
        foreach (var input in Array.FindAll(command.Inputs, IsSecret))
        {
            foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
            {
                if (VariableNames.Rank(command, input, (string)variable.Key, out _) != VariableNames.NoRank)
                {
                    AddMention(texts, input.Type, (string?)variable.Value ?? "");
                }
            }
        }

        return texts;
    }

    public static bool IsSecret(CommandInput input) =>
        input is { IsSecret: true, Handle: Flag or Arg, Type.TakesValue: true };

    private static void AddMention(List<string> texts, InputType type, string text)
    {
        texts.Add(text);
        if (type is ListType list)
        {
            texts.AddRange(list.ItemsOf(text));
        }
        else if (type is MapType)
        {
            texts.Add(text[(text.IndexOf('=') + 1)..]);
        }
    }

    private static void AddValue(List<string> texts, InputType type, object? value)
    {
        switch (value)
        {
            case NestedMap map:
                AddEach(map.Values.Select(entry => entry.Value));
                break;
            case IDictionary map when type is MapType:
                AddEach(map.Values);
                break;
            case Array items when type is ListType:
                AddEach(items);
                break;
            case not (null or bool or Union { Value: bool }):
                texts.Add(type.Parser.Format(value));
                break;
        }

        void AddEach(IEnumerable items)
        {
            foreach (var item in items)
            {
                AddValue(texts, item is NestedMap ? type : new InputType(type.Parser), item);
            }
        }
    }
}
