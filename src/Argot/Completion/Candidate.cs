namespace Argot;

/// <summary>A word that Tab can offer.</summary>
/// <param name="value">The word as the program should receive it. Argot quotes it for the shell.</param>
/// <param name="description">What it means, for the shells that show that.</param>
public sealed class Candidate(string value, string? description = null)
{
    /// <summary>The word as the program should receive it.</summary>
    public string Value { get; } = value;

    /// <summary>What it means, if anything is said.</summary>
    public string? Description { get; } = description;
}

/// <summary>What a function that offers candidates is told.</summary>
public sealed class CompletionContext
{
    internal CompletionContext(string prefix, ParseResult given) => (Prefix, Given) = (prefix, given);

    /// <summary>What has been typed of the value. Candidates that do not start with it are dropped for you.</summary>
    public string Prefix { get; }

    /// <summary>What the line says so far. Ask <see cref="ParseResult.Has"/> before you read a value.</summary>
    public ParseResult Given { get; }
}
