namespace Argot;

/// <summary>Gives the flags that the line left unset their values from the environment.</summary>
internal static class VariableReader
{
    private const string MasterSwitch = "CLI_SETTINGS_READ_ARGUMENTS_FROM_ENVIRONMENT";

    public static void Read(ParseResult result, Variable[] variables)
    {
        if (
            Array.Exists(variables, variable =>
                IsMasterSwitch(variable) && BoolParser.TryRead(variable.Value, out var isOn) && !isOn
            )
        )
        {
            return;
        }

        // The environment has no order of its own, and messages should not change from run to run.
        Array.Sort(variables, (left, right) => string.CompareOrdinal(left.Name, right.Name));
        foreach (var flag in Gathering.Unset(result))
        {
            Read(result, flag, variables);
        }

        foreach (var variable in variables)
        {
            if (
                result.Definition.App.ChecksUnknownVariables
                && !IsMasterSwitch(variable)
                && IsUnknown(result.Definition, variable.Name)
            )
            {
                result.Report(
                    new Mistake(
                        MistakeKind.UnknownEnvironment,
                        result.Definition,
                        text: variable.Name,
                        source: SourceOf(variable)
                    )
                );
            }
        }
    }

    private static bool IsMasterSwitch(Variable variable) => Names.SameIgnoringCase(variable.Name, MasterSwitch);

    private static Source SourceOf(Variable variable) => new(SourceKind.Environment, variable.Name);

    private static void Read(ParseResult result, Entry flag, Variable[] variables)
    {
        Variable? best = null,
            rival = null;
        var bestRank = VariableNames.NoRank;
        var isNegated = false;
        foreach (var variable in variables)
        {
            var rank = VariableNames.Rank(result.Definition, flag, variable.Name, out var negates);
            if (rank < bestRank)
            {
                (best, rival, bestRank, isNegated) = (variable, null, rank, negates);
            }
            else if (rank == bestRank && best is not null)
            {
                rival ??= variable;
            }
        }

        if (best is null)
        {
            return;
        }

        if (rival is not null)
        {
            var mistake = new Mistake(
                MistakeKind.AmbiguousEnvironment,
                result.Definition,
                flag,
                best.Name,
                SourceOf(best)
            )
            {
                Other = rival.Name,
            };
            Gathering.Break(result, flag, mistake);
        }
        else if (isNegated)
        {
            Gathering.AddSwitch(result, flag, best.Value, isNegated, SourceOf(best));
        }
        else
        {
            Gathering.Add(result, flag, best.Value, SourceOf(best));
        }
    }

    /// <summary>
    /// Whether a variable is under a prefix of the app or of this command's flags, and names no flag of any command.
    /// The other commands are built only for a variable that this one cannot account for.
    /// </summary>
    private static bool IsUnknown(Command command, string variable)
    {
        var stems = new List<string>(VariableSettings.StemsOf(null, command.App.Variables));
        Array.ForEach(command.Entries, entry => stems.AddRange(VariableNames.StemsOf(command, entry)));
        stems.RemoveAll(stem => stem.Length == 0 || VariableNames.After(stem, variable) is null);
        if (stems.Count == 0 || Knows(command))
        {
            return false;
        }

        var nodes = command.App.RootNode.Subtree();
        return !nodes.Exists(node => Knows(node.Command)) && nodes.Exists(node => ReadsUnderStems(node.Command));

        bool Knows(Command other) =>
            Array.Exists(other.Entries, entry =>
                entry.Input is Flag
                && (
                    VariableNames.Rank(other, entry, variable, out _) != VariableNames.NoRank
                    || stems.Exists(stem =>
                        VariableNames.IsNamedBy(other, entry, VariableNames.After(stem, variable)!, out _)
                    )
                )
            );

        bool ReadsUnderStems(Command other) =>
            Array.Exists(other.Entries, entry => Array.Exists(VariableNames.StemsOf(other, entry), stems.Contains));
    }
}
