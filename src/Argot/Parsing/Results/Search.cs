namespace Argot.Parsing.Results;

internal enum SearchOutcome
{
    Absent,
    Read,
    Skipped,
}

/// <summary>One look for a file, and what came of it. It is worded only if <c>--explain</c> shows it.</summary>
internal sealed class Search(string files, SearchOutcome outcome)
{
    public readonly string Files = files;

    public string Describe(Wording wording) =>
        outcome switch
        {
            SearchOutcome.Absent => wording.FileAbsent,
            SearchOutcome.Read => wording.FileRead,
            _ => wording.FileSkipped,
        };
}
