namespace Argot;

/// <summary>Ready-made patterns for when to ask for a value. Join several with <c>|</c>.</summary>
[Flags]
public enum PromptWhen
{
    /// <summary>Never, whatever the command or the app says.</summary>
    Never = 0,

    /// <summary>It is required and has no value, or its flag was given without one.</summary>
    Missing = 1,

    /// <summary>It was given an invalid value.</summary>
    Invalid = 2,

    /// <summary>It would be a mistake. This is the usual pattern.</summary>
    MissingOrInvalid = Missing | Invalid,

    /// <summary>It is optional, was left out and has no default.</summary>
    OmittedWithoutDefault = 4,

    /// <summary>It was left out and has a default.</summary>
    OmittedWithDefault = 8,

    /// <summary>It is optional and was left out.</summary>
    Omitted = OmittedWithoutDefault | OmittedWithDefault,

    /// <summary>It was given a valid value, which the answer can replace.</summary>
    Accepted = 16,

    /// <summary>Whatever was given.</summary>
    Always = MissingOrInvalid | Omitted | Accepted,
}
