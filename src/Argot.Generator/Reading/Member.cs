using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

/// <summary>A parameter or property that may be an input.</summary>
internal sealed class Member
{
    /// <param name="parameter">The parameter.</param>
    /// <param name="comments">The comments of its method or record.</param>
    /// <param name="twin">The property that it fills, whose attributes and comment count as its own.</param>
    /// <param name="more">Further attributes that count as its own.</param>
    public Member(
        IParameterSymbol parameter,
        DocComments comments,
        IPropertySymbol? twin = null,
        IEnumerable<AttributeData>? more = null
    )
        : this(parameter, parameter.Type, [.. twin is null ? [] : AttributesOf(twin, parameter), .. more ?? []]) =>
        Comment = comments.Parameter(parameter.Name)
            ?? new DocComments(parameter).Summary
            ?? (twin is null ? null : CommentOf(twin));

    public Member(IPropertySymbol property)
        : this(property, property.Type, AttributesOf(property, null).Except(property.GetAttributes())) =>
        Comment = CommentOf(property);

    /// <summary>A case of an exclusive type that has no value, and so is a switch.</summary>
    public Member(INamedTypeSymbol record, ITypeSymbol boolean)
        : this(record, boolean, []) { }

    private Member(ISymbol symbol, ITypeSymbol type, IEnumerable<AttributeData> more)
    {
        (Symbol, Type, Name) = (symbol, type, symbol.Name);
        Marks = new Marks(symbol.GetAttributes().Concat(more));
    }

    public ISymbol Symbol { get; }

    public ITypeSymbol Type { get; }

    public Marks Marks { get; }

    /// <summary>The identifier that its name comes from.</summary>
    public string Name { get; init; }

    public string? Comment { get; set; }

    public Location Place => Symbol.Place();

    public Location TypePlace =>
        (
            Syntax switch
            {
                ParameterSyntax parameter => parameter.Type,
                PropertyDeclarationSyntax property => property.Type,
                _ => null,
            }
        )?.GetLocation() ?? Place;

    /// <summary>The default or initializer as it is written.</summary>
    public ExpressionSyntax? Initializer =>
        Syntax switch
        {
            ParameterSyntax parameter => parameter.Default?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value,
            _ => null,
        };

    public SyntaxNode? Syntax => Symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    /// <summary>
    /// A property's attributes, with those of the record parameter that declares it and of the property that it
    /// overrides.
    /// </summary>
    public static IEnumerable<AttributeData> AttributesOf(IPropertySymbol property, IParameterSymbol? except) =>
        [
            .. property.GetAttributes(),
            .. property
                .ContainingType.InstanceConstructors.Where(_ => property.ContainingType.IsRecord)
                .SelectMany(constructor => constructor.Parameters)
                .Where(parameter => parameter.Name == property.Name)
                .Take(1)
                .Where(parameter => !parameter.IsSame(except))
                .SelectMany(parameter => parameter.GetAttributes()),
            .. property.OverriddenProperty is { } overridden ? AttributesOf(overridden, except) : [],
        ];

    private static string? CommentOf(IPropertySymbol property) =>
        new DocComments(property).Summary
        ?? (
            property.ContainingType.IsRecord ? new DocComments(property.ContainingType).Parameter(property.Name) : null
        );
}

/// <summary>What a member comes to.</summary>
/// <param name="Input">Its handle, if it is an input.</param>
/// <param name="Value">The expression for its value, in terms of <c>given</c>.</param>
/// <param name="Claims">The names that it takes.</param>
internal sealed record Bound(InputModel? Input, string Value, IReadOnlyList<Claim> Claims)
{
    /// <summary>Stands in for a member with a fault. Nothing is written from it.</summary>
    public static Bound Broken { get; } = new(null, "default", []);

    /// <summary>Whether the member's own initializer is its default, so that it is set only when it is given.</summary>
    public bool KeepsInitializer { get; init; }

    public bool IsService { get; init; }

    /// <summary>A call that the member needs on its command, such as <c>.AllowExtraArguments()</c>.</summary>
    public string? CommandCall { get; init; }

    /// <summary>The <c>[FlagSet]</c> types that it brings along.</summary>
    public IReadOnlyList<ITypeSymbol> Sets { get; init; } = [];
}
