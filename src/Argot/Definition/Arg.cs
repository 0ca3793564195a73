namespace Argot;

/// <summary>A positional: an input that is known by its place on the line, and the methods that make one.</summary>
public abstract class Arg : Input
{
    private protected Arg(Traits traits)
        : base(traits) { }

    /// <summary>A positional with one value. It is required until made optional or given a default.</summary>
    public static Arg<T> Of<T>(string name, CliType<T> type) =>
        new(Named(name, new Shape(type.Parser, isPositional: true)));

    /// <summary>
    /// A spread, which takes all remaining values: any number, or one or more if it is made required.
    /// </summary>
    public static Arg<T[]> Many<T>(string name, CliType<T> type) =>
        new(Named(name, new ListShape<T>(type.Parser, null)));

    /// <inheritdoc/>
    public override string ToString()
    {
        var name = (Traits.Placeholder ?? Name) + (Traits.Shape.Kind == FlagKind.List ? "..." : "");
        return Traits.IsRequired ? $"<{name}>" : $"[{name}]";
    }

    private static Traits Named(string name, Shape shape)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Names.PositionalFault(name) is { } fault
            ? throw new DefinitionException($"Positional '{name}'", fault)
            : new Traits(Names.Kebab(string.Join("-", Names.Words(name))), shape);
    }
}

/// <summary>A positional whose value is a <typeparamref name="T"/>.</summary>
public sealed class Arg<T> : Arg
{
    internal Arg(Traits traits)
        : base(traits) { }

    /// <summary>Gives the positional a value for when the line has none.</summary>
    public Arg<T> Default(T value) => new(Traits.With(new Fallback(value)));

    /// <summary>
    /// Gives the positional a default that is computed at most once in a parse, and only when it is needed.
    /// </summary>
    /// <param name="compute">Computes the default.</param>
    /// <param name="display">What help shows in place of the value, such as "the current folder".</param>
    public Arg<T> Default(Func<T> compute, string? display = null) =>
        new(Traits.With(new ComputedFallback<T>(compute, display)));
}
