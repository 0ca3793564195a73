using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Argot.Generator;

/// <summary>A member's default.</summary>
/// <param name="Call">The modifier that gives it to the handle.</param>
/// <param name="Place">Where it is written.</param>
internal sealed record Default(string Call, Location Place)
{
    /// <summary>The constants that it is made of, each with its type: one, or the elements of a list.</summary>
    public IReadOnlyList<(object Value, ITypeSymbol Type)> Constants { get; init; } = [];

    /// <summary>The length of a list that is written out.</summary>
    public int? Count { get; init; }

    /// <summary>Whether nobody wrote it: it is what a property holds when it has no initializer.</summary>
    public bool IsImplied { get; init; }

    public bool KeepsInitializer { get; init; }
}

/// <summary>
/// Finds a member's default. An initializer that is made of constants is copied into the definition, where help can
/// show it. Any other stays where it is, and runs once, when the object is made.
/// </summary>
internal sealed class Defaults(Scope scope, Member member, Shape shape)
{
    private const string Keep = ".KeepsInitializer()";

    public Default? Read()
    {
        var written = Written();
        var attribute = member.Marks.Take("DefaultFrom") ?? member.Marks.Take("DefaultValue");
        if (attribute?.ShortName() == "DefaultValue" && written is { IsImplied: false })
        {
            return written;
        }

        if (attribute is not null && written is { IsImplied: false })
        {
            scope.Report(
                attribute.Place(),
                Faults.Misfit,
                $"'{member.Name}' has two defaults; remove [{attribute.ShortName()}] or the other"
            );
        }

        return attribute is null ? written
            : attribute.ShortName() == "DefaultFrom" ? Computed(attribute)
            : FromAttribute(attribute);
    }

    private static IOperation Bare(IOperation operation) =>
        operation is IConversionOperation conversion && !operation.ConstantValue.HasValue
            ? Bare(conversion.Operand)
            : operation;

    // The framework's own immutable values cannot differ between two runs of one expression.
    private static bool IsValue(ITypeSymbol? type) =>
        type?.FullName()
            is "System.TimeSpan"
                or "System.DateOnly"
                or "System.TimeOnly"
                or "System.DateTime"
                or "System.DateTimeOffset"
                or "System.Guid"
                or "System.Uri"
                or "System.Version"
                or "System.Net.IPAddress"
                or "System.String"
                or "System.IO.FileInfo"
                or "System.IO.DirectoryInfo";

    private Default? Written()
    {
        if (member.Symbol is IParameterSymbol parameter)
        {
            return
                !parameter.HasExplicitDefaultValue
                || (
                    parameter.ExplicitDefaultValue is null
                    && (member.Type.IsNullable() || member.Type.IsReferenceType || shape.Kind != ShapeKind.Single)
                )
                ? null
                : Constant(
                    parameter.ExplicitDefaultValue,
                    shape.Whole,
                    member.Initializer?.GetLocation() ?? member.Place
                );
        }

        if (member.Symbol is not IPropertySymbol property)
        {
            return null;
        }

        var isSetElsewhere = !property.IsRequired && IsSetElsewhere(property);
        if (member.Initializer is not { } initializer)
        {
            var implied =
                isSetElsewhere ? new Default(Keep, member.Place) { KeepsInitializer = true }
                : property.IsRequired
                || member.Type.IsNullable()
                || member.Type.IsReferenceType
                || shape.Kind != ShapeKind.Single
                    ? null
                : Constant(null, shape.Whole, member.Place);
            return implied is null ? null : implied with { IsImplied = true };
        }

        var operation = (
            scope.ModelOf(initializer)?.GetOperation(initializer.Parent!, scope.Cancellation)
            as IPropertyInitializerOperation
        )?.Value;
        if (
            shape.Kind != ShapeKind.Single
            && operation is not null
            && Bare(operation) is IObjectCreationOperation made
            && made.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.Name == "IEqualityComparer")
                is { } comparer
        )
        {
            scope.Report(
                comparer.Syntax.GetLocation(),
                Faults.Misfit,
                $"Given values replace '{member.Name}' whole, so this comparer would be lost; remove it, and copy the values in the handler"
            );
        }

