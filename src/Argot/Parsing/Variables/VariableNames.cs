using Argot.Definition;
using Argot.Text;

namespace Argot.Parsing.Variables;

/// <summary>Which variables name which flags.</summary>
internal static class VariableNames
{
    public const int NoRank = int.MaxValue;

    /// <summary>
    /// How strongly a variable speaks for a flag: lower wins, and <see cref="NoRank"/> is not at all.
    /// </summary>
    public static int Rank(BuiltCommand command, CommandInput flag, string variable, out bool isNegated)
    {
        isNegated = false;
        if (flag.Definition.Variables?.Variable is { } exact && Names.SameIgnoringCase(variable, exact))
        {
            return variable == exact ? -2 : -1;
        }

        var stems = StemsOf(command, flag);
        for (var rank = 0; rank < stems.Length; rank++)
        {
            if (After(stems[rank], variable) is { } rest && IsNamedBy(command, flag, rest, out isNegated))
            {
                return rank;
            }
        }

        return NoRank;
    }

    public static string[] StemsOf(BuiltCommand command, CommandInput flag) =>
        flag.Handle is Flag && !flag.IsBuiltIn && !command.Definition.IsStandalone
            ? VariableSettings.StemsOf(flag.Definition.Variables, command.App.Grammar.Variables)
            : [];

    /// <summary>The variable to tell users about, if the flag reads any.</summary>
    public static string? Preferred(BuiltCommand command, CommandInput flag) =>
        flag.Definition.Variables?.Variable
        ?? (
            StemsOf(command, flag) is [var stem, ..] && HasVariable(command, flag.Definition.Name)
                ? stem + Names.Snake(flag.Definition.Name)
                : null
        );

    /// <summary>Every variable that the flag reads, the best first, without the negations.</summary>
    public static IEnumerable<string> All(BuiltCommand command, CommandInput flag)
    {
        var exact = command.Definition.IsStandalone ? null : flag.Definition.Variables?.Variable;
        var prefixed =
            from stem in StemsOf(command, flag)
            from name in flag.Definition.Names!.All.Prepend(flag.Definition.Name)
            where HasVariable(command, name)
            select stem + Names.Snake(name);
        return (exact is null ? prefixed : prefixed.Prepend(exact)).Distinct();
    }

    /// <summary>What follows the stem in a variable's name, or null if it is not under that stem.</summary>
    public static string? After(string stem, string variable) =>
        Names.StartsIgnoringCase(variable, stem) ? variable[stem.Length..]
        : stem == VariableSettings.DefaultStem ? After(VariableSettings.LongDefaultStem, variable)
        : null;

    /// <summary>
    /// Whether what follows a stem is one of the flag's names, or the negation of one that no flag has as a name.
    /// </summary>
    public static bool IsNamedBy(BuiltCommand command, CommandInput flag, string rest, out bool isNegated)
    {
        isNegated =
            flag.Definition.IsNegatable
            && Names.StartsIgnoringCase(rest, "NO_")
            && HasName(command, flag, rest[3..])
            && !Array.Exists(command.Inputs, other => other.Handle is Flag && HasName(command, other, rest));
        return isNegated || HasName(command, flag, rest);
    }

    private static bool HasName(BuiltCommand command, CommandInput flag, string snake)
    {
        foreach (var name in flag.Definition.Names!.All)
        {
            if (
                name.Length == snake.Length
                && Names.SameIgnoringCase(Names.Snake(name), snake)
                && HasVariable(command, name)
            )
            {
                return true;
            }
        }

        return false;
    }

    // Variables have no letter case, so they could not tell -u from -U.
    private static bool HasVariable(BuiltCommand command, string name)
    {
        var otherCase = Names.Upper(name[0]) == name[0] ? Names.Lower(name[0]) : Names.Upper(name[0]);
        return name.Length > 1
            || otherCase == name[0]
            || command.Table.FindShort(otherCase) is null or { IsBuiltIn: true };
    }
}
