using Microsoft.CodeAnalysis.Text;

namespace Argot.Generator;

/// <summary>
/// The kinds of fault in a declaration. Each message is written where the fault is found, and says how to fix it.
/// </summary>
internal static class Faults
{
    public static readonly DiagnosticDescriptor MalformedName = Kind("ARGOT001", "A name is malformed");
    public static readonly DiagnosticDescriptor ClashingNames = Kind("ARGOT002", "Two inputs share a name");
    public static readonly DiagnosticDescriptor ReservedName = Kind(
        "ARGOT003",
        "A name belongs to the help or version flag"
    );
    public static readonly DiagnosticDescriptor RequiredWithDefault = Kind(
        "ARGOT004",
        "An input is required and has a default"
    );
    public static readonly DiagnosticDescriptor PositionalOrder = Kind("ARGOT005", "Positionals are out of order");
    public static readonly DiagnosticDescriptor DuplicateCommand = Kind(
        "ARGOT006",
        "Two commands share a name or alias"
    );
    public static readonly DiagnosticDescriptor UnreadableType = Kind("ARGOT007", "Argot cannot read a type");
    public static readonly DiagnosticDescriptor Misfit = Kind("ARGOT008", "An attribute does not fit where it stands");
    public static readonly DiagnosticDescriptor InvalidPattern = Kind("ARGOT009", "A regular expression is invalid");
    public static readonly DiagnosticDescriptor InvalidDefault = Kind("ARGOT010", "A default breaks its own rule");
    public static readonly DiagnosticDescriptor NotPartial = Kind("ARGOT011", "A type is not partial");
    public static readonly DiagnosticDescriptor UnusableHandler = Kind("ARGOT012", "A handler cannot be called");
    public static readonly DiagnosticDescriptor IgnoredValidation = Kind(
        "ARGOT013",
        "A validation attribute would be ignored"
    );
    public static readonly DiagnosticDescriptor UnusableType = Kind("ARGOT014", "A declared type cannot be made");
    public static readonly DiagnosticDescriptor UnusableMethod = Kind(
        "ARGOT015",
        "A named method is missing or has the wrong form"
    );
    public static readonly DiagnosticDescriptor InvalidGroup = Kind("ARGOT016", "An exclusive type is malformed");
    public static readonly DiagnosticDescriptor InvalidRule = Kind("ARGOT017", "No value can keep a rule");

    private static DiagnosticDescriptor Kind(string id, string title) =>
        new(id, title, "{0}", "Argot", DiagnosticSeverity.Error, isEnabledByDefault: true);
}

/// <summary>
/// A fault with its place. Unlike a <see cref="Diagnostic"/>, it holds no syntax tree, so it can be cached.
/// </summary>
internal sealed record Fault(
    DiagnosticDescriptor Kind,
    string Message,
    string Path,
    TextSpan Span,
    LinePositionSpan Lines
)
{
    public static Fault At(Location location, DiagnosticDescriptor kind, string message) =>
        new(
            kind,
            message,
            location.GetMappedLineSpan().Path ?? "",
            location.SourceSpan,
            location.GetMappedLineSpan().Span
        );

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Kind, Location.Create(Path, Span, Lines), Message);
}
