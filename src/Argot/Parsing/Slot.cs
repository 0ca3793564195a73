namespace Argot;

internal enum SlotState : byte
{
    /// <summary>No source has mentioned the input.</summary>
    Empty,

    /// <summary>It holds what its shape has gathered so far.</summary>
    Gathering,

    /// <summary>It holds the value.</summary>
    Ready,

    /// <summary>A mistake was reported about it. Further mentions are still checked.</summary>
    Invalid,

    /// <summary>A mistake was reported about it, and further mentions are not worth checking.</summary>
    Abandoned,
}

/// <summary>What one parse knows about one input.</summary>
internal struct Slot
{
    public object? Value;
    public Source? Source;
    public SlotState State;

    public readonly bool IsGiven => Source is { Kind: not SourceKind.Default };

    public readonly bool IsBroken => State >= SlotState.Invalid;

    /// <summary>Whether it counts as given within a group, which a switch that is false does not.</summary>
    public readonly bool IsChosen => IsGiven && (IsBroken || Value is not (false or Union { Value: false }));
}
