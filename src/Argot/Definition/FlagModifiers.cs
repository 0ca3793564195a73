namespace Argot;

/// <summary>The modifiers that only flags have. Each returns a new flag.</summary>
public static class FlagModifiers
{
    /// <summary>Says whether a switch has a <c>--no-</c> form. It has one unless this turns it off.</summary>
    public static TFlag Negatable<TFlag>(this TFlag flag, bool negatable = true)
        where TFlag : Flag
    {
        if (!flag.Traits.Shape.IsSwitchable)
        {
            throw new DefinitionException($"Flag '{flag}'", "only a switch is negatable");
        }

        var copy = flag.Copy();
        copy.Traits.Negatable = negatable;
        return (TFlag)copy;
    }

    /// <summary>Lets the flag take any next token as its value, even <c>-x</c> or <c>--</c>.</summary>
    public static TFlag DashValues<TFlag>(this TFlag flag)
        where TFlag : Flag
    {
        if (flag.Kind is FlagKind.Switch or FlagKind.Counter)
        {
            throw new DefinitionException($"Flag '{flag}'", "a switch or counter never takes the next token");
        }

        var copy = flag.Copy();
        copy.Traits.TakesDashValues = true;
        return (TFlag)copy;
    }

    /// <summary>
    /// Lets a union with a bool take a value only as <c>--color=always</c>, so that it never takes the next token.
    /// </summary>
    public static TFlag AttachedValue<TFlag>(this TFlag flag)
        where TFlag : Flag
    {
        if (flag.Traits.Shape is not { IsSwitchable: true, TakesValue: true })
        {
            throw new DefinitionException($"Flag '{flag}'", "only a union with a bool can do without the next token");
        }

        var copy = flag.Copy();
        copy.Traits.TakesOnlyAttached = true;
        return (TFlag)copy;
    }

    /// <summary>Lists the flag in help under a heading of its own, with the other flags that name it.</summary>
    public static TFlag Section<TFlag>(this TFlag flag, string heading)
        where TFlag : Flag
    {
        var copy = flag.Copy();
        copy.Traits.Section = heading;
        return (TFlag)copy;
    }

    /// <summary>
    /// Reads the flag from one exact variable, such as <c>GITHUB_TOKEN</c>. It beats the prefixed variables, and is
    /// read even where the app reads none.
    /// </summary>
    public static TFlag Env<TFlag>(this TFlag flag, string variable)
        where TFlag : Flag => Reading(flag, (flag.Traits.Variables ?? new()).WithVariable(variable));

    /// <summary>Turns the flag's prefixed variables on or off, whatever the app says.</summary>
    public static TFlag Env<TFlag>(this TFlag flag, bool enabled)
        where TFlag : Flag => Reading(flag, (flag.Traits.Variables ?? new()).WithEnabled(enabled));

    /// <summary>Replaces the app's prefixes for this flag.</summary>
    /// <param name="flag">The flag.</param>
    /// <param name="prefixes">
    /// The earlier wins. <see cref="EnvPrefixes.None"/> and <see cref="EnvPrefixes.Default"/> can stand among them.
    /// </param>
    public static TFlag EnvPrefix<TFlag>(this TFlag flag, params string[] prefixes)
        where TFlag : Flag => Reading(flag, (flag.Traits.Variables ?? new()).WithPrefixes(prefixes));

    private static TFlag Reading<TFlag>(TFlag flag, VariableSettings settings)
        where TFlag : Flag
    {
        var copy = flag.Copy();
        copy.Traits.Variables = settings;
        return (TFlag)copy;
    }
}
