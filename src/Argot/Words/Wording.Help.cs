namespace Argot;

// Help and prompts.
public sealed partial class Wording
{
    /// <summary>The heading of the usage.</summary>
    public string UsageHeading { get => field ?? "Usage:"; init; }

    /// <summary>The heading of a command's other names.</summary>
    public string AliasesHeading { get => field ?? "Aliases:"; init; }

    /// <summary>The heading of the commands.</summary>
    public string CommandsHeading { get => field ?? "Commands:"; init; }

    /// <summary>The heading of the positionals.</summary>
    public string ArgumentsHeading { get => field ?? "Arguments:"; init; }

    /// <summary>The heading of the flags.</summary>
    public string FlagsHeading { get => field ?? "Flags:"; init; }

    /// <summary>The heading of the flags that every command has.</summary>
    public string GlobalFlagsHeading { get => field ?? "Global flags:"; init; }

    /// <summary>The heading of a required group.</summary>
    public string ExactlyOneHeading { get => field ?? "Exactly one of:"; init; }

    /// <summary>The heading of a group that can be left out.</summary>
    public string AtMostOneHeading { get => field ?? "At most one of:"; init; }

    /// <summary>The heading of the examples.</summary>
    public string ExamplesHeading { get => field ?? "Examples:"; init; }

    /// <summary>Stands for a command in the usage.</summary>
    public string CommandName { get => field ?? "command"; init; }

    /// <summary>Stands for the optional flags in the usage.</summary>
    public string FlagsName { get => field ?? "flags"; init; }

    /// <summary>Stands for extra arguments in the usage.</summary>
    public string ArgumentsName { get => field ?? "args"; init; }

    /// <summary>The note on a required flag.</summary>
    public string RequiredNote { get => field ?? "required"; init; }

    /// <summary>The note that gives a default.</summary>
    public string DefaultNote { get => field ?? "default: {0}"; init; }

    /// <summary>The note that names a flag's variable.</summary>
    public string VariableNote { get => field ?? "env: {0}"; init; }

    /// <summary>The note on a list, map or counter.</summary>
    public string RepeatableNote { get => field ?? "repeatable"; init; }

    /// <summary>The note on a list that splits its values.</summary>
    public string SeparatorNote { get => field ?? "or joined by '{0}'"; init; }

    /// <summary>The note that lists the choices which do not fit beside the name.</summary>
    public string ChoicesNote { get => field ?? "one of: {0}"; init; }

    /// <summary>The note on an input that requires another.</summary>
    public string RequiresNote { get => field ?? "requires {0}"; init; }

    /// <summary>The note on an input that is required when another, {0}, has the value {1}.</summary>
    public string RequiredIfNote { get => field ?? "required if {0} is {1}"; init; }

    /// <summary>The note on an input that cannot be used with others.</summary>
    public string ConflictsNote { get => field ?? "not with {0}"; init; }

    /// <summary>The line about inputs of which one must be given. {0} lists them.</summary>
    public string AtLeastOneNote { get => field ?? "Give at least one of {0}."; init; }

    /// <summary>The note on the command that runs when the line names none.</summary>
    public string DefaultCommandNote { get => field ?? "default"; init; }

    /// <summary>The note on a deprecated flag or command.</summary>
    public string DeprecatedNote { get => field ?? "deprecated"; init; }

    /// <summary>The line about variables. {0} is an example.</summary>
    public string VariablesFooter { get => field ?? "Each flag can also be set by a variable, as in {0}."; init; }

    /// <summary>The line about variables, where some flags read none.</summary>
    public string SomeVariablesFooter { get => field ?? "Some flags can also be set by a variable, as in {0}."; init; }

    /// <summary>The last line of a list of commands. {0} is the line that shows a command's help.</summary>
    public string CommandsFooter { get => field ?? "Run '{0}' for more on a command."; init; }

    /// <summary>The description of <c>--help</c>.</summary>
    public string HelpFlag { get => field ?? "Show this help."; init; }

    /// <summary>The description of <c>--version</c>.</summary>
    public string VersionFlag { get => field ?? "Show the version."; init; }

    /// <summary>The description of <c>--explain</c>.</summary>
    public string ExplainFlag { get => field ?? "Show each value and where it comes from, and run nothing."; init; }

    /// <summary>The description of the <c>mcp</c> command.</summary>
    public string McpCommand
    {
        get => field ?? "Serve commands to AI agents over MCP, on standard input and output.";
        init;
    }

    /// <summary>The note on a question that needs no answer.</summary>
    public string SkipNote { get => field ?? "Enter to skip"; init; }

    /// <summary>The note on a question whose input already has the value {0}.</summary>
    public string KeepNote { get => field ?? "now: {0}"; init; }

    /// <summary>The note on a question that takes several answers.</summary>
    public string ListNote { get => field ?? "one on each line; an empty line ends"; init; }

    /// <summary>The note on a menu in which several choices can be marked.</summary>
    public string ToggleNote { get => field ?? "Space marks"; init; }

    /// <summary>The entry of a menu that gives no answer.</summary>
    public string SkipChoice { get => field ?? "(skip)"; init; }

    /// <summary>Follows an empty answer to a question that must have one.</summary>
    public string AnswerNeeded { get => field ?? "an answer is needed"; init; }

    /// <summary>The answer that turns a switch on. Any start of it is taken too.</summary>
    public string Yes { get => field ?? "yes"; init; }

    /// <summary>The answer that turns a switch off. Any start of it is taken too.</summary>
    public string No { get => field ?? "no"; init; }
}
