namespace Argot;

/// <summary>What an ignore callback is shown: one token of the line, before the parser reads it.</summary>
public sealed class Token
{
    internal Token(TokenKind kind, string text, int argumentsBefore)
    {
        Kind = kind;
        Text = text;
        ArgumentsBefore = argumentsBefore;
    }

    /// <summary>What the parser would take the token for.</summary>
    public TokenKind Kind { get; }

    /// <summary>The token as it was given.</summary>
    public string Text { get; }

    /// <summary>How many positional values the parser has taken before this token.</summary>
    public int ArgumentsBefore { get; }
}

/// <summary>What the parser would take a token for.</summary>
public enum TokenKind
{
    /// <summary>A declared flag, or a stack of them.</summary>
    KnownFlag,

    /// <summary>A flag that the command does not have, or a stack with one in it.</summary>
    UnknownFlag,

    /// <summary>A positional value.</summary>
    Argument,

    /// <summary>The <c>--</c> that ends the flags.</summary>
    EndOfFlags,
}

/// <summary>An ignore callback's answer.</summary>
public enum TokenAction
{
    /// <summary>Read the token as usual.</summary>
    Parse,

    /// <summary>Put this token in <see cref="ParseResult.Ignored"/>.</summary>
    Skip,

    /// <summary>Put this token and all after it in <see cref="ParseResult.Ignored"/>.</summary>
    Stop,
}
