using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

/// <summary>Reads one symbol that carries one of the attributes that declare something.</summary>
internal static class DeclarationReader
{
    /// <summary>A type that carries several of these is read once, for the first.</summary>
    public static readonly string[] Attributes = ["Command", "App", "FlagSet", "Exclusive"];

    public static string? KindOf(INamedTypeSymbol type) => Array.Find(Attributes, attribute => type.Has(attribute));

    public static Reading Read(
        ISymbol symbol,
        string attribute,
        Compilation compilation,
        CancellationToken cancellation
    )
    {
        if (symbol is not INamedTypeSymbol type)
        {
            var isRead =
                symbol is IMethodSymbol { MethodKind: MethodKind.Ordinary } && KindOf(symbol.ContainingType) == "App";
            return new(
                null,
                isRead || attribute != "Command"
                    ? []
                    :
                    [
                        Fault.At(
                            symbol.Place(),
                            Faults.UnusableHandler,
                            $"'{symbol.Name}' is a [Command] outside an app; move it into the class that has [App] itself, which must not be a [Command] too"
                        ),
                    ]
            );
        }

        if (KindOf(type) != attribute || type.TypeKind != TypeKind.Class)
        {
            return new(null, []);
        }

        var scope = new Scope(compilation, type, null, cancellation);
        var canExtend = CanExtend(scope);
        var empty = new Declaration(ShellOf(type), IsBroken: false);
        var declaration = attribute switch
        {
            "Command" => new AppReader(scope).ReadCommandType(empty),
            "App" => new AppReader(scope).ReadApp(empty),
            "FlagSet" => empty with { IsSet = true, Binder = ObjectReader.Read(scope, ObjectKind.Set).Binder },
            _ => empty with
            {
                Cases = GroupReader.Read(scope).Cases,
                NeedsPrivateConstructor = type.InstanceConstructors.All(constructor =>
                    constructor.IsImplicitlyDeclared
                ),
            },
        };
        if (attribute is "FlagSet" or "Exclusive")
        {
            var marks = new Marks(type.GetAttributes());
            marks.Take(attribute);
            marks.ReportLeft(scope, $"the type '{type.Name}'");
        }

        if (attribute != "Command" && CommandReader.Validates(type))
        {
            scope.Report(
                type.Place(),
                Faults.IgnoredValidation,
                $"Argot calls Validate only on a [Command] type; call that of '{type.Name}' from a command's [Check] method, under another name"
            );
        }

        if (attribute != "Exclusive" && type.IsAbstract && !type.IsStatic)
        {
            scope.Report(
                type.Place(),
                Faults.UnusableType,
                $"Argot cannot make an object of '{type.Name}'; remove 'abstract'"
            );
        }

        return new(canExtend ? declaration with { IsBroken = scope.Found.Count > 0 } : null, [.. scope.Found]);
    }

    private static bool CanExtend(Scope scope)
    {
        foreach (var type in scope.Type.Nesting())
        {
            if (
                type.DeclaringSyntaxReferences.Any(part =>
                    part.GetSyntax(scope.Cancellation) is TypeDeclarationSyntax syntax
                    && !syntax.Modifiers.Any(SyntaxKind.PartialKeyword)
                )
            )
            {
                scope.Report(
                    type.Place(),
                    Faults.NotPartial,
                    $"Add 'partial' to '{type.Name}', so that Argot can write the definition of '{scope.Type.Name}' into it"
                );
            }

            if (
                (
                    type.IsFileLocal ? "'file'"
                    : type.Arity > 0 ? "its type parameters"
                    : type.IsStatic && type.IsSame(scope.Type) ? "'static'"
                    : null
                ) is
                { } obstacle
            )
            {
                scope.Report(
                    type.Place(),
                    Faults.UnusableType,
                    $"Argot cannot write the definition of '{scope.Type.Name}'; remove {obstacle} from '{type.Name}'"
                );
            }
        }

        return scope.Found.Count == 0;
    }

    private static TypeShell ShellOf(INamedTypeSymbol type)
    {
        var name = Code.Of(type);
        var headers = type.Nesting()
            .Reverse()
            .Select(part =>
                $"partial {(part.IsRecord ? "record " : "")}{part.TypeKind switch { TypeKind.Struct => "struct", TypeKind.Interface => "interface", _ => "class" }} {Code.Identifier(part.Name)}"
            );

        // Names of files must differ in more than letter case, which names of types need not.
        var hash = name.Aggregate(17u, (sum, letter) => unchecked((sum * 31) + letter))
            .ToString("x8", CultureInfo.InvariantCulture);
        return new(
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            [.. headers],
            name,
            $"{type.Name}.{hash}.g.cs"
        );
    }
}
