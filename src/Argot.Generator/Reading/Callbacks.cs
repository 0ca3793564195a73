namespace Argot.Generator;

/// <summary>Reads the attributes that hand one of the author's methods to the builder.</summary>
internal static class Callbacks
{
    /// <param name="scope">The declared type.</param>
    /// <param name="attribute">The <c>[Prompt]</c>.</param>
    /// <param name="valueType">The type of the value in the events that the author's own pattern is shown.</param>
    public static string Prompt(Scope scope, AttributeData attribute, string valueType)
    {
        if (attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Enum } when])
        {
            return Code.Call("Prompt", Code.Constant(when.Value, when.Type!));
        }

        var method = NamedMethods.FindStatic(
            scope,
            attribute,
            $"static bool M(ValueEvent<{valueType.Replace("global::", "")}> e)",
            (takes, gives) =>
                gives.SpecialType == SpecialType.System_Boolean
                && takes is INamedTypeSymbol { Name: "ValueEvent", TypeArguments: [var value] }
                && (
                    value.IsValueType
                        ? Code.Of(value) == valueType
                        : Code.Of(value).TrimEnd('?') == valueType.TrimEnd('?')
                )
        );
        return method is null ? "" : Code.Call("Prompt", Code.Member(method));
    }

    public static string Complete(Scope scope, AttributeData attribute)
    {
        var method = NamedMethods.Find<IMethodSymbol>(
            scope,
            attribute,
            "static IEnumerable<string> M(CompletionContext context)",
            found =>
                found is { IsStatic: true, Parameters: [] or [{ Type.Name: "CompletionContext" }] }
                && found
                    .ReturnType.AllInterfaces.Prepend(found.ReturnType)
                    .Any(type =>
                        type
                            is INamedTypeSymbol
                        {
                            Name: "IEnumerable",
                            TypeArguments: [{ SpecialType: SpecialType.System_String } or { Name: "Candidate" }]
                        }
                    )
        );
        return method is null
            ? ""
            : Code.Call("Complete", $"value => {Code.Member(method)}({(method.Parameters.IsEmpty ? "" : "value")})");
    }

    public static string Ignore(Scope scope, AttributeData command) =>
        NamedMethods.FindStatic(
            scope,
            command,
            "static TokenAction M(Token token)",
            (takes, gives) => takes.Is("Argot.Token") && gives.Is("Argot.TokenAction"),
            "Ignore"
        )
            is { } method
            ? Code.Call("Ignore", Code.Member(method))
            : "";

    /// <summary>
    /// The methods that <c>[Configure]</c> names, each with whether it takes the app and not a command.
    /// </summary>
    public static List<(string Method, bool TakesApp)> Configurers(
        Scope scope,
        Marks marks,
        bool canTakeApp,
        bool canTakeCommand
    ) =>
        [
            .. from attribute in marks.TakeAll("Configure")
            let form = canTakeCommand ? "static void M(CommandBuilder command)" : "static void M(App app)"
            let method = NamedMethods.FindStatic(scope, attribute, form, (takes, _) =>
                (canTakeApp && takes.Is("Argot.App")) || (canTakeCommand && takes.Is("Argot.CommandBuilder"))
            )
            where method is not null
            select (Code.Member(method), method.Parameters[0].Type.Name == "App"),
        ];

    /// <summary>
    /// The calls for <c>[Usage]</c>, <c>[Example]</c>, <c>[Note]</c> and <c>[Prompt]</c>, which an app and a command
    /// both have.
    /// </summary>
    public static IEnumerable<string> HelpAndPrompts(Scope scope, Marks marks) =>
        marks
            .TakeAll("Usage", "Example", "Note", "Prompt")
            .ConvertAll(attribute =>
                attribute.ShortName() switch
                {
                    "Usage" => Code.Call("Usage", Code.Texts(attribute.Texts(0))),
                    "Prompt" => Prompt(scope, attribute, "object?"),
                    var name => Code.Call(
                        name,
                        Code.Text(attribute.Argument(0) as string ?? ""),
                        attribute.Argument(1) is string caption ? Code.Text(caption) : null
                    ),
                }
            );
}
