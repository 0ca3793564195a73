using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

/// <summary>The questions that reading asks of symbols and attributes.</summary>
internal static class Symbols
{
    private const string Annotations = "System.ComponentModel.DataAnnotations";

    public static bool IsArgots(this ITypeSymbol type) =>
        type.ContainingNamespace is { Name: "Argot", ContainingNamespace.IsGlobalNamespace: true }
        && type.ContainingAssembly.Name == "Argot";

    public static bool IsArgots(this AttributeData attribute) => attribute.AttributeClass?.IsArgots() == true;

    public static bool IsValidation(this AttributeData attribute) =>
        attribute.AttributeClass?.Lineage().Any(type => type.Is(Annotations + ".ValidationAttribute")) == true;

    /// <summary>Whether it is one of Argot's or the framework's, as against another with the same short name.</summary>
    public static bool IsKnown(this AttributeData attribute) =>
        attribute.IsArgots()
        || attribute.AttributeClass?.ContainingNamespace.ToDisplayString()
            is Annotations
                or "System.ComponentModel"
                or "System";

    public static string ShortName(this AttributeData attribute) =>
        attribute.AttributeClass?.Name is { } name
            ? name.EndsWith("Attribute", StringComparison.Ordinal)
                ? name[..^"Attribute".Length]
                : name
            : "";

    public static bool Has(this ISymbol symbol, string attribute) =>
        symbol.GetAttributes().Any(found => found.ShortName() == attribute && found.IsKnown());

    /// <summary>The namespace and name, without type arguments or a mark of nullability.</summary>
    public static string FullName(this ITypeSymbol type) =>
        $"{type.ContainingNamespace?.ToDisplayString()}.{type.Name}";

    public static bool Is(this ITypeSymbol type, string fullName) =>
        fullName.EndsWith(type.Name, StringComparison.Ordinal) && type.FullName() == fullName;

    public static bool IsSame(this ISymbol? symbol, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsNullable(this ITypeSymbol type) =>
        type.NullableAnnotation == NullableAnnotation.Annotated
        || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol NotNull(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    /// <summary>The type and those that it derives from, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this INamedTypeSymbol type) =>
        type.BaseType is { } parent ? parent.Lineage().Prepend(type) : [type];

    /// <summary>The type and those that it is nested in, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> Nesting(this INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? outer.Nesting().Prepend(type) : [type];

    public static Location Place(this ISymbol symbol) =>
        symbol.Locations.FirstOrDefault(location => location.IsInSource) ?? Location.None;

    public static Location Place(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None;

    /// <summary>Where a named argument stands, or else the attribute.</summary>
    public static Location Place(this AttributeData attribute, string named) =>
        attribute.Syntax(named)?.Parent?.GetLocation() ?? attribute.Place();

    /// <summary>The expression of a named argument or, with no name, of the first positional one.</summary>
    public static ExpressionSyntax? Syntax(this AttributeData attribute, string? named = null) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)
            ?.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.Text == named)
            ?.Expression;

    public static object? Argument(this AttributeData? attribute, int index) =>
        attribute?.ConstructorArguments.Length > index
        && attribute.ConstructorArguments[index] is { Kind: not TypedConstantKind.Array } argument
            ? argument.Value
            : null;

    public static object? Named(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value
            is { Kind: not TypedConstantKind.Array } argument
            ? argument.Value
            : null;

    public static bool Sets(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.Any(pair => pair.Key == name) == true;

    public static string[] Texts(this AttributeData? attribute, int index) =>
        Texts(attribute?.ConstructorArguments.ElementAtOrDefault(index));

    public static string[] Texts(this AttributeData? attribute, string name) =>
        Texts(attribute?.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value);

    private static string[] Texts(TypedConstant? list) =>
        list is { Kind: TypedConstantKind.Array, IsNull: false } array
            ? [.. array.Values.Select(value => value.Value as string ?? "")]
            : [];
}
