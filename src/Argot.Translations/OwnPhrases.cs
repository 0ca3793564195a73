namespace Argot.Translations;

/// <summary>
/// Lays the phrases that an author set over a translation. A property of <see cref="Wording"/> cannot tell an unset
/// phrase from one that was set to its English text, so this reads the fields, through accessors that
/// OwnPhrases.targets writes. That needs no reflection, and no code in programs without this package.
/// </summary>
internal static partial class OwnPhrases
{
    public static void LayOver(Wording translation, Wording own)
    {
        // An author's plural stands for the singular too, unless that is set as well.
        Copy(Values(own), ref OneValue(translation));
        Copy(Times(own), ref OneTime(translation));
        CopyEach(own, translation);
    }

    private static void Copy(string? own, ref string? target) => target = own ?? target;
}
