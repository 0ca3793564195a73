using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Argot.Generator;

/// <summary>
/// Finds malformed and clashing names in calls of the builder, as far as they are constants and the calls are chained.
/// The engine checks the rest when it builds a command.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BuilderAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        [Faults.MalformedName, Faults.ClashingNames, Faults.ReservedName, Faults.DuplicateCommand, Faults.Misfit];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(CheckStrayAttributes, SymbolKind.Method, SymbolKind.Property);
        context.RegisterCompilationStartAction(start =>
        {
            var movesHelp = new Lazy<bool>(() =>
                start.Compilation.SyntaxTrees.Any(tree =>
                    tree.GetRoot().DescendantTokens().Any(token => token.Text is "HelpFlag" or "NoHelp")
                )
            );
            start.RegisterOperationAction(found => CheckCall(found, movesHelp), OperationKind.Invocation);
        });
    }

    private static void CheckCall(OperationAnalysisContext context, Lazy<bool> movesHelp)
    {
        var call = (IInvocationOperation)context.Operation;
        void Report(Location place, DiagnosticDescriptor kind, string message) =>
            context.ReportDiagnostic(Diagnostic.Create(kind, place, message));

        switch (BuilderCalls.Owner(call))
        {
            case "Flag" when BuilderCalls.Name(call) is { } names:
                _ = NameChecks.FlagNames([names], BuilderCalls.PlaceOfName(call), Report);
                break;
            case "Arg" when BuilderCalls.Name(call) is { } name:
                _ = NameChecks.IsWellFormed(
                    name,
                    "a positional",
                    Names.PositionalFault(name),
                    BuilderCalls.PlaceOfName(call),
                    Report
                );
                break;
            case "App" when BuilderCalls.EndsChain(call):
                CheckRoutes(BuilderCalls.Chain(call), Report);
                CheckInputs([], BuilderCalls.Inputs(call, "Global"), call, movesHelp, Report);
                break;
            case "CommandBuilder" when BuilderCalls.EndsChain(call):
                CheckInputs(BuilderCalls.Globals(call), BuilderCalls.Inputs(call, "With"), call, movesHelp, Report);
                break;
        }
    }

    private static void CheckInputs(
        List<Claim> globals,
        List<Claim> own,
        IInvocationOperation call,
        Lazy<bool> movesHelp,
        Reporter report
    )
    {
        NameChecks.CheckClashes(globals, own, report);

        // A command that is defined apart from its app may be meant for one that has moved its help flag.
        if (own.Exists(claim => claim.Key is "help" or "h") && BuilderCalls.IsInAppMadeHere(call) && !movesHelp.Value)
        {
            NameChecks.CheckReserved(own, ["help", "h"], "help", "free the name with HelpFlag or NoHelp", report);
        }
    }

    private static void CheckRoutes(IEnumerable<IInvocationOperation> chain, Reporter report)
    {
        var routes = new RouteChecks(report);
        foreach (var call in chain)
        {
            if (
                (
                    call.TargetMethod.Name switch
                    {
                        "Root" => "",
                        "Command" or "Branch" => BuilderCalls.Name(call),
                        _ => null,
                    }
                ) is
                { } name
            )
            {
                var aliases = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "aliases");
                var words = BuilderCalls
                    .Elements(aliases?.Value)
                    .Select(element => element.ConstantValue.Value)
                    .OfType<string>();
                routes.Add(
                    name,
                    BuilderCalls.PlaceOfName(call),
                    words,
                    aliases is { IsImplicit: false } ? aliases.Syntax.GetLocation() : BuilderCalls.PlaceOfName(call)
                );
            }
        }

        routes.CheckAliases();
    }

    /// <summary>An input's attribute where no command will ever look would otherwise do nothing, in silence.</summary>
    private static void CheckStrayAttributes(SymbolAnalysisContext context)
    {
        var (symbol, type) = (context.Symbol, context.Symbol.ContainingType);
        var isDeclared = DeclarationReader.KindOf(type) is not null || type.BaseType?.Has("Exclusive") == true;
        IEnumerable<ISymbol> strays = symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.Ordinary } method
                when !method.Has("Command") && !(isDeclared && method.Name is "Run" or "RunAsync") =>
            [
                method,
                .. method.Parameters,
            ],
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
                when !isDeclared && type is not { IsRecord: true, IsSealed: false } => constructor.Parameters,
            IPropertySymbol when !isDeclared && (type.IsSealed || type.IsStatic) => [symbol],
            _ => [],
        };
        foreach (
            var attribute in strays
                .SelectMany(stray => stray.GetAttributes())
                .Where(attribute => attribute.IsArgots())
                .Take(1)
        )
        {
            if (attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) is AttributeSyntax syntax)
            {
                var owner = symbol is IMethodSymbol { MethodKind: MethodKind.Ordinary } ? symbol.Name : type.Name;
                context.ReportDiagnostic(
                    Diagnostic.Create(
                        Faults.Misfit,
                        syntax.GetLocation(),
                        $"[{attribute.ShortName()}] does nothing here, because '{owner}' is no command; mark it [Command]"
                    )
                );
            }
        }
    }
}