        if (
            operation is not null
            && !isSetElsewhere
            && Bare(operation) is { ConstantValue: { HasValue: true, Value: null } }
            && (member.Type.IsNullable() || member.Type.IsReferenceType)
        )
        {
            return null;
        }

        return (operation is null || isSetElsewhere ? null : Copied(Bare(operation), initializer.GetLocation()))
            ?? new Default(Keep, initializer.GetLocation()) { KeepsInitializer = true };
    }

    /// <summary>
    /// Whether code that is not in sight may give the property its value: a constructor, its own accessors, or another
    /// assembly.
    /// </summary>
    private bool IsSetElsewhere(IPropertySymbol property) =>
        member.Syntax is not PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
        || accessors.Any(accessor => accessor.Body is not null || accessor.ExpressionBody is not null)
        || scope
            .Type.Lineage()
            .SelectMany(type => type.InstanceConstructors)
            .SelectMany(constructor => constructor.DeclaringSyntaxReferences)
            .Any(reference =>
                reference.GetSyntax(scope.Cancellation) is ConstructorDeclarationSyntax body
                && body.DescendantNodes()
                    .Any(node =>
                        node is InvocationExpressionSyntax
                        || (node is IdentifierNameSyntax name && name.Identifier.ValueText == property.Name)
                    )
            );

    private Default Constant(object? value, ITypeSymbol type, Location place)
    {
        value ??= (type is INamedTypeSymbol { EnumUnderlyingType: { } number } ? number : type).SpecialType
            is >= SpecialType.System_Boolean
                and <= SpecialType.System_Double
                and var special
            ? Convert.ChangeType(0, Type.GetType("System." + special.ToString()["System_".Length..]), null)
            : null;
        var code = Code.Constant(value, type);
        if (value is null && type.Name != "TimeSpan")
        {
            // The zero of a date or a GUID stands for "not given", and would only puzzle a reader of help.
            return new(Code.Call("Default", "() => " + code), place);
        }

        return new(Code.Call("Default", type.IsSame(shape.Whole) ? code : $"({Code.Of(shape.Whole)})({code})"), place)
        {
            Constants = value is null ? [] : [(value, type)],
        };
    }

    private Default? Copied(IOperation value, Location place)
    {
        if (value is { ConstantValue: { HasValue: true, Value: { } constant }, Type: { } type })
        {
            return Constant(constant, type, place);
        }

        if (shape.Kind != ShapeKind.Single)
        {
            var elements = value switch
            {
                ICollectionExpressionOperation collection => collection.Elements,
                IArrayCreationOperation { Initializer: { } items } => items.ElementValues,
                IObjectCreationOperation { Arguments: [], Initializer.Initializers: var adds }
                    when value.Type!.Name == "List"
                        && adds.All(add => add is IInvocationOperation { Arguments.Length: 1 }) =>
                [
                    .. adds.Select(add => ((IInvocationOperation)add).Arguments[0].Value),
                ],
                IObjectCreationOperation { Arguments: [], Initializer: null }
                    when value.Type!.Name is "List" or "HashSet" or "Dictionary" => [],
                _ => default,
            };
            return elements.IsDefault || elements.Any(element => Fixed(element) is null)
                ? null
                : new Default(
                    elements.IsEmpty
                        ? ""
                        : Code.Call(
                            "Default",
                            $"new {shape.HandleType} {{ {string.Join(", ", elements.Select(Fixed))} }}"
                        ),
                    place
                )
                {
                    Constants =
                    [
                        .. elements
                            .Select(Bare)
                            .Where(element => element.ConstantValue.Value is not null)
                            .Select(element => (element.ConstantValue.Value!, element.Type!)),
                    ],
                    Count = elements.IsEmpty ? null : elements.Length,
                };
        }

        if (Fixed(value) is not { } code)
        {
            return null;
        }

        // A FileInfo remembers what it saw on disk, and a case is shown as the flag that it stands for.
        var display =
            value is IObjectCreationOperation made && made.Arguments.FirstOrDefault()?.Value is var argument
                ? shape.Whole.Has("Exclusive")
                    ? GroupReader.Describe(
                        scope,
                        (INamedTypeSymbol)made.Type!,
                        argument is null ? null : Bare(argument)
                    )
                    : made.Type!.Name is "FileInfo" or "DirectoryInfo"
                        ? argument?.ConstantValue.Value as string
                        : null
                : null;
        return new(
            display is null
                ? Code.Call("Default", $"({Code.Of(shape.Whole)})({code})")
                : Code.Call("Default", $"() => {code}", Code.Text(display)),
            place
        );
    }

    /// <summary>The expression as C#, if it gives the same value wherever and whenever it runs.</summary>
    private string? Fixed(IOperation operation)
    {
        operation = Bare(operation);
        return operation switch
        {
            { ConstantValue: { HasValue: true, Value: var value }, Type: { } type } => Code.Constant(value, type),
            IDefaultValueOperation { Type: { IsValueType: true } type } => Code.Constant(null, type),
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field }
                when IsValue(field.Type) && field.ContainingNamespace.ToDisplayString().Split('.')[0] == "System" =>
                Code.Member(field),
            IInvocationOperation { TargetMethod: { IsStatic: true } method } call
                when IsValue(method.ContainingType)
                    && !call.Arguments.IsEmpty
                    && (method.Name == "Parse" || method.Name.StartsWith("From", StringComparison.Ordinal)) =>
                WithArguments(Code.Member(method), call.Arguments),
            IObjectCreationOperation { Initializer: null, Type: { } type } made
                when IsValue(type) || type.BaseType?.Has("Exclusive") == true => WithArguments(
                "new " + Code.Of(type.NotNull()),
                made.Arguments
            ),
            _ => null,
        };
    }

    private string? WithArguments(string callee, IEnumerable<IArgumentOperation> arguments)
    {
        var written = arguments
            .Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue)
            .Select(argument => (argument.Parameter!.Name, Code: Fixed(argument.Value)))
            .ToList();
        return written.Exists(argument => argument.Code is null)
            ? null
            : $"{callee}({string.Join(", ", written.Select(argument => $"{Code.Identifier(argument.Name)}: {argument.Code}"))})";
    }

    private Default? FromAttribute(AttributeData attribute)
    {
        if (
            attribute.ConstructorArguments is [{ Kind: not TypedConstantKind.Array, Value: { } value, Type: { } type }]
            && scope.Converts(type, shape.Whole)
        )
        {
            return Constant(value, type, attribute.Place());
        }

        scope.Report(
            attribute.Place(),
            Faults.Misfit,
            $"[DefaultValue] needs one constant of the type of '{member.Name}'; write the default after '=', or use [DefaultFrom]"
        );
        return null;
    }

    private Default Computed(AttributeData attribute)
    {
        var source = NamedMethods.Find<ISymbol>(
            scope,
            attribute,
            $"static {shape.Whole.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} M()",
            found =>
                found.IsStatic
                && found switch
                {
                    IMethodSymbol { Parameters: [] } method => method.ReturnType,
                    IPropertySymbol property => property.Type,
                    IFieldSymbol field => field.Type,
                    _ => null,
                }
                    is { } type
                && scope.Converts(type, member.Type)
        );
        var value = source is null ? "" : Code.Member(source) + (source is IMethodSymbol ? "()" : "");
        return new(
            Code.Call(
                "Default",
                "compute: () => " + shape.ToHandle(value),
                attribute.Argument(1) is string display ? "display: " + Code.Text(display) : null
            ),
            attribute.Place()
        );
    }
}
