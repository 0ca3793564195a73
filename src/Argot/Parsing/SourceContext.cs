using Argot.Definition;
using Argot.Parsing.Results;
using Argot.Values;

namespace Argot;

/// <summary>What a source of values is handed, after the line and the environment have been read.</summary>
public sealed class SourceContext
{
    private readonly CommandInput[] unset;

    internal SourceContext(ParseResult given, IReadOnlyDictionary<string, string>? variables)
    {
        Given = given;
        Variables = variables;
        unset = MentionRecorder.Unset(given);
    }

    /// <summary>The app's phrases, for the reasons that you report.</summary>
    public Wording Wording => Given.Reached.App.Wording;

    /// <summary>What is known so far. Ask <see cref="ParseResult.Has"/> before you read a value.</summary>
    public ParseResult Given { get; }

    /// <summary>
    /// The flags that have no value yet, and no rival with one in their group. The list is made when you ask for it.
    /// </summary>
    public IReadOnlyList<Flag> Unset => Array.ConvertAll(MentionRecorder.Unset(Given), input => (Flag)input.Handle);

    /// <summary>The variables of the parse, or null if those are the process's own.</summary>
    internal IReadOnlyDictionary<string, string>? Variables { get; }

    /// <summary>
    /// Gives one of the unset flags a value, which is checked like one on the line. Call it once for each element of
    /// a list, and once for each <c>key=value</c> of a map.
    /// </summary>
    public void Set(Flag flag, string text, Source source) => MentionRecorder.Add(Given, Placed(flag), text, source);

    /// <summary>Reports that the source, or what it holds for one of the unset flags, cannot be read.</summary>
    /// <param name="source">The file or key at fault.</param>
    /// <param name="reason">What is wrong with it, and how to mend that.</param>
    /// <param name="flag">The flag that it was for, which is then not reported as missing too.</param>
    public void Report(Source source, string reason, Flag? flag = null)
    {
        var input = flag is null ? null : Placed(flag);
        var facts = new UnreadableSource(Refusal.Saying("", reason));
        var mistake = new Mistake(facts, Given.Reached, input, source: source);
        if (input is null)
        {
            Given.Report(mistake);
        }
        else
        {
            MentionRecorder.Break(Given, input, mistake);
        }
    }

    private CommandInput Placed(Flag flag) =>
        Array.Find(unset, input => input.Handle == flag)
        ?? throw new ArgumentException($"'{flag}' is not among the unset flags.", nameof(flag));
}
