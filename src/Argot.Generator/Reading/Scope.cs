namespace Argot.Generator;

/// <summary>
/// The reading of one declared type: the compilation, the type whose generated code is being planned, and the faults so
/// far.
/// </summary>
internal sealed class Scope(
    Compilation compilation,
    INamedTypeSymbol type,
    Scope? outer,
    CancellationToken cancellation
)
{
    public Compilation Compilation => compilation;

    public INamedTypeSymbol Type => type;

    public CancellationToken Cancellation => cancellation;

    public List<Fault> Found { get; } = [];

    public void Report(Location place, DiagnosticDescriptor kind, string message)
    {
        var fault = Fault.At(place.IsInSource ? place : type.Place(), kind, message);
        if (!Found.Contains(fault))
        {
            Found.Add(fault);
        }
    }

    /// <summary>
    /// A scope for looking into another declared type, whose faults are reported when it is read itself.
    /// </summary>
    public Scope Peek(INamedTypeSymbol other) => new(compilation, other, this, cancellation);

    public bool IsInside(ITypeSymbol other) => type.IsSame(other) || outer?.IsInside(other) == true;

    public bool CanReach(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, type);

    /// <summary>
    /// What a piece of source means. A type from a referenced project has source in an editor, but not in this
    /// compilation.
    /// </summary>
    public SemanticModel? ModelOf(SyntaxNode node) =>
        compilation.ContainsSyntaxTree(node.SyntaxTree) ? compilation.GetSemanticModel(node.SyntaxTree) : null;

    public bool Converts(ITypeSymbol from, ITypeSymbol to) => compilation.ClassifyCommonConversion(from, to).IsImplicit;
}

/// <summary>Gives each handle in one generated method a variable of its own, named after its member.</summary>
internal sealed class Locals
{
    private readonly HashSet<string> taken = ["command", "given", "bound", "handler", "values", "value", "name"];

    public string For(string member, string suffix = "Input")
    {
        var name = Names.Camel(Names.FromIdentifier(member));
        name = name.Length == 0 || char.IsDigit(name[0]) ? "_" + name : name;
        var local = taken.Contains(name) ? name + suffix : name;
        for (var i = 2; !taken.Add(local); i++)
        {
            local = name + Code.Plain(i);
        }

        return Code.Identifier(local);
    }
}
