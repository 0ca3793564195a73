namespace Argot.Generator;

/// <summary>
/// Writes a type's inputs as a set, with the function that makes an object of the type from their values.
/// </summary>
internal static class BinderWriter
{
    public static void WriteMethod(CodeWriter code, string type, Binder binder)
    {
        code.Gap().Open($"public static {Code.Argot}FlagSet<{type}> Inputs()");
        WriteStatements(code, "return", type, binder);
        code.Close();
    }

    /// <param name="code">Where to write.</param>
    /// <param name="start">What the statement that makes the set starts with.</param>
    /// <param name="type">The type.</param>
    /// <param name="binder">How to make an object of it.</param>
    public static void WriteStatements(CodeWriter code, string start, string type, Binder binder)
    {
        DeclarationWriter.WriteInputs(code, binder.Inputs);
        code.Open($"{start} {Code.Argot}FlagSet.Of(given =>");
        var always = binder
            .Assignments.Where(assignment => assignment.OnlyIfGiven is null)
            .Select(assignment => $"    {Code.Identifier(assignment.Property)} = {assignment.Value},\n")
            .ToList();
        var creation =
            CodeWriter.Invocation("new " + type, binder.Arguments)
            + (always.Count == 0 ? "" : $"\n{{\n{string.Concat(always)}}}");
        var ifGiven = binder.Assignments.Where(assignment => assignment.OnlyIfGiven is not null).ToList();
        code.Line(ifGiven.Count == 0 ? $"return {creation};" : $"var bound = {creation};");
        foreach (var assignment in ifGiven)
        {
            code.Open($"if (given.Has({assignment.OnlyIfGiven}))")
                .Line(
                    assignment.Init is null
                        ? $"bound.{Code.Identifier(assignment.Property)} = {assignment.Value};"
                        : $"Init{assignment.Property}(bound, {assignment.Value});"
                )
                .Close()
                .Line();
        }

        (ifGiven.Count == 0 ? code : code.Line("return bound;")).Close(
            string.Concat(binder.Inputs.Select(input => ", " + input.Local)) + ");"
        );
    }

    public static void WriteInitSetters(CodeWriter code, Binder binder)
    {
        foreach (var assignment in binder.Assignments.Where(assignment => assignment.Init is not null))
        {
            const string Runtime = "global::System.Runtime.CompilerServices.";
            code.Gap()
                .Line(
                    "// An object initializer cannot leave a property out on a condition, so the init accessor is called by name."
                )
                .Line(
                    $"[{Runtime}UnsafeAccessor({Runtime}UnsafeAccessorKind.Method, Name = {Code.Text("set_" + assignment.Property)})]"
                )
                .Line(
                    $"private static extern void Init{assignment.Property}({assignment.Init!.Owner} target, {assignment.Init.Type} value);"
                );
        }
    }
}
