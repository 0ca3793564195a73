namespace Argot;

// Mistakes, warnings and the places that values come from.
public sealed partial class Wording
{
    /// <summary>The label before a mistake or a failure.</summary>
    public string Error { get => field ?? "error:"; init; }

    /// <summary>The label before a warning.</summary>
    public string Warning { get => field ?? "warning:"; init; }

    /// <summary>A flag that the command does not have.</summary>
    public string UnknownFlag { get => field ?? "unknown flag '{0}'"; init; }

    /// <summary>An unknown short flag, {0}, in the stack {1}.</summary>
    public string UnknownFlagInStack { get => field ?? "unknown flag '{0}' in '{1}'"; init; }

    /// <summary>A command's flag that was given too early.</summary>
    public string MisplacedFlag { get => field ?? "the flag '{0}' stands before its command"; init; }

    /// <summary>How to mend a flag that stands before its command, {1}.</summary>
    public string PutFlagAfter { get => field ?? "put '{0}' after '{1}'"; init; }

    /// <summary>How to mend a flag that was copied from a document.</summary>
    public string PlainDashes { get => field ?? "its dash is a typographic one; type '{0}'"; init; }

    /// <summary>How to mend a delimiter that the app does not take.</summary>
    public string JoinWith { get => field ?? "join a flag to its value with '{0}' or a space"; init; }

    /// <summary>How to give a positional that looks like a flag.</summary>
    public string PassAsValue { get => field ?? "to pass it as a value, put '--' before it"; init; }

    /// <summary>A word that names no command.</summary>
    public string UnknownCommand { get => field ?? "unknown command '{0}'"; init; }

    /// <summary>A line that stops before it names a command.</summary>
    public string MissingCommand { get => field ?? "missing command"; init; }

    /// <summary>How to mend a command's name that came too late.</summary>
    public string CommandComesFirst { get => field ?? "put the command '{0}' before the other arguments"; init; }

    /// <summary>A flag with no value after it.</summary>
    public string MissingValue { get => field ?? "missing value for '{0}'"; init; }

    /// <summary>How to give a value that looks like a flag.</summary>
    public string AttachValue { get => field ?? "to give a value that starts with a dash, write {0}"; init; }

    /// <summary>A value, {0}, that the input {1} refuses.</summary>
    public string InvalidValue { get => field ?? "invalid value '{0}' for '{1}'"; init; }

    /// <summary>A secret value that its input refuses.</summary>
    public string InvalidSecret { get => field ?? "invalid value for '{0}'"; init; }

    /// <summary>A <c>ValidationResult</c> that names members. {0} lists their inputs, and {1} is its message.</summary>
    public string FailedCheck { get => field ?? "invalid value for {0}: {1}"; init; }

    /// <summary>Stands in for a message that would give a secret away.</summary>
    public string SecretRefused { get => field ?? "the reason is not shown, because it quotes the secret"; init; }

    /// <summary>A required flag with no value.</summary>
    public string MissingFlag { get => field ?? "missing flag '{0}'"; init; }

    /// <summary>A required group with no value. {0} lists its flags.</summary>
    public string MissingGroup { get => field ?? "missing one of {0}"; init; }

    /// <summary>Inputs of which none is given, where one must be. {0} lists them.</summary>
    public string MissingAny { get => field ?? "missing at least one of {0}"; init; }

    /// <summary>An input, {0}, that another which is given, {1}, requires.</summary>
    public string MissingFor { get => field ?? "missing {0}, which {1} requires"; init; }

    /// <summary>An input, {0}, that was turned off or left empty, and that another, {1}, requires.</summary>
    public string NeededByRule { get => field ?? "{0} cannot be off or empty with {1}"; init; }

    /// <summary>An input, {0}, that is required because another, {1}, has the value {2}.</summary>
    public string MissingIf { get => field ?? "missing {0}, which is required because '{1}' is {2}"; init; }

    /// <summary>How to mend a positional, {1}, that a list with many values, {0}, may have taken.</summary>
    public string PutBeforeList { get => field ?? "'{0}' takes every value after it; put '{1}' before it"; init; }

    /// <summary>Names the variable of a missing flag.</summary>
    public string OrSetVariable { get => field ?? "give it on the line, or set {0}"; init; }

    /// <summary>A required positional with no value.</summary>
    public string MissingArgument { get => field ?? "missing argument '{0}'"; init; }

    /// <summary>A value that no positional takes.</summary>
    public string UnexpectedArgument { get => field ?? "unexpected argument '{0}'"; init; }

    /// <summary>How to mend a switch that was followed by a word such as false.</summary>
    public string SwitchTakesNoValue { get => field ?? "'{0}' takes no separate value; write {1}"; init; }

