namespace Argot.Definition;

/// <summary>How an app reads a line and the environment, where that can differ from the default.</summary>
internal sealed class GrammarSettings
{
    public bool RefusesRepeats;
    public bool AllowsSwitchValues;
    public bool IgnoresFlagCase;

    // Marks, not bools: where none is made, AOT drops the code that asks for one.
    public object? SingleDashNames;
    public object? SlashFlags;
    public bool AllowsUnknownVariables;
    public VariableSettings? Variables;

    private string? delimiters;

    /// <summary>The delimiters, if the author replaced them.</summary>
    public string? OwnDelimiters => delimiters;

    /// <summary>The delimiter that hints use.</summary>
    public string Delimiter => delimiters is null || IsDelimiter('=') ? "=" : delimiters[..1];

    public void SetDelimiters(char[] letters) =>
        delimiters =
            letters.Length == 0 || Array.Exists(letters, letter => letter == '-' || char.IsLetterOrDigit(letter))
                ? throw new DefinitionException(
                    "Delimiters",
                    "there must be at least one, and none can be a letter, a digit or '-'"
                )
                : new string(letters);

    public bool IsDelimiter(char letter) =>
        delimiters is null ? letter is '=' or ':' or '.' : delimiters.Contains(letter);

    public bool HasCustomDelimiterIn(string name) =>
        delimiters is not null && name.IndexOfAny(delimiters.ToCharArray()) >= 0;

    public bool TakesSingleDashNames => SingleDashNames is PrefixMark;

    public bool TakesSlashFlags => SlashFlags is PrefixMark;
}

internal sealed class PrefixMark;
