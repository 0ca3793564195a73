using Argot.Definition;
using Argot.Help;
using Argot.Parsing.Line;
using Argot.Parsing.Results;
using Argot.Parsing.Variables;
using Argot.Text;
using Argot.Values;

namespace Argot.Completion;

/// <summary>What can stand at the cursor.</summary>
internal sealed class Offer
{
    /// <summary>
    /// The start of the word that stays as it is, such as <c>--to=</c>. Candidates and paths follow it.
    /// </summary>
    public string Head = "";

    public PathKind Paths;

    public readonly List<Candidate> Candidates = [];

    /// <summary>Makes candidates of the paths that continue a value, for a shell that cannot list them.</summary>
    public void AddPaths(string typed)
    {
        var folder = PathListing.FolderOf(typed);
        foreach (var name in PathListing.Names(folder, typed[folder.Length..], Paths))
        {
            Candidates.Add(new Candidate(folder + name));
        }
    }
}

/// <summary>The author's function that offers an input's values.</summary>
internal sealed class OwnCandidates(Func<CompletionContext, IEnumerable<Candidate>> offer)
{
    public IEnumerable<Candidate> Offer(CompletionContext context) => offer(context);
}

/// <summary>Reads an unfinished line with the real parser, and asks it what could come next.</summary>
internal sealed class Completer
{
    private readonly Offer offer = new();
    private readonly ParseResult result;
    private readonly IReadOnlyDictionary<string, string>? environment;
    private string prefix;

    private Completer(string[] words, string current, IReadOnlyDictionary<string, string>? environment)
    {
        result = new ParseResult(words);
        prefix = current;
        this.environment = environment;
    }

    private BuiltCommand Command => result.Reached;

    public static Offer Complete(AppDefinition app, TypedLine line, IReadOnlyDictionary<string, string>? environment)
    {
        if (line.IsRedirecting)
        {
            return new Offer { Paths = PathKind.File };
        }

        var completer = new Completer(line.Words, line.Current, environment);
        completer.Gather(app);
        return completer.offer;
    }

    private void Gather(AppDefinition app)
    {
        var reader = new LineReader(app, result.Arguments, result);
        reader.Read();
        var looksLikeFlag = reader.AreFlagsOpen && prefix is ['-'] or ['-', not (>= '0' and <= '9' or '.'), ..];
        looksLikeFlag |= reader.AreFlagsOpen && app.Grammar.TakesSlashFlags && StartsSlashFlag(app.Grammar);
        if (reader.AwaitingFlag is { } flag && (!looksLikeFlag || flag.Definition.TakesDashValues))
        {
            AddValues(flag);
            if (flag.Definition.TakesManyValues)
            {
                AddCommands(reader);
            }

            if (!flag.Type.IsSwitchable)
            {
                return;
            }
        }

        if (reader.IsStopped)
        {
            offer.Paths = PathKind.File;
        }
        else if (looksLikeFlag)
        {
            AddFlagsOrTheirValues(app);
        }
        else
        {
            AddWords(reader);
        }
    }

    private void AddCommands(LineReader reader)
    {
        foreach (var link in reader.IsSearching ? Command.Node.Children!.Links() : [])
        {
            // An alias is offered only once it has been begun, so that the first list names each command once.
            if (
                link.IsListed
                && (prefix.Length > 0 || link.Node.Path == Command.Node.PathTo(link.Word))
                && Fits(link.Word)
            )
            {
                Add(link.Word, HelpBuilder.Summary(link.Node));
            }
        }
    }

    private void AddWords(LineReader reader)
    {
        AddCommands(reader);
        if (reader.IsHelpCommand || !Command.Node.IsRunnable)
        {
            return;
        }

        if (reader.NextPositional is { } positional)
        {
            AddValues(positional);
        }
        else if (Command.Definition.AllowsExtraArguments)
        {
            offer.Paths = PathKind.File;
        }
        else if (prefix.Length == 0 && reader.AreFlagsOpen && offer.Candidates.Count == 0)
        {
            AddFlags();
        }
    }

