namespace Argot.Generator;

/// <summary>
/// Refuses commands and aliases that lead to one place, by the rules with which the engine builds its tree.
/// </summary>
internal sealed class RouteChecks(Reporter report)
{
    /// <summary>Each path that leads somewhere, with the path of the command that it leads to.</summary>
    private readonly Dictionary<string, string> paths = [];
    private readonly HashSet<string> declared = [];
    private readonly List<(string[] Words, string Command, Location Place)> aliases = [];

    public static string Tidy(string path) => string.Join(" ", Names.Words(path));

    public void Add(string name, Location place, IEnumerable<string> ownAliases, Location aliasPlace)
    {
        if (!NameChecks.IsWellFormed(name, "a command", Names.CommandFault(name), place, report))
        {
            return;
        }

        var path = Walk(Names.Words(name));
        if (!declared.Add(path))
        {
            report(
                place,
                Faults.DuplicateCommand,
                path.Length == 0
                    ? "There is already a root command; give this one a name"
                    : $"There is already a command '{path}'; rename one"
            );
        }

        foreach (var alias in ownAliases)
        {
            var fault =
                path.Length == 0 ? "the root has no name, so it has no alias"
                : Tidy(alias).Length == 0 ? "an alias cannot be empty"
                : Names.CommandFault(alias);
            if (NameChecks.IsWellFormed(alias, "an alias", fault, aliasPlace, report))
            {
                aliases.Add((Names.Words(alias), path, aliasPlace));
            }
        }
    }

    public bool HasCommandsUnder(string name) =>
        declared.Any(path => path.StartsWith(Tidy(name) + " ", StringComparison.Ordinal));

    public void CheckAliases()
    {
        foreach (var (words, command, place) in aliases.OrderBy(alias => alias.Words.Length))
        {
            var path = (Walk(words.Take(words.Length - 1)) + " " + words[^1]).TrimStart();
            if (paths.TryGetValue(path, out var other))
            {
                report(
                    place,
                    Faults.DuplicateCommand,
                    $"The alias '{string.Join(" ", words)}' already leads to '{other}'; rename one"
                );
            }

            paths[path] = command;
        }
    }

    private string Walk(IEnumerable<string> words) => words.Aggregate("", (above, word) =>
        {
            var path = (above + " " + word).TrimStart();
            return paths.TryGetValue(path, out var target) ? target : paths[path] = path;
        });
}
