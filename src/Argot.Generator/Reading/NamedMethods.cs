using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

/// <summary>
/// Finds the member that an attribute names: where <c>nameof</c> points, or else in the declared type and those around
/// it.
/// </summary>
internal static class NamedMethods
{
    /// <param name="scope">The declared type.</param>
    /// <param name="attribute">The attribute.</param>
    /// <param name="form">What the member must look like, with <c>M</c> for its name.</param>
    /// <param name="fits">Whether a member looks like that.</param>
    /// <param name="named">The argument that holds the name, if it is not the first.</param>
    public static T? Find<T>(
        Scope scope,
        AttributeData attribute,
        string form,
        Func<T, bool> fits,
        string? named = null
    )
        where T : class, ISymbol
    {
        var name = (named is null ? attribute.Argument(0) : attribute.Named(named)) as string ?? "";
        var syntax = attribute.Syntax(named);
        var candidates = Pointed(scope, syntax)
            .Concat(scope.Type.Nesting().SelectMany(type => type.Lineage()).SelectMany(type => type.GetMembers(name)))
            .ToList();
        var found = candidates
            .OfType<T>()
            .FirstOrDefault(member =>
                fits(member)
                && scope.CanReach(member)
                && (
                    member is not IMethodSymbol method
                    || (
                        !method.IsGenericMethod && method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
                    )
                )
            );
        if (found is null)
        {
            var fault =
                candidates.Count == 0
                    ? $"'{scope.Type.Name}' has no member '{name}'"
                    : $"'{name}' cannot serve [{attribute.ShortName()}]";
            scope.Report(
                syntax?.GetLocation() ?? attribute.Place(),
                Faults.UnusableMethod,
                $"{fault}; declare '{form.Replace(" M(", $" {name}(")}' where '{scope.Type.Name}' can reach it"
            );
        }

        return found;
    }

    /// <summary>A static method with one parameter.</summary>
    public static IMethodSymbol? FindStatic(
        Scope scope,
        AttributeData attribute,
        string form,
        Func<ITypeSymbol, ITypeSymbol, bool> fits,
        string? named = null
    ) =>
        Find<IMethodSymbol>(
            scope,
            attribute,
            form,
            method => method is { IsStatic: true, Parameters: [var only] } && fits(only.Type, method.ReturnType),
            named
        );

    private static IEnumerable<ISymbol> Pointed(Scope scope, ExpressionSyntax? syntax) =>
        syntax is InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: var target }] }
        && scope.ModelOf(target)?.GetSymbolInfo(target, scope.Cancellation) is { } info
            ? info.Symbol is { } symbol
                ? [symbol]
                : info.CandidateSymbols
            : Enumerable.Empty<ISymbol>();
}
