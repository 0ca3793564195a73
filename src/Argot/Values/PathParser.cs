namespace Argot.Values;

/// <summary>A <see cref="FileInfo"/> or a <see cref="DirectoryInfo"/>, which need not exist.</summary>
internal class PathParser(PathKind kind) : ValueParser
{
    public override string TypeName => kind == PathKind.File ? "File" : "Directory";

    public override PathKind Paths => kind;

    public override string Name(Wording wording) => kind == PathKind.File ? wording.FileName : wording.DirectoryName;

    public override string Expectation(Wording wording) => wording.Path;

    protected override object Convert(string text)
    {
        if (HasSwallowedQuote(text))
        {
            return new Refusal(text, wording => wording.SwallowedQuote);
        }

        try
        {
            return kind == PathKind.File ? new FileInfo(HomeFolder.Expand(text)) : new DirectoryInfo(Folder(text));
        }
        catch (Exception exception) when (exception is ArgumentException or IOException)
        {
            return Refuse(text);
        }
    }

    // A directory can be the home folder itself.
    private static string Folder(string text) =>
        text == "~" && HomeFolder.Expand("~/") is not "~/" and var home
            ? Path.TrimEndingDirectorySeparator(home)
            : HomeFolder.Expand(text);

    // Windows reads "E:\my work\" --force as one value, because the backslash escapes the closing quote.
    // No Windows path holds a quote, so this refuses nothing that could be meant.
    private static bool HasSwallowedQuote(string text) =>
        text.Contains('"')
        && (OperatingSystem.IsWindows() || text is [_, ':', '\\', ..] or ['\\', '\\', ..] or ['.', '\\', ..]);
}
