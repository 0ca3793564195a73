using Argot.Definition;
using Argot.Parsing;
using Argot.Parsing.Files;

namespace Argot;

public sealed partial class App
{
    private GrammarSettings Grammar => Definition.Open().Grammar;

    /// <summary>
    /// Reads the arguments and the process's environment. It prints nothing, asks nothing and runs no handler.
    /// </summary>
    /// <exception cref="DefinitionException">The command that the line names is invalid.</exception>
    public ParseResult Parse(string[] args) => Parser.Parse(Definition, new ParseResult(args), null);

    /// <summary>
    /// Reads the arguments and exactly these variables. It prints nothing, asks nothing and runs no handler.
    /// </summary>
    /// <exception cref="DefinitionException">The command that the line names is invalid.</exception>
    public ParseResult Parse(string[] args, IReadOnlyDictionary<string, string> environment)
    {
        ArgumentNullException.ThrowIfNull(environment);
        using var language = Definition.Translator?.Follow(environment);
        return Parser.Parse(Definition, new ParseResult(args), environment);
    }

    /// <summary>
    /// Replaces the characters that can join a long flag to its value: <c>=</c>, <c>:</c> and <c>.</c>.
    /// </summary>
    public App Delimiters(params char[] delimiters)
    {
        Grammar.SetDelimiters(delimiters);
        return this;
    }

    /// <summary>
    /// Makes it a mistake to give a flag twice, unless its values add up. Otherwise the last value wins.
    /// </summary>
    public App RefuseRepeats()
    {
        Grammar.RefusesRepeats = true;
        return this;
    }

    /// <summary>
    /// Lets a switch take a next token that is <c>true</c> or <c>false</c>, as in <c>--strict false</c>. Otherwise it
    /// never takes one.
    /// </summary>
    public App AllowSwitchValues()
    {
        Grammar.AllowsSwitchValues = true;
        return this;
    }

    /// <summary>
    /// Takes a long name in any letter case where that fits only one flag: <c>--outfile</c> for <c>--out-file</c>.
    /// </summary>
    public App IgnoreFlagCase()
    {
        Grammar.IgnoresFlagCase = true;
        return this;
    }

    /// <summary>Takes every long name with one dash too: <c>-output dir</c>. A whole name wins over a stack.</summary>
    public App SingleDashNames()
    {
        Grammar.SingleDashNames = new PrefixMark();
        return this;
    }

    /// <summary>
    /// Takes <c>/name</c> and <c>/n</c> for the flags that have those names. Any other such token is a value.
    /// </summary>
    public App SlashFlags()
    {
        Grammar.SlashFlags = new PrefixMark();
        return this;
    }

    /// <summary>
    /// Says whether flags are read from prefixed variables, such as <c>CLI_PARAM_PORT</c>. By default they are.
    /// </summary>
    public App Env(bool enabled)
    {
        Grammar.Variables = (Grammar.Variables ?? new()).WithEnabled(enabled);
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
        Grammar.Variables = (Grammar.Variables ?? new()).WithPrefixes(prefixes);
        return this;
    }

    /// <summary>Ignores variables under the app's prefixes that name no flag. Otherwise each is a mistake.</summary>
    public App AllowUnknownEnv()
    {
        Grammar.AllowsUnknownVariables = true;
        return this;
    }

    /// <summary>
    /// Adds a source of values, which ranks below the line, the environment and the sources added before it. It is not
    /// asked when the line asks for help or names no command.
    /// </summary>
    public App UseSource(Action<SourceContext> read)
    {
        ExtraSources.Open(Definition).Readers.Add((result, variables) => read(new(result, variables)));
        return this;
    }

    /// <summary>
    /// Replaces each <c>@file</c> before <c>--</c> with the arguments in that file. <c>@@</c> stands for <c>@</c>.
    /// </summary>
    public App UseResponseFiles()
    {
        ExtraSources.Open(Definition).Expand = ResponseFiles.Expand;
        return this;
    }
}
