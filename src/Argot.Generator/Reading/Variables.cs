namespace Argot.Generator;

/// <summary>Reads <c>[Env]</c> and <c>[EnvPrefix]</c>, on a flag or on an app.</summary>
internal static class Variables
{
    public static List<string> Read(Scope scope, Marks marks, bool isApp)
    {
        var calls = new List<string>();
        foreach (var attribute in marks.TakeAll("Env"))
        {
            if (
                attribute.Argument(0) is not bool
                && attribute.Argument(0) as string is var written
                && (written ?? "") is var variable
            )
            {
                NameChecks.IsWellFormed(
                    variable,
                    "a variable",
                    variable.Length == 0 ? "a name cannot be empty" : Names.VariableFault(variable),
                    attribute.Place(),
                    scope.Report
                );
                if (isApp)
                {
                    scope.Report(
                        attribute.Place(),
                        Faults.Misfit,
                        $"Only a flag has a variable of its own; for a prefix, write [EnvPrefix(\"{variable}\")]"
                    );
                }
            }

            calls.Add(Code.Call("Env", Code.Literal(attribute.Argument(0) ?? "")));
        }

        if (marks.Take("EnvPrefix") is { } prefixes)
        {
            foreach (var prefix in prefixes.Texts(0))
            {
                NameChecks.IsWellFormed(
                    prefix,
                    "a prefix",
                    Names.VariableFault(prefix),
                    prefixes.Place(),
                    scope.Report
                );
            }

            calls.Add(Code.Call("EnvPrefix", Code.Texts(prefixes.Texts(0))));
        }

        return calls;
    }
}
