namespace Argot;

/// <summary>Prefixes of environment variables that have a special meaning.</summary>
public static class EnvPrefixes
{
    /// <summary>No prefix: the flag <c>--port</c> reads <c>PORT</c>.</summary>
    public const string None = "";

    /// <summary>The default pair, <c>CLI_PARAM</c> and <c>CLI_PARAMETER</c>, which rank equally.</summary>
    public const string Default = "CLI_PARAM";
}

/// <summary>Which variables an app or a flag reads. What a flag leaves null, it takes from the app.</summary>
internal sealed class VariableSettings(bool? enabled = null, string[]? stems = null, string? variable = null)
{
    public const string DefaultStem = "CLI_PARAM_";
    public const string LongDefaultStem = "CLI_PARAMETER_";

    public bool? Enabled { get; } = enabled;

    /// <summary>Each prefix in upper case with its underscore, or empty for no prefix.</summary>
    public string[]? Stems { get; } = stems;

    public string? Variable { get; } = variable;

    /// <summary>The stems under which a flag with these settings is read, best first.</summary>
    public static string[] StemsOf(VariableSettings? flag, VariableSettings? app) =>
        (flag?.Enabled ?? app?.Enabled) == false ? [] : flag?.Stems ?? app?.Stems ?? [DefaultStem];

    public VariableSettings WithEnabled(bool enabled) => new(enabled, Stems, Variable);

    public VariableSettings WithVariable(string variable) =>
        variable.Length == 0 || Names.VariableFault(variable) is not null
            ? throw new DefinitionException(
                $"Variable '{variable}'",
                Names.VariableFault(variable) ?? "a name cannot be empty"
            )
            : new(Enabled, Stems, variable);

    public VariableSettings WithPrefixes(string[] prefixes)
    {
        var stems = new string[Math.Max(prefixes.Length, 1)];
        for (var i = 0; i < stems.Length; i++)
        {
            var prefix = prefixes.Length == 0 ? EnvPrefixes.None : prefixes[i];
            if (Names.VariableFault(prefix) is { } fault)
            {
                throw new DefinitionException($"Prefix '{prefix}'", fault);
            }

            var stem = Names.Snake(prefix);
            stems[i] = stem.Length == 0 || stem[^1] == '_' ? stem : stem + "_";
        }

        return new(Enabled, stems, Variable);
    }
}
