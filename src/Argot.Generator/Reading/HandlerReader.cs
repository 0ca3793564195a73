namespace Argot.Generator;

/// <summary>
/// Reads the method that runs a command: a <c>[Command]</c> method of an app, or the <c>Run</c> of a command type.
/// </summary>
internal static class HandlerReader
{
    public static List<IMethodSymbol> RunMethods(INamedTypeSymbol type) =>
        type.Lineage()
            .Select(owner =>
                owner.GetMembers().OfType<IMethodSymbol>().Where(method => method.Name is "Run" or "RunAsync").ToList()
            )
            .FirstOrDefault(found => found.Count > 0)
        ?? [];

    /// <summary>Whether a parameter of this type asks for the global flags, or a shared set among them.</summary>
    public static bool IsShared(ITypeSymbol type) => type.Has("App") || type.Has("FlagSet");

    public static string Shared(ITypeSymbol type) => $"given.Get<{Code.Of(type.NotNull())}>()";

    /// <summary>
    /// The handler of a command type. Its inputs are the type's, so its parameters are what the run and the app
    /// provide.
    /// </summary>
    public static HandlerModel? ReadRun(Scope scope)
    {
        var methods = RunMethods(scope.Type);
        if (methods.Count > 1)
        {
            scope.Report(
                methods[1].Place(),
                Faults.UnusableHandler,
                $"'{scope.Type.Name}' has more than one Run or RunAsync method; keep one"
            );
        }

        return methods.Count == 0
            ? null
            : Read(scope, methods[0], methods[0].Parameters.Select(parameter => RunArgument(scope, parameter)));
    }

    public static HandlerModel Read(Scope scope, IMethodSymbol method, IEnumerable<string> arguments)
    {
        var returned = method.ReturnType;
        var isAsync = returned.FullName() is "System.Threading.Tasks.Task" or "System.Threading.Tasks.ValueTask";
        var result =
            isAsync ? ((INamedTypeSymbol)returned).TypeArguments.FirstOrDefault()
            : method.ReturnsVoid ? null
            : returned;
        var fault =
            method is { IsAsync: true, ReturnsVoid: true }
                ? "it is 'async void', which nothing can wait for; make it return Task"
            : result is { SpecialType: not SpecialType.System_Int32 }
                ? "make it return void, int, Task, Task<int> or a ValueTask"
            : method.IsGenericMethod ? "remove its type parameters"
            : !scope.CanReach(method) ? "make it protected or public"
            : null;
        if (fault is not null)
        {
            scope.Report(method.Place(), Faults.UnusableHandler, $"'{method.Name}' cannot be a handler: {fault}");
        }

        var disposal =
            method.IsStatic ? null
            : scope.Type.AllInterfaces.Any(face => face.Is("System.IAsyncDisposable")) ? "await using"
            : scope.Type.AllInterfaces.Any(face => face.Is("System.IDisposable")) ? "using"
            : null;
        return new HandlerModel(
            Code.Of(scope.Type),
            Code.Identifier(method.Name),
            [.. arguments],
            method.IsStatic,
            isAsync,
            result is not null,
            disposal
        );
    }

    private static string RunArgument(Scope scope, IParameterSymbol parameter)
    {
        var member = new Member(parameter, new DocComments(parameter));
        if (
            (MemberReader.FromRun(parameter.Type) ?? (IsShared(parameter.Type) ? Shared(parameter.Type) : null))
                is { } provided
            && parameter.RefKind == RefKind.None
        )
        {
            member.Marks.ReportLeft(scope, $"'{parameter.Name}', which the run provides");
            return provided;
        }

        var looksLikeInput =
            ValueTypes.Plan(Shape.Of(parameter.Type).Element, scope) is not null || parameter.Type.Has("Exclusive");
        if (parameter.RefKind != RefKind.None || (looksLikeInput && !member.Marks.Has("Service")))
        {
            scope.Report(
                member.Place,
                Faults.UnusableHandler,
                $"Run takes only services, the app, a CancellationToken and a RunContext; make '{parameter.Name}' a member of '{scope.Type.Name}'"
            );
            return "";
        }

        return MemberReader.Service(scope, member).Value;
    }
}
