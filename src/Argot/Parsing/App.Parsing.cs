namespace Argot;

public sealed partial class App
{
    private string? customDelimiters;

    internal string Delimiter => customDelimiters is null || IsDelimiter('=') ? "=" : customDelimiters[..1];

    internal bool RefusesRepeats { get; private set; }

    internal bool AllowsSwitchValues { get; private set; }

    internal bool IgnoresFlagCase { get; private set; }

    internal VariableSettings? Variables { get; private set; }

    internal bool ChecksUnknownVariables { get; private set; } = true;

    internal Bag<Action<ParseResult>>? Sources { get; private set; }

    internal Func<string[], Expansion?>? Expander { get; private set; }

    /// <summary>
    /// Reads the arguments and the process's environment. It prints nothing, asks nothing and runs no handler.
    /// </summary>
    /// <exception cref="DefinitionException">The command that the line names is invalid.</exception>
    public ParseResult Parse(string[] args) => Parse(new ParseResult(args), null);

    /// <summary>
    /// Reads the arguments and exactly these variables. It prints nothing, asks nothing and runs no handler.
    /// </summary>
    /// <exception cref="DefinitionException">The command that the line names is invalid.</exception>
    public ParseResult Parse(string[] args, IReadOnlyDictionary<string, string> environment)
    {
        ArgumentNullException.ThrowIfNull(environment);
        return Parse(new ParseResult(args), environment);
    }

    /// <summary>
    /// Replaces the characters that can join a long flag to its value: <c>=</c>, <c>:</c> and <c>.</c>.
    /// </summary>
    public App Delimiters(params char[] delimiters)
    {
        Open().customDelimiters =
            delimiters.Length == 0 || Array.Exists(delimiters, letter => letter == '-' || char.IsLetterOrDigit(letter))
                ? throw new DefinitionException(
                    "Delimiters",
                    "there must be at least one, and none can be a letter, a digit or '-'"
                )
                : new string(delimiters);
        return this;
    }

    /// <summary>
    /// Makes it a mistake to give a flag twice, unless its values add up. Otherwise the last value wins.
    /// </summary>
    public App RefuseRepeats()
    {
        Open().RefusesRepeats = true;
        return this;
    }

    /// <summary>
    /// Lets a switch take a next token that is <c>true</c> or <c>false</c>, as in <c>--strict false</c>. Otherwise it
    /// never takes one.
    /// </summary>
    public App AllowSwitchValues()
    {
        Open().AllowsSwitchValues = true;
        return this;
    }

    /// <summary>
    /// Takes a long name in any letter case where that fits only one flag: <c>--outfile</c> for <c>--out-file</c>.
    /// </summary>
    public App IgnoreFlagCase()
    {
        Open().IgnoresFlagCase = true;
        return this;
    }

    /// <summary>
    /// Says whether flags are read from prefixed variables, such as <c>CLI_PARAM_PORT</c>. By default they are.
    /// </summary>
    public App Env(bool enabled)
    {
        Open().Variables = (Variables ?? new()).WithEnabled(enabled);
        return this;
    }

    /// <summary>
    /// Replaces the prefixes of variables: with <c>SHIP</c>, the flag <c>--port</c> reads <c>SHIP_PORT</c>.
    /// </summary>
    /// <param name="prefixes">
    /// The earlier wins. <see cref="EnvPrefixes.None"/> and <see cref="EnvPrefixes.Default"/> can stand among them.
    /// </param>
    public App EnvPrefix(params string[] prefixes)
    {
        Open().Variables = (Variables ?? new()).WithPrefixes(prefixes);
        return this;
    }

    /// <summary>Ignores variables under the app's prefixes that name no flag. Otherwise each is a mistake.</summary>
    public App AllowUnknownEnv()
    {
        Open().ChecksUnknownVariables = false;
        return this;
    }

    /// <summary>
    /// Adds a source of values, which ranks below the line, the environment and the sources added before it. It is not
    /// asked when the line asks for help or names no command.
    /// </summary>
    public App UseSource(Action<SourceContext> read)
    {
        (Open().Sources ??= new()).Add(result => read(new SourceContext(result)));
        return this;
    }

    /// <summary>
    /// Replaces each <c>@file</c> before <c>--</c> with the arguments in that file. <c>@@</c> stands for <c>@</c>.
    /// </summary>
    public App UseResponseFiles()
    {
        Open().Expander = ResponseFiles.Expand;
        return this;
    }

    internal bool IsDelimiter(char letter) =>
        customDelimiters is null ? letter is '=' or ':' or '.' : customDelimiters.Contains(letter);

    internal bool HasCustomDelimiterIn(string name) =>
        customDelimiters is not null && name.IndexOfAny(customDelimiters.ToCharArray()) >= 0;

    private ParseResult Parse(ParseResult result, IReadOnlyDictionary<string, string>? environment)
    {
        Parser.Parse(this, result, environment);
        return result;
    }
}
