namespace Argot.Generator;

/// <summary>Writes the group of an <c>[Exclusive]</c> type, and its exhaustive <c>Match</c>.</summary>
internal static class GroupWriter
{
    public static void WriteCreate(CodeWriter code, string type, Seq<CaseModel> cases)
    {
        DeclarationWriter.WriteInputs(code, cases.Select(one => one.Flag!));
        code.Chain(
            $"return {Code.Argot}FlagGroup.Of<{type}>(name)",
            cases.Select(one => Code.Call("Case", one.Flag!.Local, "value => " + one.Make))
        );
    }

    public static void WriteMatch(CodeWriter code, Declaration declaration, Seq<CaseModel> cases)
    {
        if (declaration is { NeedsPrivateConstructor: true, IsBroken: false })
        {
            code.Gap()
                .Line("// No case can be added from outside, so Match is exhaustive.")
                .Open($"private {declaration.Shell.Headers[^1].Split(' ').Last()}()")
                .Close();
        }

        Write(
            code,
            cases,
            "Calls the function for the flag that was given.",
            "TResult Match<TResult>",
            one => $"Func<{one.Type}, TResult>",
            call => $"return {call};"
        );
        Write(
            code,
            cases,
            "Calls the action for the flag that was given.",
            "void Match",
            one => $"Action<{one.Type}>",
            call => $"{call}; return;"
        );
    }

    private static void Write(
        CodeWriter code,
        Seq<CaseModel> cases,
        string summary,
        string header,
        Func<CaseModel, string> typeOf,
        Func<string, string> statement
    )
    {
        code.Gap()
            .Line($"/// <summary>{summary}</summary>")
            .Open(
                CodeWriter.Invocation(
                    "public " + header,
                    [.. cases.Select(one => $"global::System.{typeOf(one)} {one.Parameter}")]
                )
            )
            .Open("switch ((object)this)");
        foreach (var one in cases)
        {
            code.Line($"case {one.Type}: {statement($"{one.Parameter}(({one.Type})(object)this)")}");
        }

        code.Line("default: throw new global::System.InvalidOperationException(\"It is none of the nested cases.\");")
            .Close()
            .Close();
    }
}
