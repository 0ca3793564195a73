namespace Argot.Generator;

/// <summary>A command with its place in an app, and the names that its inputs take.</summary>
internal sealed record CommandReading(RouteModel Route, CommandModel Model, List<Claim> Claims, AttributeData Attribute)
{
    public bool HasHelp => Attribute.Named("NoHelp") is not true;
}

/// <summary>Reads what makes a method or a type a command.</summary>
internal static class CommandReader
{
    /// <param name="scope">The app.</param>
    /// <param name="method">The handler.</param>
    /// <param name="defineName">The name of the generated method.</param>
    /// <param name="globalSets">The sets that the app has, which a parameter reads and does not add again.</param>
    public static CommandReading ReadMethod(
        Scope scope,
        IMethodSymbol method,
        string defineName,
        IReadOnlyList<ITypeSymbol> globalSets
    )
    {
        var comments = new DocComments(method);
        var locals = new Locals();
        var members = method
            .Parameters.Select(parameter =>
            {
                var member = new Member(parameter, comments);
                var provided = MemberReader.FromRun(parameter.Type)
                    ?? (
                        parameter.Type.IsSame(scope.Type) || globalSets.Any(parameter.Type.IsSame)
                            ? HandlerReader.Shared(parameter.Type)
                            : null
                    );
                if (provided is null || parameter.RefKind != RefKind.None)
                {
                    return MemberReader.Read(scope, member, locals, isInCommand: true);
                }

                member.Marks.ReportLeft(scope, $"'{parameter.Name}', which the run provides");
                return new Bound(null, provided, []);
            })
            .ToList();
        var claims = members.SelectMany(member => member.Claims).ToList();
        NameChecks.CheckClashes([], claims, scope.Report);
        NameChecks.CheckOrder(claims, scope.Report);

        var marks = new Marks(method.GetAttributes());
        var checks = marks.TakeAll("Check").ConvertAll(attribute => CheckOfMethod(scope, attribute, method, members));
        var handler = HandlerReader.Read(scope, method, members.Select(member => member.Value));
        var reading = Read(
            scope,
            method,
            marks,
            comments,
            members,
            checks,
            handler,
            Callbacks.Configurers(scope, marks, canTakeApp: false, canTakeCommand: true)
        );
        marks.ReportLeft(scope, $"the command '{method.Name}'");
        return reading with
        {
            Model = reading.Model with
            {
                Method = defineName,
                Inputs = [.. members.Select(member => member.Input).OfType<InputModel>()],
            },
        };
    }

    public static CommandReading ReadType(
        Scope scope,
        Marks marks,
        ObjectReading values,
        List<(string Method, bool TakesApp)> configurers
    )
    {
        var self = $"given.Get<{Code.Of(scope.Type)}>()";
        var checks = marks
            .TakeAll("Check")
            .ConvertAll(attribute =>
                NamedMethods.Find<IMethodSymbol>(scope, attribute, "string? M()", found =>
                    found is { IsStatic: false, Parameters: [], ReturnType.SpecialType: SpecialType.System_String }
                )
                    is { } method
                    ? $".Check(given => {self}.{Code.Identifier(method.Name)}())"
                    : ""
            );
        if (Validates(scope.Type))
        {
            checks.Add($".Check(given => Validate({self}))");
        }

        if (checks.Count > 0 && values.Members.Exists(member => member.IsService))
        {
            scope.Report(
                scope.Type.Place(),
                Faults.UnusableType,
                $"'{scope.Type.Name}' is checked before any service is started, so it cannot hold one; take its services as parameters of Run"
            );
        }

        return Read(
            scope,
            scope.Type,
            marks,
            new DocComments(scope.Type),
            values.Members,
            checks,
            HandlerReader.ReadRun(scope),
            configurers
        );
    }

    public static bool Validates(INamedTypeSymbol type) =>
        type.AllInterfaces.Any(face => face.Is("System.ComponentModel.DataAnnotations.IValidatableObject"));

    private static CommandReading Read(
        Scope scope,
        ISymbol symbol,
        Marks marks,
        DocComments comments,
        List<Bound> members,
        List<string> checks,
        HandlerModel? handler,
        List<(string Method, bool TakesApp)> configurers
    )
    {
        var attribute = marks.Take("Command") ?? symbol.GetAttributes().First(found => found.ShortName() == "Command");
        var described = marks.TakeDescription();
        var suffix = symbol is IMethodSymbol ? "Async" : "Command";
        var derived = Names.FromIdentifier(
            symbol.Name.Length > suffix.Length && symbol.Name.EndsWith(suffix, StringComparison.Ordinal)
                ? symbol.Name[..^suffix.Length]
                : symbol.Name
        );
        var route = new RouteModel(
            attribute.Argument(0) as string ?? derived,
            described ?? comments.Summary,
            [.. attribute.Texts("Aliases")],
            marks.Take("Hidden") is not null,
            (marks.Take("Deprecated") ?? marks.Take("Obsolete")) is { } deprecated
                ? deprecated.Argument(0) as string ?? ""
                : null,
            null,
            null
        );

        // A method's line in the list is its description too, unless it has more to say or is the root.
        var whole = described ?? comments.Whole;
        string?[] calls =
        [
            whole is not null && (symbol is ITypeSymbol || whole != route.Description || route.Path.Length == 0)
                ? Code.Call("Describe", Code.Text(whole))
                : null,
            .. members.Select(member => member.CommandCall).Distinct(),
            attribute.Named("Ignore") is string ? Callbacks.Ignore(scope, attribute) : null,
            attribute.Named("NoHelp") is true ? ".NoHelp()" : null,
            .. Callbacks.HelpAndPrompts(scope, marks),
            .. checks,
        ];
        var model = new CommandModel(
            "Define",
            [],
            [.. calls.OfType<string>()],
            handler,
            [.. configurers.Where(one => !one.TakesApp).Select(one => one.Method)]
        )
        {
            Validates = symbol is INamedTypeSymbol type && Validates(type),
        };
        return new CommandReading(route, model, [.. members.SelectMany(member => member.Claims)], attribute);
    }

    private static string CheckOfMethod(
        Scope scope,
        AttributeData attribute,
        IMethodSymbol handler,
        List<Bound> members
    )
    {
        string? ValueOf(IParameterSymbol wanted) =>
            handler.Parameters.FirstOrDefault(parameter =>
                parameter.Name == wanted.Name
                && scope.Converts(parameter.Type, wanted.Type)
                && MemberReader.FromRun(parameter.Type) is null
            )
                is { } found
            && !members[found.Ordinal].IsService
                ? members[found.Ordinal].Value
                : null;

        var method = NamedMethods.Find<IMethodSymbol>(
            scope,
            attribute,
            $"static string? M(any inputs of {handler.Name}, by their names and types)",
            found =>
                found is { IsStatic: true, ReturnType.SpecialType: SpecialType.System_String }
                && found.Parameters.All(parameter => ValueOf(parameter) is not null)
        );
        return method is null
            ? ""
            : $".Check(given => {Code.Member(method)}({string.Join(", ", method.Parameters.Select(ValueOf))}))";
    }
}
