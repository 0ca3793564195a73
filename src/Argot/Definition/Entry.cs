namespace Argot;

/// <summary>An input in its place in one command.</summary>
internal sealed class Entry(Input input, int index, Entry? group, bool isGlobal)
{
    /// <summary>The indexes of the help and version flags, which hold no value.</summary>
    public const int Help = -1,
        Version = -2;

    public readonly Input Input = input;
    public readonly Traits Traits = input.Traits;

    /// <summary>Where a parse keeps its value.</summary>
    public readonly int Index = index;

    /// <summary>The exclusive group it is a member of.</summary>
    public readonly Entry? Group = group;

    public readonly bool IsGlobal = isGlobal;

    /// <summary>The input as messages name it: <c>--dry-run</c> or <c>&lt;file&gt;</c>.</summary>
    public string Label => Shown.Value(Input.ToString());

    public bool IsBuiltIn => Index < 0;

    public bool IsSecret => Traits.IsSecret || Group?.Traits.IsSecret == true;

    public bool IsHidden => Traits.IsHidden || Group?.Traits.IsHidden == true;

    /// <summary>Whether it has a value of its own, which a set and a member of a group have not.</summary>
    public bool HoldsValue => Group is null && Traits.Bind is null;

    /// <summary>Turns the value of a group's member into the group's.</summary>
    public object? Tag(object? value) => Group!.Traits.Tags![Index - Group.Index - 1](value);
}
