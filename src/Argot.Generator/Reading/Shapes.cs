namespace Argot.Generator;

internal enum ShapeKind
{
    Single,
    List,
    FlatMap,
    NestedMap,
}

/// <summary>How many values a member's type holds, and of what type each is.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Whole">The member's type, without its mark of nullability.</param>
/// <param name="Element">The type of one value.</param>
internal sealed record Shape(ShapeKind Kind, ITypeSymbol Whole, ITypeSymbol Element)
{
    private const string Generic = "System.Collections.Generic.";

    /// <summary>Whether the array that the engine gives has to be copied into another kind of collection.</summary>
    public bool NeedsCopy =>
        Kind == ShapeKind.List && Whole is not IArrayTypeSymbol && (Whole.TypeKind != TypeKind.Interface || IsSet);

    /// <summary>The type that the handle gives.</summary>
    public string HandleType =>
        Kind switch
        {
            ShapeKind.List => Code.Of(Element) + "[]",
            ShapeKind.FlatMap => $"global::{Generic}Dictionary<string, {Code.Of(Element)}>",
            _ => Code.Of(Whole),
        };

    private bool IsSet => Whole.Name is "ISet" or "IReadOnlySet";

    public static Shape Of(ITypeSymbol type)
    {
        type = type.NotNull();
        return type switch
        {
            IArrayTypeSymbol { Rank: 1 } array => new(
                ShapeKind.List,
                type,
                array.ElementType.WithNullableAnnotation(NullableAnnotation.NotAnnotated)
            ),
            INamedTypeSymbol { Name: "NestedMap" } when type.IsArgots() => new(ShapeKind.NestedMap, type, type),
            INamedTypeSymbol { TypeArguments: [var element] }
                when type.FullName()
                    is Generic + "IEnumerable"
                        or Generic + "IReadOnlyCollection"
                        or Generic + "IReadOnlyList"
                        or Generic + "ICollection"
                        or Generic + "IList"
                        or Generic + "List"
                        or Generic + "HashSet"
                        or Generic + "ISet"
                        or Generic + "IReadOnlySet"
                        or "System.Collections.Immutable.ImmutableArray"
                        or "System.Collections.Immutable.ImmutableList" => new(
                ShapeKind.List,
                type,
                element.WithNullableAnnotation(NullableAnnotation.NotAnnotated)
            ),
            INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }, var element] }
                when type.FullName()
                    is Generic + "Dictionary"
                        or Generic + "IDictionary"
                        or Generic + "IReadOnlyDictionary" => new(
                ShapeKind.FlatMap,
                type,
                element.WithNullableAnnotation(NullableAnnotation.NotAnnotated)
            ),
            _ => Single(type),
        };
    }

    public static Shape Single(ITypeSymbol type) => new(ShapeKind.Single, type.NotNull(), type.NotNull());

    /// <summary>Turns what the handle gives into the member's type.</summary>
    public string FromHandle(string value, bool isNullable, string local)
    {
        var items = isNullable ? local.TrimStart('@') + "_" : value;
        var copy = IsSet
            ? $"new global::{Generic}HashSet<{Code.Of(Element)}>({items})"
            : $"({Code.Of(Whole)})[.. {items}]";
        return !NeedsCopy ? value
            : isNullable ? $"{value} is {{ }} {items} ? {copy} : null"
            : copy;
    }

    /// <summary>Turns a value of the member's type into what the handle gives.</summary>
    public string ToHandle(string value) =>
        Kind switch
        {
            ShapeKind.List when Whole is not IArrayTypeSymbol => $"({HandleType})[.. {value}]",
            ShapeKind.FlatMap => $"new {HandleType}({value})",
            _ => value,
        };
}
