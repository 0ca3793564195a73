namespace Argot;

/// <summary>Keeps secrets out of the messages that an author's code writes.</summary>
internal static class Secrets
{
    private const int TellingLength = 4;
    private const int LongestCompared = 2000;

    /// <summary>
    /// Whether a message holds the secret or a telling part of it, such as what a converter cut out of it.
    /// </summary>
    public static bool Leaks(string message, string secret)
    {
        var length = Math.Min(TellingLength, secret.Length);
        for (var i = 0; length > 0 && i + length <= message.Length; i++)
        {
            var part = message.Substring(i, length);
            if (i == LongestCompared || secret.Contains(part, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text of each secret value that the parse holds.</summary>
    public static string[] In(ParseResult result)
    {
        var texts = new List<string>();
        foreach (var entry in result.Definition.Entries)
        {
            if (
                entry is { IsSecret: true, Input: Flag or Arg }
                && result.Slots[entry.Index] is { State: SlotState.Ready, Value: { } value }
            )
            {
                foreach (var item in value as Array ?? new[] { value })
                {
                    texts.Add(
                        item is null ? ""
                        : value is Array ? entry.Traits.Shape.Parser.Format(item)
                        : entry.Traits.Shape.Format(item)
                    );
                }
            }
        }

        return texts.FindAll(text => text.Length > 0).ToArray();
    }

    public static string Masked(string message, string[]? secrets)
    {
        foreach (var secret in secrets ?? [])
        {
            message = message.Replace(secret, Shown.Mask);
        }

        return message;
    }
}
