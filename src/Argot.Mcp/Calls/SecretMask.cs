using System.Text;
using System.Text.Encodings.Web;
using Argot.Text;

namespace Argot.Mcp.Calls;

/// <summary>Takes secrets out of a child's output, also in the forms that programs commonly print text in.</summary>
internal sealed class SecretMask(IEnumerable<string> secrets)
{
    // A shorter line of a secret, such as a brace in a key file, tells nothing and stands everywhere.
    private const int TellingLine = 8;

    private readonly byte[][] patterns =
    [
        .. secrets.Distinct().SelectMany(FormsOf).Where(form => form.Length > 0).Distinct()
            .Select(Encoding.UTF8.GetBytes),
    ];

    /// <summary>The output as text. If it was cut short, the start of a secret at its end is masked too.</summary>
    public string Apply(ReadOnlySpan<byte> output, bool isCut)
    {
        // All are marked before any is replaced, since secrets can overlap.
        var isSecret = new bool[output.Length];
        foreach (var pattern in patterns)
        {
            for (var at = 0; output[at..].IndexOf(pattern) is >= 0 and var offset; at += offset + 1)
            {
                isSecret.AsSpan(at + offset, pattern.Length).Fill(true);
            }

            isSecret.AsSpan(output.Length - (isCut ? StartAtEnd(pattern, output) : 0)).Fill(true);
        }

        var text = new StringBuilder();
        for (var at = 0; at < output.Length;)
        {
            var length = isSecret.AsSpan(at).IndexOf(!isSecret[at]) is >= 0 and var run ? run : output.Length - at;
            text.Append(isSecret[at] ? SafeText.Mask : Encoding.UTF8.GetString(output.Slice(at, length)));
            at += length;
        }

        return text.ToString();
    }

    private static int StartAtEnd(ReadOnlySpan<byte> pattern, ReadOnlySpan<byte> output)
    {
        var length = pattern.Length;
        while (!output.EndsWith(pattern[..length]))
        {
            length--;
        }

        return length;
    }

    private static IEnumerable<string> FormsOf(string secret) =>
        string.IsNullOrWhiteSpace(secret)
            ? []
            :
            [
                secret,
                secret.Trim(),
                Uri.EscapeDataString(secret),
                JavaScriptEncoder.Default.Encode(secret),
                JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(secret),
                SafeText.Value(secret),
                .. secret.Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Length >= TellingLine),
            ];
}
