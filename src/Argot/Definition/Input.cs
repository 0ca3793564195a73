namespace Argot;

/// <summary>
/// Something that a command reads: a flag, a positional, a group or a set. An input is immutable, and each
/// modifier returns a new one; the one that you add to a command is the handle that reads its value.
/// </summary>
public abstract class Input
{
    private protected Input(Traits traits) => Traits = traits;

    /// <summary>The canonical name, in kebab case and without dashes in front: <c>dry-run</c>.</summary>
    public string Name => Traits.Name;

    /// <summary>What help says about it, if anything.</summary>
    public string? Description => Traits.Description;

    /// <summary>Whether its value must never be shown.</summary>
    public bool IsSecret => Traits.IsSecret;

    internal Traits Traits { get; private set; }

    /// <summary>The input as messages name it: <c>--dry-run</c>, <c>-v</c> or <c>&lt;file&gt;</c>.</summary>
    public override string ToString() => Name;

    /// <summary>A handle of the same type, whose traits the caller may change before it hands it out.</summary>
    internal Input Copy()
    {
        var copy = (Input)MemberwiseClone();
        copy.Traits = Traits.Copy();
        return copy;
    }
}
