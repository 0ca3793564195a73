namespace Argot;

/// <summary>What can stand at the cursor.</summary>
internal sealed class Offer
{
    /// <summary>
    /// The start of the word that stays as it is, such as <c>--to=</c>. Candidates and paths follow it.
    /// </summary>
    public string Head = "";

    public PathKind Paths;

    public readonly List<Candidate> Candidates = [];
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

    private Command Command => result.Definition;

    public static Offer Complete(
        App app,
        string[] words,
        string current,
        IReadOnlyDictionary<string, string>? environment
    )
    {
        var completer = new Completer(words, current, environment);
        completer.Gather(app);
        return completer.offer;
    }

    private void Gather(App app)
    {
        var reader = new LineReader(app, result.Arguments, result);
        reader.Read();
        var looksLikeFlag = reader.AreFlagsOpen && prefix is ['-'] or ['-', not (>= '0' and <= '9' or '.'), ..];
        if (reader.AwaitingFlag is { } flag && (!looksLikeFlag || flag.Traits.TakesDashValues))
        {
            AddValues(flag);
            if (!flag.Traits.Shape.IsSwitchable)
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

    private void AddWords(LineReader reader)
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

    private void AddFlagsOrTheirValues(App app)
    {
        var end = 2;
        var flag =
            prefix is ['-', '-', ..] ? new FlagReader(app, [], Command.Table).FindLong(prefix, 2, out end, out _)
            : prefix is [_, var letter, '=', ..] ? Command.Table.FindShort(letter)
            : null;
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
            var isSpent = !flag.IsBuiltIn && !flag.Traits.Shape.AddsUp && !Gathering.IsUnset(result, flag);
            if (isSpent || flag.IsHidden || flag.Traits.Deprecation is not null)
            {
                continue;
            }

            var description = InputRows.DescriptionOf(Command, flag);
            foreach (var name in flag.Traits.Names!.All)
            {
                if (name == flag.Traits.Name || prefix.Length > 1)
                {
                    Add(FlagNames.Dashed(name), description);
                }
            }

            if (InputRows.OffersNegation(flag))
            {
                Add("--no-" + flag.Traits.Name, description);
            }
        }
    }

    private void AddValues(Entry entry)
    {
        var shape = entry.Traits.Shape;
        if (entry.IsSecret)
        {
            return;
        }

        if (
            (shape.Separator ?? (shape.Parser.TakesSeveral ? "," : null)) is { } separator
            && prefix.LastIndexOf(separator, StringComparison.Ordinal) is >= 0 and var last
        )
        {
            KeepAsHead(last + separator.Length);
        }

        if (entry.Traits.Completer is { } completer)
        {
            AddOwn(completer);
        }
        else if (shape.Kind != FlagKind.Map)
        {
            Array.ForEach(shape.Parser.Choices, choice => Add(choice.Name, choice.Description));
            offer.Paths = offer.Paths == PathKind.None ? shape.Parser.Paths : offer.Paths;
        }
    }

    private void AddOwn(Func<CompletionContext, IEnumerable<Candidate>> completer)
    {
        try
        {
            if (VariableFilter.Pick(Command, environment) is { } variables)
            {
                VariableReader.Read(result, variables.ToArray());
            }

            foreach (var candidate in completer(new CompletionContext(prefix, result)))
            {
                Add(candidate.Value, candidate.Description);
            }
        }
        catch (Exception exception) when (Failures.IsHandled(exception))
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
        if (word.Length > 0 && Fits(word) && Shown.Escaped(word, keepLines: false) == word)
        {
            offer.Candidates.Add(new Candidate(word, description));
        }
    }
}
