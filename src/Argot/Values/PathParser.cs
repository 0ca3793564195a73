namespace Argot;

/// <summary>A <see cref="FileInfo"/> or a <see cref="DirectoryInfo"/>. Nothing on disk is looked at.</summary>
internal sealed class PathParser(PathKind kind) : ValueParser
{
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
            return kind == PathKind.File ? new FileInfo(text) : new DirectoryInfo(text);
        }
        catch (Exception exception) when (exception is ArgumentException or IOException)
        {
            return Refuse(text);
        }
    }

    // Windows reads "E:\my work\" --force as one value, because the backslash escapes the closing quote.
    // No Windows path holds a quote, so this refuses nothing that could be meant.
    private static bool HasSwallowedQuote(string text) =>
        text.Contains('"')
        && (OperatingSystem.IsWindows() || text is [_, ':', '\\', ..] or ['\\', '\\', ..] or ['.', '\\', ..]);
}

/// <summary>Rules for files and directories.</summary>
public static class PathRules
{
    /// <summary>Demands that the file or directory exists. Parsing then looks at the disk.</summary>
    public static CliType<T> MustExist<T>(this CliType<T> type)
        where T : FileSystemInfo => new(type.Parser.With(new ExistsRule()));

    private sealed class ExistsRule : Rule
    {
        public override string Limit(ValueParser parser, Wording wording) => wording.MustExist;

        protected override Refusal? Check(object value, string text, ValueParser parser)
        {
            var path = (FileSystemInfo)value;
            if (path.Exists)
            {
                return null;
            }

            var isOtherKind = Path.Exists(path.FullName);
            return new Refusal(text, wording => path is FileInfo
                    ? isOtherKind
                        ? wording.NotAFile
                        : wording.NoSuchFile
                    : isOtherKind
                        ? wording.NotADirectory
                        : wording.NoSuchDirectory)
            { IsAboutDisk = true };
        }
    }
}
