namespace Argot.Completion;

/// <summary>The ways in which shells differ when they split a line into words.</summary>
internal sealed class ShellSyntax
{
    /// <summary>That of bash and zsh.</summary>
    public static readonly ShellSyntax Bourne = new()
    {
        EscapedInDoubleQuotes = "\"$`\\\n",
        HasBackquotes = true,
        HasDollarQuotes = true,
    };

    public char Escape { get; init; } = '\\';

    public bool EscapesOutsideQuotes { get; init; } = true;

    /// <summary>The letters that can be escaped between single quotes.</summary>
    public string EscapedInSingleQuotes { get; init; } = "";

    /// <summary>The letters that can be escaped between double quotes, or null for all.</summary>
    public string? EscapedInDoubleQuotes { get; init; }

    /// <summary>Whether <c>'it''s'</c> holds a quote.</summary>
    public bool DoublesQuotes { get; init; }

    /// <summary>Whether <c>`date`</c> runs a command.</summary>
    public bool HasBackquotes { get; init; }

    /// <summary>Whether <c>`a b`</c> is a quotation, with no escapes.</summary>
    public bool QuotesWithBackquotes { get; init; }

    /// <summary>Whether <c>$'it\'s'</c> is a quotation with escapes.</summary>
    public bool HasDollarQuotes { get; init; }

    /// <summary>Whether <c>{ a b }</c> is one word.</summary>
    public bool HasBlocks { get; init; }

    /// <summary>Whether <c>a&gt;b</c> is a word and a redirection.</summary>
    public bool RedirectsInsideWords { get; init; } = true;

    /// <summary>The words that the shell leaves in the line before the program's name.</summary>
    public string[] Keywords { get; init; } = [];
}
