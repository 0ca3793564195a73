namespace Argot.Generator;

/// <summary>Writes one small method for each command, so that a run jits only that of the command it runs.</summary>
internal static class CommandWriter
{
    private const string Annotations = "global::System.ComponentModel.DataAnnotations.";

    public static void WriteAll(CodeWriter code, Declaration declaration)
    {
        if (declaration.Command is { } own)
        {
            Write(code, own, ["Inputs()"]);
            if (own.Calls.Any(call => call.Contains("=> Validate(")))
            {
                WriteValidate(code);
            }
        }

        foreach (var command in (declaration.App?.Routes ?? []).Select(route => route.Command).OfType<CommandModel>())
        {
            Write(code, command, [.. command.Inputs.Select(input => input.Local)]);
        }
    }

    private static void Write(CodeWriter code, CommandModel command, string[] inputs)
    {
        code.Gap().Open($"public static void {command.Method}({Code.Argot}CommandBuilder command)");
        DeclarationWriter.WriteInputs(code, command.Inputs);
        code.Chain("command", [.. inputs.Length == 0 ? [] : new[] { Code.Call("With", inputs) }, .. command.Calls, .. command.Handler is null ? [] : new[] { Run(command.Handler) }]);
        foreach (var configurer in command.Configurers)
        {
            code.Line(configurer + "(command);");
        }

        code.Close();
    }

    private static string Run(HandlerModel handler)
    {
        var owner = $"given.Get<{handler.Owner}>()";
        if (handler.Disposal is null)
        {
            return $".Run(given => {CodeWriter.Invocation($"{(handler.IsStatic ? handler.Owner : owner)}.{handler.Method}", handler.Arguments)})";
        }

        var body = new CodeWriter().Open($".Run({(handler.IsAsync || handler.Disposal != "using" ? "async " : "")}given =>")
            .Line($"{handler.Disposal} var handler = {owner};")
            .Line($"{(handler.ReturnsCode ? "return " : "")}{(handler.IsAsync ? "await " : "")}{CodeWriter.Invocation("handler." + handler.Method, handler.Arguments)};")
            .Close(")");
        return body.ToString().TrimEnd();
    }

    private static void WriteValidate(CodeWriter code) => code.Gap()
        .Open($"private static string? Validate({Annotations}IValidatableObject values)")
        .Line("var messages = new global::System.Collections.Generic.List<string?>();")
        .Open($"foreach (var result in values.Validate(new {Annotations}ValidationContext(values, \"command\", null, null)) ?? [])")
        .Open("if (result is not null)")
        .Line("messages.Add(result.ErrorMessage);")
        .Close()
        .Close()
        .Line()
        .Line("return messages.Count == 0 ? null : string.Join(\"\\n\", messages);")
        .Close();
}
