namespace Argot.Generator;

internal delegate void Reporter(Location location, DiagnosticDescriptor kind, string message);

/// <summary>A name that an input takes in a command.</summary>
/// <param name="Name">The name, without dashes.</param>
/// <param name="Owner">The member or variable that has it.</param>
/// <param name="Place">Where to report a fault.</param>
internal sealed record Claim(string Name, string Owner, Location Place)
{
    public bool IsPositional { get; init; }

    public bool IsRequired { get; init; }

    public bool IsSpread { get; init; }

    public bool IsAfterDoubleDash { get; init; }

    /// <summary>
    /// The member or variable that brought it into the command. What one of them brings has been checked among itself.
    /// </summary>
    public object? Via { get; init; }

    public string Key => Names.Camel(Name);

    public string Shown => IsPositional ? $"<{Name}>" : (Name.Length > 1 ? "--" : "-") + Name;
}

/// <summary>The checks of names that the generator and the analyzer share.</summary>
internal static class NameChecks
{
    /// <summary>The names of a flag as written, less those that are malformed or repeated.</summary>
    public static List<string> FlagNames(IEnumerable<string> written, Location place, Reporter report)
    {
        var names = new List<string>();
        foreach (var word in written.SelectMany(text => Names.Words(text) is { Length: > 0 } words ? words : [""]))
        {
            var name = Names.Undashed(word);
            if (Names.FlagFault(name) is { } fault)
            {
                report(place, Faults.MalformedName, $"'{word}' cannot name a flag: {fault}");
            }
            else if (names.Exists(other => Names.Camel(other) == Names.Camel(name)))
            {
                report(
                    place,
                    Faults.ClashingNames,
                    $"The flag has the name '{word}' twice, since kebab and camel case are the same name; drop one"
                );
            }
            else
            {
                names.Add(Names.Kebab(name));
            }
        }

        return names;
    }

    public static bool IsWellFormed(string name, string what, string? fault, Location place, Reporter report)
    {
        if (fault is not null)
        {
            report(place, Faults.MalformedName, $"'{name}' cannot name {what}: {fault}");
        }

        return fault is null;
    }

    /// <summary>Reports each of a command's own names that an earlier or a global one has taken.</summary>
    public static void CheckClashes(IReadOnlyList<Claim> globals, IReadOnlyList<Claim> own, Reporter report)
    {
        var taken = new Dictionary<(bool, string), Claim>();
        foreach (var claim in globals)
        {
            taken[(claim.IsPositional, claim.Key)] = claim with
            {
                Owner = claim.Owner + "', which is global",
                Via = null,
            };
        }

        foreach (var claim in own)
        {
            if (!taken.TryGetValue((claim.IsPositional, claim.Key), out var other))
            {
                taken[(claim.IsPositional, claim.Key)] = claim with { Owner = claim.Owner + "'" };
            }
            else if (other.Via is null || !other.Via.Equals(claim.Via))
            {
                report(
                    claim.Place,
                    Faults.ClashingNames,
                    $"The name '{claim.Shown}' of '{claim.Owner}' is already taken by '{other.Owner}; rename one"
                );
            }
        }
    }

    public static void CheckReserved(
        IEnumerable<Claim> claims,
        IEnumerable<string> reserved,
        string flag,
        string fix,
        Reporter report
    )
    {
        foreach (
            var claim in claims.Where(claim =>
                !claim.IsPositional && reserved.Any(name => Names.Camel(name) == claim.Key)
            )
        )
        {
            report(
                claim.Place,
                Faults.ReservedName,
                $"The name '{claim.Shown}' of '{claim.Owner}' belongs to the {flag} flag; rename it, or {fix}"
            );
        }
    }

    public static void CheckOrder(IEnumerable<Claim> claims, Reporter report)
    {
        foreach (var section in claims.Where(claim => claim.IsPositional).GroupBy(claim => claim.IsAfterDoubleDash))
        {
            foreach (var (before, claim) in section.Zip(section.Skip(1), (before, claim) => (before, claim)))
            {
                if (before.Via is not null && before.Via.Equals(claim.Via))
                {
                    continue;
                }

                if (before.IsSpread)
                {
                    report(
                        claim.Place,
                        Faults.PositionalOrder,
                        $"'{claim.Owner}' follows '{before.Owner}', which takes all remaining values; move '{before.Owner}' last"
                    );
                }
                else if (claim.IsRequired && !before.IsRequired)
                {
                    report(
                        claim.Place,
                        Faults.PositionalOrder,
                        $"The required '{claim.Owner}' follows the optional '{before.Owner}'; swap them, or make both optional"
                    );
                }
            }
        }
    }
}
