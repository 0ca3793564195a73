namespace Argot;

/// <summary>What an author adds to the help of the app or of one command.</summary>
internal sealed class HelpExtras
{
    public string[]? Usage;
    public readonly Bag<Passage> Examples = new();
    public readonly Bag<Passage> Texts = new();
}

/// <summary>An example's line with its description, or a section's text with its heading.</summary>
internal sealed class Passage(string text, string? caption)
{
    public readonly string Text = text ?? throw new ArgumentNullException(nameof(text));
    public readonly string? Caption = caption;
}
