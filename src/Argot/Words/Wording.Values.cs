namespace Argot;

// What types are called, what they expect, and why they refuse a value.
public sealed partial class Wording
{
    /// <summary>The placeholder of text.</summary>
    public string TextName { get => field ?? "text"; init; }

    /// <summary>The placeholder of a whole number.</summary>
    public string IntegerName { get => field ?? "int"; init; }

    /// <summary>The placeholder of a number.</summary>
    public string NumberName { get => field ?? "number"; init; }

    /// <summary>The placeholder of one character.</summary>
    public string CharacterName { get => field ?? "char"; init; }

    /// <summary>The placeholder of a version.</summary>
    public string VersionName { get => field ?? "version"; init; }

    /// <summary>The placeholder of a file.</summary>
    public string FileName { get => field ?? "path"; init; }

    /// <summary>The note on a path that can be standard input.</summary>
    public string DashIsInput { get => field ?? "- for standard input"; init; }

    /// <summary>The note on a path that can be standard output.</summary>
    public string DashIsOutput { get => field ?? "- for standard output"; init; }

    /// <summary>The placeholder of a directory.</summary>
    public string DirectoryName { get => field ?? "dir"; init; }

    /// <summary>The placeholder of a date.</summary>
    public string DateName { get => field ?? "date"; init; }

    /// <summary>The placeholder of a time of day.</summary>
    public string TimeName { get => field ?? "time"; init; }

    /// <summary>The placeholder of a date and time.</summary>
    public string DateTimeName { get => field ?? "datetime"; init; }

    /// <summary>The placeholder of a duration.</summary>
    public string DurationName { get => field ?? "duration"; init; }

    /// <summary>The placeholder of a map's key.</summary>
    public string KeyName { get => field ?? "key"; init; }

    /// <summary>The placeholder of a nested map's value.</summary>
    public string ValueName { get => field ?? "value"; init; }

    /// <summary>Why a value is refused. {0} is one of the phrases for what a type or rule expects.</summary>
    public string Expected { get => field ?? "expected {0}"; init; }

    /// <summary>What text expects.</summary>
    public string TextValue { get => field ?? "text"; init; }

    /// <summary>What an integer expects.</summary>
    public string WholeNumber { get => field ?? "a whole number"; init; }

    /// <summary>What a number with a fraction expects.</summary>
    public string Number { get => field ?? "a number"; init; }

    /// <summary>What a range expects of a type that is no number.</summary>
    public string AnyValue { get => field ?? "a value"; init; }

    /// <summary>What a character expects.</summary>
    public string Character { get => field ?? "one character"; init; }

    /// <summary>What a version expects.</summary>
    public string Version { get => field ?? "a version, as in 1.2.0"; init; }

    /// <summary>What a file or directory expects.</summary>
    public string Path { get => field ?? "a path"; init; }

    /// <summary>What a date expects.</summary>
    public string Date { get => field ?? "a date, as in 2031-04-03"; init; }

    /// <summary>What a time of day expects.</summary>
    public string Time { get => field ?? "a time of day, as in 14:30"; init; }

    /// <summary>What a date and time expects. {0} is an example.</summary>
    public string DateAndTime { get => field ?? "a date and time, as in {0}"; init; }

    /// <summary>What a duration expects.</summary>
    public string Duration { get => field ?? "a duration, as in 90s, 1h30m or 00:01:30"; init; }

    /// <summary>What the email format expects.</summary>
    public string Email { get => field ?? "an email address"; init; }

    /// <summary>What a URL expects.</summary>
    public string Url { get => field ?? "a URL with a scheme, as in https://example.com"; init; }

    /// <summary>What <c>[Url]</c> expects.</summary>
    public string WebUrl { get => field ?? "a URL that starts with http://, https:// or ftp://"; init; }

    /// <summary>What an IP address of either version expects.</summary>
    public string IPAddress { get => field ?? "an IP address"; init; }

    /// <summary>What an IP address of version 4 expects.</summary>
    public string IPv4Address { get => field ?? "an IPv4 address, as in 192.0.2.1"; init; }

    /// <summary>What an IP address of version 6 expects.</summary>
    public string IPv6Address { get => field ?? "an IPv6 address, as in 2001:db8::1"; init; }

    /// <summary>What the emoji format expects.</summary>
    public string Emoji { get => field ?? "an emoji"; init; }

    /// <summary>What an identifier expects. {0} is its kind, such as UUID, and {1} an example.</summary>
    public string Identifier { get => field ?? "a {0}, as in {1}"; init; }

    /// <summary>What a map expects.</summary>
    public string Pair { get => field ?? "key=value"; init; }

    /// <summary>What a <c>[Flags]</c> enum expects. {0} lists its members.</summary>
    public string SeveralOf { get => field ?? "one or more of {0}, joined by commas"; init; }

    /// <summary>Joins what a type expects, {0}, to its range, {1}.</summary>
    public string ValueWithin { get => field ?? "{0} {1}"; init; }

    /// <summary>A range that includes both limits.</summary>
    public string FromTo { get => field ?? "from {0} to {1}"; init; }

    /// <summary>A lower limit that is excluded.</summary>
    public string Above { get => field ?? "above {0}"; init; }

