namespace Argot.Generator;

/// <summary>Reads the nested records of an <c>[Exclusive]</c> type, each into one flag.</summary>
internal static class GroupReader
{
    public static (Seq<CaseModel> Cases, List<Claim> Claims) Read(Scope scope)
    {
        var type = scope.Type;
        var (locals, parameters) = (new Locals(), new HashSet<string>());
        var cases = new List<CaseModel>();
        var claims = new List<Claim>();
        foreach (var record in type.GetTypeMembers().Where(nested => nested.BaseType.IsSame(type)))
        {
            var bound = ReadCase(scope, record, locals, out var hasValue);
            var parameter = Names.Camel(Names.FromIdentifier(record.Name));
            cases.Add(
                new CaseModel(
                    Code.Of(record),
                    Code.Identifier(parameters.Add(parameter) ? parameter : record.Name + "_"),
                    bound.Input,
                    $"new {Code.Of(record)}({(hasValue ? bound.Value : "")})"
                )
            );
            claims.AddRange(bound.Claims);
        }

        if (!type.IsAbstract || cases.Count == 0)
        {
            scope.Report(
                type.Place(),
                Faults.InvalidGroup,
                cases.Count == 0
                    ? $"'{type.Name}' has no cases; nest in it a record for each flag, as in 'public sealed record Exact(string Value) : {type.Name};'"
                    : $"Make '{type.Name}' abstract, so that every value is one of its cases"
            );
        }

        NameChecks.CheckClashes([], claims, scope.Report);
        return ([.. cases], claims);
    }

    /// <summary>A case as a user would type it, for the default in help. A secret value is left out.</summary>
    public static string Describe(Scope scope, INamedTypeSymbol record, IOperation? value)
    {
        var bound = ReadCase(scope.Peek(record.BaseType!), record, new Locals(), out _);
        var flag = (
            bound.Claims.FirstOrDefault(claim => claim.Name.Length > 1)
            ?? (bound.Claims.Count > 0 ? bound.Claims[0] : null)
        )?.Shown;
        return
            value is { ConstantValue.HasValue: true, Type: { } type }
            && bound.Input?.Modifiers.Contains(".Secret()") == false
            ? $"{flag} {ValueTypes.Typed(value.ConstantValue.Value, type)}"
            : flag ?? "";
    }

    private static Bound ReadCase(Scope scope, INamedTypeSymbol record, Locals locals, out bool hasValue)
    {
        var constructors = record
            .InstanceConstructors.Where(constructor =>
                scope.CanReach(constructor) && !(constructor.Parameters is [var only] && only.Type.IsSame(record))
            )
            .ToList();
        hasValue = constructors is [{ Parameters.Length: 1 }];
        if (
            constructors is not [{ Parameters: [] or [{ RefKind: RefKind.None }] } constructor]
            || record.IsAbstract
            || record.IsGenericType
            || record.DeclaredAccessibility != Accessibility.Public
            || record.GetMembers().Any(member => member is IPropertySymbol { IsRequired: true })
        )
        {
            var fix =
                record.DeclaredAccessibility != Accessibility.Public ? "make it public"
                : record.IsAbstract || record.IsGenericType ? "it can be neither abstract nor generic"
                : "give it one parameter for its value or none for a switch, and no required property";
            scope.Report(record.Place(), Faults.InvalidGroup, $"'{record.Name}' is one flag; {fix}");
            return Bound.Broken;
        }

        var comments = new DocComments(record);
        var member = constructor.Parameters is [var parameter]
            ? new Member(
                parameter,
                comments,
                record.GetMembers(parameter.Name).OfType<IPropertySymbol>().FirstOrDefault(),
                record.GetAttributes()
            )
            {
                Name = record.Name,
            }
            : new Member(record, scope.Compilation.GetSpecialType(SpecialType.System_Boolean));
        member.Comment = comments.Summary ?? member.Comment;
        if (member.Initializer is { } initializer)
        {
            scope.Report(
                initializer.GetLocation(),
                Faults.InvalidGroup,
                $"A case has no default of its own; give one to the member whose type is '{scope.Type.Name}'"
            );
        }

        return new InputReader(scope, member, locals.For(record.Name), isCase: true).Read();
    }
}
