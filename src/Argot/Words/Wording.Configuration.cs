namespace Argot;

// Configuration files, which Argot.Hosting reads.
public sealed partial class Wording
{
    /// <summary>The description of <c>--config</c>.</summary>
    public string ConfigFlag { get => field ?? "Read values from this file."; init; }

    /// <summary>A configuration file that is too large.</summary>
    public string FileTooLarge { get => field ?? "it is larger than {0} MiB"; init; }

    /// <summary>A configuration file in another format. {0} lists those that the app reads.</summary>
    public string NotJsonOrIni { get => field ?? "only {0} files can be read"; init; }

    /// <summary>A configuration file with broken JSON.</summary>
    public string NotJson
    {
        get => field ?? "it is not valid JSON at line {0}; look for a missing quote, comma or bracket";
        init;
    }

    /// <summary>A configuration file whose JSON is an array or a plain value.</summary>
    public string NotAnObject { get => field ?? "expected a JSON object, as in { \"key\": \"value\" }"; init; }

    /// <summary>Puts the number of a line in a file, {0}, before what is wrong there, {1}.</summary>
    public string AtLine { get => field ?? "line {0}: {1}"; init; }

    /// <summary>The warning about a key in a configuration file that looks misspelt.</summary>
    public string UnknownKey { get => field ?? "unknown key '{0}'"; init; }

    /// <summary>A configuration file with broken INI.</summary>
    public string NotIni { get => field ?? "a line is neither key=value, a [section] nor a comment"; init; }

    /// <summary>An INI value that holds a space and then # or ;.</summary>
    public string CommentAfterValue
    {
        get => field
            ?? "line {0} may end in a comment; move that to a line of its own, or put the value in double quotes";
        init;
    }

    /// <summary>Two spellings of one flag's name in one section.</summary>
    public string RivalKey { get => field ?? "the key '{0}' sets it too; remove one"; init; }

    /// <summary>A key with several values for a flag that takes one.</summary>
    public string NotOneValue { get => field ?? "expected one value, not a list or a section"; init; }

    /// <summary>A key with a section for a flag that takes a list.</summary>
    public string NotAList { get => field ?? "expected a list of plain values"; init; }

    /// <summary>A configuration file with broken TOML.</summary>
    public string NotToml
    {
        get => field
            ?? "it is not valid TOML at line {0}; text needs quotes, and single ones if it holds a backslash"
                + "; also check brackets, numbers and dates";
        init;
    }

    /// <summary>A file, in a format that the author added, which holds a list or a plain value.</summary>
    public string NotKeys { get => field ?? "expected keys with their values"; init; }

    /// <summary>Configuration files in two formats in one place. {0} is the other.</summary>
    public string RivalFile { get => field ?? "'{0}' is there too; keep only one of them"; init; }

    /// <summary>The warning about a project's file that is not the user's own.</summary>
    public string ForeignFile { get => field ?? "'{0}' is skipped, because another user owns it"; init; }

    /// <summary>How to mend that.</summary>
    public string ForeignFileAdvice { get => field ?? "if you trust it, make it your own"; init; }

    /// <summary>The warning about a key that may not stand in its file.</summary>
    public string BarredKey { get => field ?? "the key '{0}' is ignored, because this file may not set it"; init; }

    /// <summary>How to mend that. {0} is the flag.</summary>
    public string BarredKeyAdvice { get => field ?? "give '{0}' on the line"; init; }

    /// <summary>The heading under which <c>--explain</c> lists the files that were looked for.</summary>
    public string SearchedHeading { get => field ?? "Files looked for:"; init; }

    /// <summary>What <c>--explain</c> says of a file that was found.</summary>
    public string FileRead { get => field ?? "read"; init; }

    /// <summary>What <c>--explain</c> says of files that are not there.</summary>
    public string FileAbsent { get => field ?? "not found"; init; }

    /// <summary>What <c>--explain</c> says of a file that another user owns, or that cannot be reached.</summary>
    public string FileSkipped { get => field ?? "skipped"; init; }
}