    /// <summary>How to mend a value too many.</summary>
    public string QuoteOrDrop { get => field ?? "drop it, or put quotes around a value that holds spaces"; init; }

    /// <summary>A flag given twice, where the app refuses that.</summary>
    public string RepeatedFlag { get => field ?? "'{0}' is given more than once"; init; }

    /// <summary>Two members of an exclusive group.</summary>
    public string ConflictingFlags { get => field ?? "{0} cannot be used with {1}"; init; }

    /// <summary>How to mend a repeat or a conflict.</summary>
    public string GiveOne { get => field ?? "give only one of them"; init; }

    /// <summary>A variable under the app's prefix that names no flag.</summary>
    public string UnknownVariable { get => field ?? "unknown variable '{0}'"; init; }

    /// <summary>How to mend an unknown variable. {0} is the program.</summary>
    public string UnsetVariable { get => field ?? "it names no flag of '{0}'; unset it"; init; }

    /// <summary>Two variables of equal rank for the flag {2}.</summary>
    public string AmbiguousVariables { get => field ?? "both {0} and {1} set '{2}'"; init; }

    /// <summary>How to mend two variables for one flag.</summary>
    public string UnsetOne { get => field ?? "unset one of them"; init; }

    /// <summary>A response file or configuration that cannot be read.</summary>
    public string Unreadable { get => field ?? "cannot read '{0}'"; init; }

    /// <summary>A file in another encoding.</summary>
    public string NotUnicode { get => field ?? "it is not UTF-8 or UTF-16 text; save it as UTF-8"; init; }

    /// <summary>How to give a value that looks like a response file.</summary>
    public string LiteralAt { get => field ?? "for a value that starts with @, write {0}"; init; }

    /// <summary>A response file with an open quote.</summary>
    public string UnclosedQuote { get => field ?? "a quote on line {0} is not closed"; init; }

    /// <summary>Follows <see cref="UnclosedQuote"/> where a backslash kept a quote from closing.</summary>
    public string EscapedQuote
    {
        get => field ?? "\\\" does not close it, so put a value that ends in a backslash in single quotes";
        init;
    }

    /// <summary>A response file that leads back to itself.</summary>
    public string ResponseFileIncludesItself { get => field ?? "it includes itself"; init; }

    /// <summary>Too long a chain of response files.</summary>
    public string ResponseFilesTooDeep { get => field ?? "response files can nest at most {0} deep"; init; }

    /// <summary>Too much text in response files.</summary>
    public string ResponseFilesTooLarge { get => field ?? "response files can hold at most {0} MiB in all"; init; }

    /// <summary>Response files that are within their limits, but too much for the process.</summary>
    public string TooManyArguments { get => field ?? "there is not enough memory for so many arguments"; init; }

    /// <summary>Offers the nearest names, {0}.</summary>
    public string DidYouMean { get => field ?? "did you mean {0}?"; init; }

    /// <summary>Counts the mistakes that are not shown.</summary>
    public string MoreMistakes { get => field ?? "... and {0} more"; init; }

    /// <summary>The last line after mistakes. {0} is the line that shows help.</summary>
    public string RunHelp { get => field ?? "Run '{0}' for more."; init; }

    /// <summary>The warning about a deprecated flag or command.</summary>
    public string IsDeprecated { get => field ?? "'{0}' is deprecated"; init; }

    /// <summary>Follows the message of an exception that the program did not expect.</summary>
    public string TraceAdvice { get => field ?? "set {0} to see where it was thrown"; init; }

    /// <summary>A message, {0}, with the place that its text came from, {1}.</summary>
    public string From { get => field ?? "{0} (from {1})"; init; }

    /// <summary>A place: the key {0} in the file {1}.</summary>
    public string KeyInFile { get => field ?? "{0} in {1}"; init; }

    /// <summary>The place of a value that was typed on the line.</summary>
    public string LineSource { get => field ?? "command line"; init; }

    /// <summary>The place of a value that was asked for.</summary>
    public string PromptSource { get => field ?? "prompt"; init; }

    /// <summary>The place of a configured value that has neither key nor file.</summary>
    public string ConfigurationSource { get => field ?? "configuration"; init; }

    /// <summary>The place of a value that nobody gave.</summary>
    public string DefaultSource { get => field ?? "default"; init; }

    /// <summary>What <c>--explain</c> shows for a default that a property's initializer computes.</summary>
    public string SetByProgram { get => field ?? "(set by the program)"; init; }

    /// <summary>What <c>--explain</c> shows for a value that is null or empty.</summary>
    public string NoValue { get => field ?? "(none)"; init; }
}
