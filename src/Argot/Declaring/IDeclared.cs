using System.ComponentModel;

namespace Argot.CompilerServices;

/// <summary>A partial type with <c>[App]</c> or <c>[Command]</c>. The generator implements this.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDeclared
{
    /// <summary>Makes the app that the type declares.</summary>
    static abstract App CreateApp();
}

/// <summary>A partial type with <c>[Command]</c>. The generator implements this.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDeclaredCommand : IDeclared
{
    /// <summary>Adds the type's inputs, rules and handler to a command.</summary>
    static abstract void Define(CommandBuilder command);
}

/// <summary>
/// A partial type with <c>[App]</c>, or with <c>[Command]</c> and a <c>Run</c> method. The generator implements this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDeclaredWithHandler : IDeclared;

/// <summary>A partial type with <c>[FlagSet]</c>. The generator implements this.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDeclaredSet<T>
    where T : class
{
    /// <summary>Makes the set of the type's inputs.</summary>
    static abstract FlagSet<T> CreateSet();
}

/// <summary>A partial type with <c>[Exclusive]</c>. The generator implements this.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDeclaredGroup<T>
{
    /// <summary>Makes a group of the type's cases.</summary>
    static abstract FlagGroup<T> CreateGroup(string name);
}
