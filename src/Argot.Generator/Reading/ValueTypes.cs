namespace Argot.Generator;

/// <summary>What kinds of rule fit a type.</summary>
internal enum Category
{
    Text,
    Bool,
    Integer,
    Fraction,
    Time,
    Path,
    Enum,
    Other,
}

/// <summary>
/// The <c>CliType</c> of one value as it is being put together: how it starts, and the rules added so far.
/// </summary>
internal sealed class TypePlan(ITypeSymbol type, Category category, string start)
{
    public ITypeSymbol Type => type;

    public Category Category => category;

    public string Start { get; set; } = start;

    public List<string> Calls { get; } = [];

    /// <summary>For a union, its variants.</summary>
    public List<TypePlan> Variants { get; } = [];

    /// <summary>
    /// The rules again, for trying a constant default: each returns the attribute that a value breaks, or null.
    /// </summary>
    public List<Func<object, string?>> Tests { get; } = [];

    public bool HasBool => category == Category.Bool || Variants.Exists(variant => variant.HasBool);

    /// <summary>The types that a rule may be about: the variants of a union, or else this one.</summary>
    public IEnumerable<TypePlan> Leaves => Variants.Count > 0 ? Variants : [this];

    public string Code =>
        Start
        + (Variants.Count > 0 ? $"({string.Join(", ", Variants.Select(variant => variant.Code))})" : "")
        + string.Concat(Calls);
}

/// <summary>Chooses how a C# type is read from text.</summary>
internal static class ValueTypes
{
    private const string Types = Code.Argot + "Types.";

    /// <summary>The plan for a type, or null if Argot cannot read it.</summary>
    public static TypePlan? Plan(ITypeSymbol type, Scope scope) =>
        type.FullName() switch
        {
            _ when type.IsNullable() && type.IsValueType => null,
            "System.String" => new(type, Category.Text, Types + "Text"),
            "System.Boolean" => new(type, Category.Bool, Types + "Bool"),
            "System.Int32" => new(type, Category.Integer, Types + "Int"),
            "System.Int64" => new(type, Category.Integer, Types + "Long"),
            "System.Byte"
            or "System.SByte"
            or "System.Int16"
            or "System.UInt16"
            or "System.UInt32"
            or "System.UInt64"
            or "System.IntPtr"
            or "System.UIntPtr"
            or "System.Int128"
            or "System.UInt128"
            or "System.Numerics.BigInteger" => new(type, Category.Integer, $"{Types}Integer<{Code.Of(type)}>()"),
            "System.Single" => new(type, Category.Fraction, Types + "Float"),
            "System.Double" or "System.Decimal" => new(type, Category.Fraction, Types + type.Name),
            "System.DateOnly"
            or "System.TimeOnly"
            or "System.DateTime"
            or "System.DateTimeOffset"
            or "System.TimeSpan" => new(type, Category.Time, Types + type.Name),
            "System.Char" or "System.Guid" or "System.Uri" or "System.Version" or "System.Net.IPAddress" => new(
                type,
                Category.Other,
                Types + type.Name
            ),
            "System.IO.FileInfo" => new(type, Category.Path, Types + "File"),
            "System.IO.DirectoryInfo" => new(type, Category.Path, Types + "Directory"),
            "Argot.Union" when type is INamedTypeSymbol { Arity: > 0 } union => Union(union, scope),
            _ when type.TypeKind == TypeKind.Enum => Enum(type, scope, _ => true) is { } start
                ? new(type, Category.Enum, start)
                : null,
            _ when type.AllInterfaces.Any(face => face.Is("System.IParsable") && face.TypeArguments[0].IsSame(type)) =>
                new(type, Category.Other, $"{Types}Parsable<{Code.Of(type)}>({Code.Text(NameOf(type))})"),
            _ => null,
        };

    public static TypePlan Converted(ITypeSymbol type, IMethodSymbol converter, string? display)
    {
        var name = Code.Text(display ?? NameOf(type));
        return new(
            type,
            type.SpecialType == SpecialType.System_String ? Category.Text : Category.Other,
            $"{Types}Custom<{Code.Of(type)}>({name}, value => {Code.Member(converter)}(value))"
        );
    }

    /// <summary>The type for those members of an enum whose values pass, or null if none does.</summary>
    public static string? Enum(ITypeSymbol type, Scope scope, Func<object, bool> passes)
    {
        var members = new List<string>();
        var words = new HashSet<string>();
        foreach (
            var field in type.GetMembers()
                .OfType<IFieldSymbol>()
                .Where(field => field.ConstantValue is { } value && passes(value))
        )
        {
            var word = WordOf(field);
            if (word.Length == 0 || !words.Add(word))
            {
                scope.Report(
                    field.Place(),
                    Faults.ClashingNames,
                    $"The word '{word}' of '{type.Name}.{field.Name}' is empty or already taken; give it another with [Choice]"
                );
            }

            var description = new Marks(field.GetAttributes()).TakeDescription() ?? new DocComments(field).Summary;
            var extras =
                (description is null ? "" : ", " + Code.Text(description))
                + (field.Has("Hidden") ? ", hidden: true" : "");
            members.Add($"\n    new({Code.Text(word)}, {Code.Member(field)}{extras})");
        }

        return members.Count == 0
            ? null
            : $"{Code.Declared}.{(type.Has("Flags") ? "Flags" : "Enum")}<{Code.Of(type)}>({Code.Text(NameOf(type))}, [{string.Join(",", members)}])";
    }

    /// <summary>A constant as a user would type it.</summary>
    public static string Typed(object? value, ITypeSymbol type) =>
        type.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field => type.TypeKind == TypeKind.Enum && Equals(field.ConstantValue, value))
            is { } member
            ? WordOf(member)
            : Code.Plain(value);

    private static string WordOf(IFieldSymbol member) =>
        new Marks(member.GetAttributes()).Take("Choice").Argument(0) as string ?? Names.FromIdentifier(member.Name);

    private static string NameOf(ITypeSymbol type) =>
        type.Name.Length == 0 || type.SpecialType != SpecialType.None ? "value" : Names.FromIdentifier(type.Name);

    private static TypePlan? Union(INamedTypeSymbol union, Scope scope)
    {
        var plan = new TypePlan(union, Category.Other, Types + "Union");
        foreach (var argument in union.TypeArguments)
        {
            if (argument.IsNullable() || Plan(argument, scope) is not { Variants.Count: 0 } variant)
            {
                return null;
            }

            plan.Variants.Add(variant);
        }

        return plan;
    }
}
