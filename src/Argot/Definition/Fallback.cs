namespace Argot;

/// <summary>A default: what an input holds when no source gives it a value.</summary>
internal class Fallback(object? value, Input? member = null)
{
    /// <summary>For a group, the member that the default stands for.</summary>
    public Input? Member { get; } = member;

    /// <summary>Whether <see cref="Get"/> is free of side effects, so that help may call it.</summary>
    public virtual bool IsConstant => true;

    // An array is copied, so that a handler that changes it does not change the next parse.
    public virtual object? Get() => value is Array array ? array.Clone() : value;

    /// <summary>The text that help shows, or null to show none.</summary>
    public virtual string? Display(Shape shape) => value is null ? null : shape.Format(value);
}

/// <summary>A default that the engine never sees: the initializer of a declared property.</summary>
internal sealed class KeptFallback() : Fallback(null);

/// <summary>A default that is computed when it is needed.</summary>
internal sealed class ComputedFallback<T>(Func<T> compute, string? display) : Fallback(null)
{
    public override bool IsConstant => false;

    public override object? Get() => compute();

    public override string? Display(Shape shape) => display;
}
