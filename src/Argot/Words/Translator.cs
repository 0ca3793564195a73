namespace Argot.Words;

/// <summary>Picks the phrases for the user's language. Only <c>Argot.Translations</c> makes one.</summary>
internal abstract class Translator
{
    /// <summary>The author's own phrases over a translation, or null if the language is English.</summary>
    public abstract Wording? Translate(Wording? own);

    /// <summary>
    /// Until the result is disposed, and only in this flow of control, takes the language from these variables in
    /// place of the process's own. With none, it is English.
    /// </summary>
    public abstract IDisposable Follow(IReadOnlyDictionary<string, string>? variables);
}
