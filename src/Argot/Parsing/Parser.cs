namespace Argot;

/// <summary>
/// The stages of a parse, in their order: the line, the environment, other sources, checks and defaults.
/// </summary>
internal static class Parser
{
    /// <summary>Parses with the given variables or, if they are null, the process's own.</summary>
    public static void Parse(App app, ParseResult result, IReadOnlyDictionary<string, string>? environment)
    {
        if (Gather(app, result, environment))
        {
            Settling.Conclude(result);
        }
    }

    /// <summary>Runs the stages before prompts. Returns false if the outcome is already settled.</summary>
    public static bool Gather(App app, ParseResult result, IReadOnlyDictionary<string, string>? environment)
    {
        ArgumentNullException.ThrowIfNull(result.Arguments, "args");
        var expansion = app.Expander?.Invoke(result.Arguments);
        expansion?.Begin(result);
        var reader = new LineReader(app, expansion?.Line ?? result.Arguments, result);
        result.Outcome = reader.Read();
        if (result.Outcome != Outcome.Success)
        {
            result.ForgetMistakes();
            return false;
        }

        if (expansion?.ReportFaults(result) == true || reader.IsLost)
        {
            result.Outcome = Outcome.Mistakes;
            return false;
        }

        if (VariableFilter.Pick(result.Definition, environment) is { } variables)
        {
            VariableReader.Read(result, variables.ToArray());
        }

        for (var i = 0; i < app.Sources?.Count && !result.Definition.Definition.IsStandalone; i++)
        {
            app.Sources[i](result);
        }

        Settling.Inspect(result);
        return true;
    }
}
