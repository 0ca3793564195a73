using System.Diagnostics.CodeAnalysis;

namespace Argot;

/// <summary>
/// A value that is one of several types. Two unions are equal when they hold equal values of the same variant.
/// </summary>
public abstract class Union
{
    private protected Union(int index, object? value)
    {
        Index = index;
        Value = value;
    }

    /// <summary>The value, for C# patterns: <c>jobs.Value is int count</c>.</summary>
    public object? Value { get; }

    internal int Index { get; }

    /// <inheritdoc/>
    public sealed override bool Equals([NotNullWhen(true)] object? obj) =>
        obj is Union other && other.Index == Index && Equals(other.Value, Value);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => (Value?.GetHashCode() ?? 0) ^ Index;

    /// <summary>The text of the value.</summary>
    public sealed override string ToString() => Value?.ToString() ?? "";

    private protected static bool Then<T>(Action<T> action, T value)
    {
        action(value);
        return true;
    }
}

/// <summary>A <typeparamref name="T1"/> or <typeparamref name="T2"/>.</summary>
public sealed class Union<T1, T2> : Union
{
    internal Union(int index, object? value)
        : base(index, value) { }

    /// <summary>A union that holds its first variant.</summary>
    public static implicit operator Union<T1, T2>(T1 value) => new(0, value);

    /// <summary>A union that holds its second variant.</summary>
    public static implicit operator Union<T1, T2>(T2 value) => new(1, value);

    /// <summary>Calls the function for the variant that it holds.</summary>
    public TResult Match<TResult>(Func<T1, TResult> first, Func<T2, TResult> second) =>
        Index switch
        {
            0 => first((T1)Value!),
            _ => second((T2)Value!),
        };

    /// <summary>Calls the action for the variant that it holds.</summary>
    public void Match(Action<T1> first, Action<T2> second) =>
        _ = Match(value => Then(first, value), value => Then(second, value));
}

/// <summary>A <typeparamref name="T1"/>, <typeparamref name="T2"/> or <typeparamref name="T3"/>.</summary>
public sealed class Union<T1, T2, T3> : Union
{
    internal Union(int index, object? value)
        : base(index, value) { }

    /// <summary>A union that holds its first variant.</summary>
    public static implicit operator Union<T1, T2, T3>(T1 value) => new(0, value);

    /// <summary>A union that holds its second variant.</summary>
    public static implicit operator Union<T1, T2, T3>(T2 value) => new(1, value);

    /// <summary>A union that holds its third variant.</summary>
    public static implicit operator Union<T1, T2, T3>(T3 value) => new(2, value);

    /// <summary>Calls the function for the variant that it holds.</summary>
    public TResult Match<TResult>(Func<T1, TResult> first, Func<T2, TResult> second, Func<T3, TResult> third) =>
        Index switch
        {
            0 => first((T1)Value!),
            1 => second((T2)Value!),
            _ => third((T3)Value!),
        };

    /// <summary>Calls the action for the variant that it holds.</summary>
    public void Match(Action<T1> first, Action<T2> second, Action<T3> third) =>
        _ = Match(value => Then(first, value), value => Then(second, value), value => Then(third, value));
}

/// <summary>
/// A <typeparamref name="T1"/>, <typeparamref name="T2"/>, <typeparamref name="T3"/> or <typeparamref name="T4"/>.
/// </summary>
public sealed class Union<T1, T2, T3, T4> : Union
{
    internal Union(int index, object? value)
        : base(index, value) { }

    /// <summary>A union that holds its first variant.</summary>
    public static implicit operator Union<T1, T2, T3, T4>(T1 value) => new(0, value);

    /// <summary>A union that holds its second variant.</summary>
    public static implicit operator Union<T1, T2, T3, T4>(T2 value) => new(1, value);

    /// <summary>A union that holds its third variant.</summary>
    public static implicit operator Union<T1, T2, T3, T4>(T3 value) => new(2, value);

    /// <summary>A union that holds its fourth variant.</summary>
    public static implicit operator Union<T1, T2, T3, T4>(T4 value) => new(3, value);

    /// <summary>Calls the function for the variant that it holds.</summary>
    public TResult Match<TResult>(
        Func<T1, TResult> first,
        Func<T2, TResult> second,
        Func<T3, TResult> third,
        Func<T4, TResult> fourth
    ) =>
        Index switch
        {
            0 => first((T1)Value!),
            1 => second((T2)Value!),
            2 => third((T3)Value!),
            _ => fourth((T4)Value!),
        };

    /// <summary>Calls the action for the variant that it holds.</summary>
    public void Match(Action<T1> first, Action<T2> second, Action<T3> third, Action<T4> fourth) =>
        _ = Match(
            value => Then(first, value),
            value => Then(second, value),
            value => Then(third, value),
            value => Then(fourth, value)
        );
}