    /// <summary>A lower limit that is included.</summary>
    public string NotBelow { get => field ?? "not below {0}"; init; }

    /// <summary>An upper limit that is excluded.</summary>
    public string Below { get => field ?? "below {0}"; init; }

    /// <summary>An upper limit that is included.</summary>
    public string NotAbove { get => field ?? "not above {0}"; init; }

    /// <summary>An amount with a lower limit.</summary>
    public string AtLeast { get => field ?? "{0} or more"; init; }

    /// <summary>An amount with an upper limit.</summary>
    public string AtMost { get => field ?? "{0} or fewer"; init; }

    /// <summary>An amount with both limits.</summary>
    public string Between { get => field ?? "{0} to {1}"; init; }

    /// <summary>A limit on the length of text. {0} is an amount.</summary>
    public string Characters { get => field ?? "a length of {0}"; init; }

    /// <summary>A limit on the length of a list or map. {0} is an amount.</summary>
    public string Values { get => field ?? "{0} values"; init; }

    /// <summary>Replaces <see cref="Values"/> where the amount, {0}, ends in the number 1.</summary>
    public string OneValue { get => field ?? (Values == "{0} values" ? "{0} value" : Values); init; }

    /// <summary>A limit on a counter. {0} is an amount.</summary>
    public string Times { get => field ?? "{0} mentions"; init; }

    /// <summary>Replaces <see cref="Times"/> where the amount, {0}, ends in the number 1.</summary>
    public string OneTime { get => field ?? (Times == "{0} mentions" ? "{0} mention" : Times); init; }

    /// <summary>The rule that a number is a multiple of {0}.</summary>
    public string MultipleOf { get => field ?? "a multiple of {0}"; init; }

    /// <summary>The rule about the start of text.</summary>
    public string StartsWith { get => field ?? "text that starts with '{0}'"; init; }

    /// <summary>The rule about the end of text.</summary>
    public string EndsWith { get => field ?? "text that ends with '{0}'"; init; }

    /// <summary>The rule about a part of text.</summary>
    public string Includes { get => field ?? "text that includes '{0}'"; init; }

    /// <summary>The rule that text matches the regular expression {0}.</summary>
    public string Matches { get => field ?? "text that matches {0}"; init; }

    /// <summary>The rule of <c>[Required]</c> about text.</summary>
    public string NotBlank { get => field ?? "text that is not blank"; init; }

    /// <summary>The rule of <c>[DeniedValues]</c>.</summary>
    public string AnythingBut { get => field ?? "anything but {0}"; init; }

    /// <summary>The rule that a path exists.</summary>
    public string MustExist { get => field ?? "must exist"; init; }

    /// <summary>A file that should exist does not.</summary>
    public string NoSuchFile { get => field ?? "there is no such file"; init; }

    /// <summary>A directory that should exist does not.</summary>
    public string NoSuchDirectory { get => field ?? "there is no such directory"; init; }

    /// <summary>A directory stands where a file should.</summary>
    public string NotAFile { get => field ?? "it is a directory, not a file"; init; }

    /// <summary>A file stands where a directory should.</summary>
    public string NotADirectory { get => field ?? "it is a file, not a directory"; init; }

    /// <summary>A link stands where a file or directory should, and leads to neither.</summary>
    public string BrokenLink { get => field ?? "it is a link to something that is not there"; init; }

    /// <summary>The path of a file ends as that of a directory does.</summary>
    public string SlashAfterFile { get => field ?? "it is a file, so leave out the slash at its end"; init; }

    /// <summary>A Windows path that swallowed the rest of the line.</summary>
    public string SwallowedQuote
    {
        get => field
            ?? "a trailing backslash before a closing quote keeps the quote open on Windows; drop that backslash or double it";
        init;
    }

    /// <summary>A whole number that is too long.</summary>
    public string TooManyDigits { get => field ?? "it has more than {0} digits"; init; }

    /// <summary>A number that its type would round to zero.</summary>
    public string TooSmall { get => field ?? "it is too close to zero to be told from it"; init; }

    /// <summary>A value on which the regular expression {0} ran out of time.</summary>
    public string TooSlowToMatch
    {
        get => field ?? "matching it against {0} takes too long; give a shorter value";
        init;
    }

    /// <summary>A date whose day and month could be either way round.</summary>
    public string AmbiguousDate { get => field ?? "this is ambiguous: write {0} or {1}"; init; }

    /// <summary>A duration that is a bare number.</summary>
    public string DurationNeedsUnit { get => field ?? "without a unit this is ambiguous: write {0} or {1}"; init; }

    /// <summary>A duration with one colon.</summary>
    public string AmbiguousDuration { get => field ?? "this is ambiguous: write {0} or {1}"; init; }

    /// <summary>A map's key that nests too deeply.</summary>
    public string KeyTooDeep { get => field ?? "a key can have at most {0} parts"; init; }

    /// <summary>A map's key with two dots in a row, or one at an end.</summary>
    public string EmptyKeyPart { get => field ?? "no part of a key can be empty"; init; }

    /// <summary>A map's key that is used in two ways.</summary>
    public string KeyIsValueAndParent { get => field ?? "'{0}' cannot hold both a value and further keys"; init; }
}
