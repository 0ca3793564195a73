namespace Argot.Generator;

/// <summary>
/// The attributes of one symbol. Reading takes each that it honours, so that what is left can be reported and none is
/// skipped in silence.
/// </summary>
internal sealed class Marks(IEnumerable<AttributeData> attributes)
{
    private readonly List<AttributeData> left =
    [
        .. attributes.Where(attribute =>
            attribute.AttributeConstructor is not null && (attribute.IsKnown() || attribute.IsValidation())
        ),
    ];

    public bool Has(string name) => left.Exists(attribute => Matches(attribute, name));

    public AttributeData? Take(string name) =>
        left.Find(attribute => Matches(attribute, name)) is { } found && left.Remove(found) ? found : null;

    public List<AttributeData> TakeAll(params string[] names)
    {
        var found = left.FindAll(attribute => names.Any(name => Matches(attribute, name)));
        left.RemoveAll(found.Contains);
        return found;
    }

    /// <summary>The description from an attribute, which beats that of a comment.</summary>
    public string? TakeDescription() =>
        Take("Description").Argument(0) as string ?? Take("Display").Named("Description") as string;

    /// <param name="scope">Where to report.</param>
    /// <param name="subject">What the attributes stand on, as in "the positional 'file'".</param>
    public void ReportLeft(Scope scope, string subject)
    {
        foreach (var attribute in left)
        {
            var name = attribute.ShortName();
            if (
                attribute.IsArgots()
                || (attribute.IsKnown() && (name == "Required" || RuleReader.Attributes.Contains(name)))
            )
            {
                scope.Report(attribute.Place(), Faults.Misfit, $"[{name}] does not fit {subject}; remove it");
            }
            else if (name == "DataType")
            {
                scope.Report(
                    attribute.Place(),
                    Faults.IgnoredValidation,
                    "Argot does not read [DataType]; remove it, and for a password write [Secret]"
                );
            }
            else if (attribute.IsValidation())
            {
                scope.Report(
                    attribute.Place(),
                    Faults.IgnoredValidation,
                    $"Argot does not run [{name}], so it would check nothing; put its rule in a method, and name that with [Check]"
                );
            }
        }

        left.Clear();
    }

    private static bool Matches(AttributeData attribute, string name) =>
        attribute.ShortName() == name && attribute.IsKnown();
}
