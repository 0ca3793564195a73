using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

/// <summary>
/// Decides what a member is: an input, a set, a service, the rest of the line, or something that the run provides.
/// </summary>
internal static class MemberReader
{
    /// <param name="scope">The declared type.</param>
    /// <param name="member">The member.</param>
    /// <param name="locals">The variables of the generated method.</param>
    /// <param name="isInCommand">Whether it belongs to a command, as against an app or a set.</param>
    public static Bound Read(Scope scope, Member member, Locals locals, bool isInCommand)
    {
        scope.Cancellation.ThrowIfCancellationRequested();
        var type = member.Type.NotNull();
        if (member.Symbol is IParameterSymbol { RefKind: not RefKind.None })
        {
            scope.Report(
                member.Place,
                Faults.UnusableHandler,
                $"'{member.Name}' is passed by reference; remove 'ref', 'in' or 'out'"
            );
            return Bound.Broken;
        }

        if (member.Marks.Has("Service"))
        {
            return Service(scope, member);
        }

        if (FromRun(type) is not null)
        {
            scope.Report(
                member.TypePlace,
                Faults.UnusableHandler,
                $"Only a handler is given a '{type.Name}'; make '{member.Name}' a parameter of the Run method"
            );
            return Bound.Broken;
        }

        return isInCommand && member.Marks.Take("Rest") is { } rest ? Rest(scope, member, rest)
            : type is INamedTypeSymbol set && set.Has("FlagSet") ? Set(scope, member, set, locals)
            : type is INamedTypeSymbol group && group.Has("Exclusive")
                ? new InputReader(scope, member, locals.For(member.Name), isCase: false).ReadGroup(group)
            : new InputReader(scope, member, locals.For(member.Name), isCase: false).Read();
    }

    /// <summary>
    /// The value of a handler's parameter that the run itself provides, or null if its type is none of those.
    /// </summary>
    public static string? FromRun(ITypeSymbol type) =>
        type.NotNull().Is("System.Threading.CancellationToken") ? "given.Cancellation"
        : type.Is("Argot.RunContext") ? "given"
        : null;

    public static Bound Service(Scope scope, Member member)
    {
        member.Marks.Take("Service");
        member.Marks.ReportLeft(scope, $"the service '{member.Name}'");
        return new(
            null,
            $"{Code.Declared}.{(member.Type.IsNullable() ? "OptionalService" : "Service")}<{Code.Of(member.Type.NotNull())}>(given)",
            []
        )
        {
            IsService = true,
        };
    }

    private static Bound Set(Scope scope, Member member, INamedTypeSymbol type, Locals locals)
    {
        member.Marks.ReportLeft(scope, $"'{member.Name}', which is a set of flags");
        if (
            member.Initializer is { } initializer
            && initializer
                .DescendantNodesAndSelf()
                .Any(node =>
                    node
                        is ArgumentSyntax
                            or AssignmentExpressionSyntax
                            or InvocationExpressionSyntax
                            or MemberAccessExpressionSyntax
                )
        )
        {
            scope.Report(
                initializer.GetLocation(),
                Faults.Misfit,
                $"A set is always made from its own inputs, so this value would be lost; put the defaults in '{type.Name}'"
            );
        }

        if (scope.IsInside(type))
        {
            scope.Report(
                member.TypePlace,
                Faults.UnusableType,
                $"The set '{type.Name}' would hold itself; remove '{member.Name}'"
            );
            return Bound.Broken;
        }

        var inner = ObjectReader.Read(scope.Peek(type), ObjectKind.Set);
        var local = locals.For(member.Name);
        return new(
            new InputModel(local, $"{Code.Declared}.Set<{Code.Of(type)}>()", []),
            $"given.Get({local})",
            [.. inner.Claims.Select(claim => claim with { Place = member.Place, Via = member })]
        )
        {
            Sets = [type, .. inner.Members.SelectMany(bound => bound.Sets)],
            IsService = inner.Members.Exists(bound => bound.IsService),
        };
    }

    private static Bound Rest(Scope scope, Member member, AttributeData attribute)
    {
        member.Marks.ReportLeft(scope, $"'{member.Name}', which holds the rest of the line");
        var kind = Code.Constant(attribute.Argument(0), attribute.ConstructorArguments[0].Type!).Split('.').Last();
        var shape = Shape.Of(member.Type);
        var property = scope
            .Compilation.GetTypeByMetadataName("Argot.ParseResult")
            ?.GetMembers(kind)
            .OfType<IPropertySymbol>()
            .FirstOrDefault();
        var isList =
            kind != "Unknown" && shape is { Kind: ShapeKind.List, Element.SpecialType: SpecialType.System_String };
        if (property is null || !(isList || scope.Converts(property.Type, member.Type)))
        {
            var type = property?.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            scope.Report(
                member.TypePlace,
                Faults.Misfit,
                $"[Rest] gives '{member.Name}' a value of the type '{type}'; change its type to that"
            );
        }

        return new(
            null,
            isList ? shape.FromHandle($"(string[])[.. given.{kind}]", isNullable: false, "") : $"given.{kind}",
            []
        )
        {
            CommandCall = kind switch
            {
                "Extra" => ".AllowExtraArguments()",
                "Unknown" => ".CollectUnknownFlags()",
                _ => null,
            },
        };
    }
}
