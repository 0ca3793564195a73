using Argot.Parsing.Results;
using Argot.Text;

namespace Argot.Configuration;

/// <summary>Looks in folders for a file of one name in any format, and notes each look for <c>--explain</c>.</summary>
internal sealed class FileSearch(SourceContext context, ConfigFormats formats, string stem, bool checksOwner)
{
    /// <summary>Returns true if the search ends here: with a file, or with two and so a mistake.</summary>
    public bool EndsIn(string folder, out string? found)
    {
        found = null;
        var start = Path.Join(folder, stem);
        string? absent = null;
        var isSettled = false;
        foreach (var extension in formats.Extensions)
        {
            var path = start + "." + extension;
            if (!File.Exists(path))
            {
                absent = absent is null ? path : absent + ", ." + extension;
            }
            else if (!IsSkipped(path))
            {
                found = isSettled ? ReportRival(found, path) : path;
                isSettled = true;
            }
        }

        if (!isSettled && !checksOwner && FileOwner.IsClosed(folder))
        {
            Skip(folder, context.Wording.Unreadable, null);
        }
        else if ((found ?? absent) is { } looked)
        {
            Note(looked, found is null ? SearchOutcome.Absent : SearchOutcome.Read);
        }

        return isSettled;
    }

    private void Note(string files, SearchOutcome outcome) =>
        (context.Given.RareParts.Searches ??= new()).Add(new Search(files, outcome));

    private bool IsSkipped(string path)
    {
        if (checksOwner && !FileOwner.IsThisUser(path))
        {
            return Skip(path, context.Wording.ForeignFile, context.Wording.ForeignFileAdvice);
        }

        return checksOwner && FileOwner.IsPipeOrDevice(path) && Skip(path, context.Wording.Unreadable, null);
    }

    private bool Skip(string path, string message, string? advice)
    {
        context.Given.Warn(() => [new Warning(Wording.Fill(message, SafeText.Value(path)), advice, null)]);
        Note(path, SearchOutcome.Skipped);
        return true;
    }

    private string? ReportRival(string? first, string second)
    {
        if (first is not null)
        {
            var reason = Wording.Fill(context.Wording.RivalFile, SafeText.Value(second));
            context.Report(Source.Configuration(null, first), reason);
        }

        return null;
    }
}
