using System.ComponentModel;
using Argot.Values;

namespace Argot.CompilerServices;

/// <summary>A member of an enum, as the generator read it.</summary>
/// <param name="word">The word that users type.</param>
/// <param name="value">The member.</param>
/// <param name="description">What it means.</param>
/// <param name="hidden">Whether help leaves it out.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EnumMember(string word, object value, string? description = null, bool hidden = false)
{
    /// <summary>Its name in C#, to which it answers too.</summary>
    public string Name { init => Choice.MemberName = value; }

    /// <summary>Reads what it means, when that is shown.</summary>
    public Func<string?> LazyDescription { init => Choice.LazyDescription = value; }

    internal Choice Choice { get; } = new(word, value, description, hidden);
}
