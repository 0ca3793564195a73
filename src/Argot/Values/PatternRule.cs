using System.Text.RegularExpressions;

namespace Argot.Values;

/// <summary>
/// A regular expression, compiled on first use so that a run that gives no value does not load the engine.
/// </summary>
internal sealed class PatternRule(string pattern, string? description, bool isAnchored = false) : Rule
{
    private Regex? compiled;

    public override string Name => isAnchored ? "MatchesWhole" : "Matches";

    public override string[] Arguments() => [pattern];

    public override string Limit(ValueParser parser, Wording wording) =>
        description ?? Wording.Fill(wording.Matches, pattern);

    // A pattern tells a user little, so the author's words take its place.
    public override string? Note(ValueParser parser, Wording wording) => Message ?? Limit(parser, wording);

    public override void Prepare()
    {
        try
        {
            compiled ??= new Regex(
                // The line break ends a comment that the pattern may end in, and is otherwise ignored.
                isAnchored ? $"\\A(?:{pattern}(?x)\n)\\z" : pattern,
                RegexOptions.CultureInvariant,
                TimeSpan.FromSeconds(1)
            );
        }
        catch (ArgumentException exception)
        {
            throw new DefinitionException($"Regular expression '{pattern}'", exception.Message.TrimEnd('.'));
        }
    }

    protected override Refusal? Check(object value, string text, ValueParser parser)
    {
        Prepare();
        try
        {
            return compiled!.IsMatch((string)value) ? null : Refuse(text, parser);
        }
        catch (RegexMatchTimeoutException)
        {
            return new Refusal(text, wording => Wording.Fill(wording.TooSlowToMatch, pattern)) { EndsReading = true };
        }
    }
}