    // Any other word with a slash is a path.
    private bool StartsSlashFlag(GrammarSettings grammar) =>
        prefix is ['/', _, ..]
        && (
            FlagBeforeValue(grammar, out _) is not null
            || Array.Exists(Command.Table.Flags, flag => !flag.IsHidden && Fits("/" + flag.Definition.Name))
        );

    /// <summary>A name with the prefix that is being typed, if the app takes that.</summary>
    private string AsBegun(string usual, string name) =>
        prefix switch
        {
            ['/', ..] => "/" + name,
            ['-', not '-', ..] when Command.App.Grammar.TakesSingleDashNames => "-" + name,
            _ => usual,
        };

    private CommandInput? FlagBeforeValue(GrammarSettings grammar, out int end)
    {
        var reader = new FlagReader(grammar, [], Command.Table);
        if (prefix is [_, not '-' and var letter, '=' or ':', ..])
        {
            end = 2;
            return Command.Table.FindShort(letter);
        }

        return prefix is ['-', '-', ..]
            ? reader.FindLong(prefix, 2, out end, out _)
            : reader.FindWhole(prefix, out end, out _);
    }

    private void AddFlagsOrTheirValues(AppDefinition app)
    {
        var flag = FlagBeforeValue(app.Grammar, out var end);
        if (flag is { IsBuiltIn: false } && end < prefix.Length)
        {
            KeepAsHead(end + 1);
            AddValues(flag);
        }
        else
        {
            AddFlags();
        }
    }

    private void AddFlags()
    {
        foreach (var flag in Command.Table.Flags)
        {
            var isSpent = !flag.IsBuiltIn && !flag.Type.AddsUp && !MentionRecorder.IsUnset(result, flag);
            isSpent |= MentionRecorder.HasChosenRival(result, flag);
            if (isSpent || flag.IsHidden || flag.Definition.Deprecation is not null)
            {
                continue;
            }

            var description = InputRows.DescriptionOf(Command, flag);
            foreach (var name in flag.Definition.Names!.All)
            {
                if (name == flag.Definition.Name || prefix.Length > 1)
                {
                    Add(AsBegun(flag.Definition.Names.Typed(name), name), description);
                }
            }

            if (InputRows.OffersNegation(flag))
            {
                Add(AsBegun("--no-" + flag.Definition.Name, "no-" + flag.Definition.Name), description);
            }
        }
    }

    private void AddValues(CommandInput input)
    {
        var type = input.Type;
        if (input.IsSecret)
        {
            return;
        }

        if (
            (type.Separator ?? (type.Parser.TakesSeveral ? "," : null)) is { } separator
            && prefix.LastIndexOf(separator, StringComparison.Ordinal) is >= 0 and var last
        )
        {
            KeepAsHead(last + separator.Length);
        }

        if (input.Definition.Features?.Find<OwnCandidates>() is { } own)
        {
            AddOwn(own);
        }
        else if (type.Kind != FlagKind.Map)
        {
            Array.ForEach(type.Parser.Choices, choice => Add(choice.Name, choice.Description));
            offer.Paths = offer.Paths == PathKind.None ? type.Parser.Paths : offer.Paths;
        }
    }

    private void AddOwn(OwnCandidates own)
    {
        try
        {
            if (VariableFilter.Pick(Command, environment) is { } variables)
            {
                VariableReader.Read(result, variables.ToArray());
            }

            foreach (var candidate in own.Offer(new CompletionContext(prefix, result)))
            {
                Add(candidate.Value, candidate.Description);
            }
        }
        catch (Exception exception) when (exception is not DefinitionException)
        {
            // A message would land in the middle of the line that the user is typing.
        }
    }

    private void KeepAsHead(int length)
    {
        offer.Head += prefix[..length];
        prefix = prefix[length..];
    }

    private bool Fits(string word) => word.StartsWith(prefix, StringComparison.Ordinal);

    private void Add(string word, string? description)
    {
        // A word with a control character in it could not be passed to the shell as one line.
        if (word.Length > 0 && Fits(word) && SafeText.Escaped(word, keepLines: false) == word)
        {
            offer.Candidates.Add(new Candidate(word, description));
        }
    }
}
