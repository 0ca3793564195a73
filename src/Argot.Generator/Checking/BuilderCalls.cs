using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Argot.Generator;

/// <summary>
/// Follows chains of builder calls, and the variables that hold handles, back to the names that they were given.
/// </summary>
internal static class BuilderCalls
{
    private const int MostSteps = 64;

    /// <summary>The Argot type that a call is on: that of its receiver, or the one whose static method it is.</summary>
    public static string? Owner(IInvocationOperation call) =>
        (Receiver(call)?.Type ?? call.TargetMethod.ContainingType) is var type
        && type.IsArgots()
        && (Receiver(call) is null || type is INamedTypeSymbol { Arity: 0, Name: "App" or "CommandBuilder" })
            ? type.Name
            : null;

    public static string? Name(IInvocationOperation call) => NameArgument(call)?.Value.ConstantValue.Value as string;

    public static Location PlaceOfName(IInvocationOperation call) =>
        (
            NameArgument(call)?.Syntax
            ?? ((call.Syntax as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax)?.Name
            ?? call.Syntax
        ).GetLocation();

    public static bool EndsChain(IInvocationOperation call) => Next(call) is not { } next || Owner(next) != Owner(call);

    /// <summary>The calls of a chain up to this one, in their order.</summary>
    public static List<IInvocationOperation> Chain(IInvocationOperation last)
    {
        var chain = new List<IInvocationOperation>();
        for (var call = last; call is not null; call = Receiver(call) as IInvocationOperation)
        {
            chain.Insert(0, call);
        }

        return chain;
    }

    /// <summary>The names that all calls of one method in a chain add.</summary>
    public static List<Claim> Inputs(IInvocationOperation last, string method) =>
        [
            .. from call in Chain(last)
            where call.TargetMethod.Name == method && call.TargetMethod.ContainingType.IsArgots()
            from element in Elements(call.Arguments.LastOrDefault()?.Value)
            from claim in Claims(element, MostSteps)
            select claim with
            {
                Place = element.Syntax.GetLocation(),
                Owner = Unwrapped(element) is IInvocationOperation ? claim.Owner : element.Syntax.ToString(),
            },
        ];

    /// <summary>The global flags of the chain in whose callback a command is defined.</summary>
    public static List<Claim> Globals(IInvocationOperation call) =>
        AppChainAround(call) is { } last ? Inputs(last, "Global") : [];

    public static bool IsInAppMadeHere(IInvocationOperation call) =>
        (Owner(call) == "App" ? call : AppChainAround(call)) is { } last
        && Chain(last)[0] is var first
        && Owner(first) == "Cli";

    public static IEnumerable<IOperation> Elements(IOperation? list) =>
        Unwrapped(list) switch
        {
            IArrayCreationOperation { Initializer: { } initializer } => initializer.ElementValues,
            ICollectionExpressionOperation collection => collection.Elements,
            _ => [],
        };

    private static IArgumentOperation? NameArgument(IInvocationOperation call) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "name" or "names");

    private static IOperation? Unwrapped(IOperation? operation) =>
        operation is IConversionOperation conversion ? Unwrapped(conversion.Operand) : operation;

    private static IOperation? Receiver(IInvocationOperation call) =>
        Unwrapped(call.TargetMethod.IsExtensionMethod ? call.Arguments.FirstOrDefault()?.Value : call.Instance);

    private static IInvocationOperation? Next(IInvocationOperation call) =>
        (call.Parent as IInvocationOperation ?? (call.Parent as IArgumentOperation)?.Parent as IInvocationOperation)
            is { } next
        && Receiver(next) == call
            ? next
            : null;

    private static IInvocationOperation? AppChainAround(IOperation inner)
    {
        var outer = inner.Parent;
        while (
            outer
                is not (
                    null
                    or IInvocationOperation { TargetMethod: { Name: "Command" or "Root", ContainingType.Name: "App" } }
                )
        )
        {
            outer = outer.Parent;
        }

        var last = outer as IInvocationOperation;
        while (last is not null && !EndsChain(last))
        {
            last = Next(last);
        }

        return last;
    }

    private static IEnumerable<Claim> Claims(IOperation? handle, int steps) =>
        (steps == 0 ? null : Unwrapped(handle)) switch
        {
            ILocalReferenceOperation local when !IsAssignedAgain(local) => Claims(
                Initializer(local.Local, local),
                steps - 1
            ),
            IFieldReferenceOperation { Field.IsReadOnly: true } field => Claims(
                Initializer(field.Field, field),
                steps - 1
            ),
            IInvocationOperation call when call.TargetMethod.ContainingType.IsArgots() => (
                Owner(call),
                call.TargetMethod.Name
            ) switch
            {
                ("Flag", _) when Name(call) is { } names => NameChecks
                    .FlagNames([names], Location.None, (_, _, _) => { })
                    .Select(name => new Claim(name, names, PlaceOfName(call))),
                ("Arg", _) when Name(call) is { } name =>
                [
                    new Claim(string.Join("-", Names.Words(name)), name, PlaceOfName(call)) { IsPositional = true },
                ],
                ("FlagSet", _) => Elements(call.Arguments.LastOrDefault()?.Value)
                    .SelectMany(element => Claims(element, steps - 1)),
                (_, "Case") => Claims(Receiver(call), steps - 1).Concat(Claims(call.Arguments[0].Value, steps - 1)),
                _ => Claims(Receiver(call), steps - 1),
            },
            _ => [],
        };

    private static bool IsAssignedAgain(ILocalReferenceOperation local)
    {
        IOperation root = local;
        while (root.Parent is { } parent)
        {
            root = parent;
        }

        return root.Descendants()
            .OfType<IAssignmentOperation>()
            .Any(assignment =>
                assignment.Target is ILocalReferenceOperation target
                && SymbolEqualityComparer.Default.Equals(target.Local, local.Local)
            );
    }

    private static IOperation? Initializer(ISymbol variable, IOperation use) =>
        variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is VariableDeclaratorSyntax { Initializer.Value: var value }
        && value.SyntaxTree == use.Syntax.SyntaxTree
            ? use.SemanticModel?.GetOperation(value)
            : null;
}
