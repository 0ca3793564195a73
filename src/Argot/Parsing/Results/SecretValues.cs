using Argot.Values;

namespace Argot.Parsing.Results;

internal sealed class SecretMention(InputType type, string text)
{
    public readonly InputType Type = type;
    public readonly string Text = text;
}

internal static class SecretValues
{
    /// <summary>The text of each secret value that the parse holds.</summary>
    public static string[] SecretTexts(this ParseResult result)
    {
        var texts = new List<string>();
        foreach (var input in result.Reached.Inputs)
        {
            if (
                input is { IsSecret: true, Handle: Flag or Arg }
                && result.States[input.Index] is { Stage: InputStage.Ready, Value: { } value }
            )
            {
                foreach (var item in value as Array ?? new[] { value })
                {
                    texts.Add(
                        item is null ? ""
                        : value is Array ? input.Type.Parser.Format(item)
                        : input.Type.Format(item)
                    );
                }
            }
        }

        return texts.FindAll(text => text.Length > 0).ToArray();
    }
}
