using Argot.Definition;

namespace Argot.Mcp.Tools;

/// <summary>What an author has said about a command as a tool.</summary>
internal sealed record ToolMark(
    string? Name,
    string? Title,
    bool IsReadOnly,
    bool IsDestructive,
    bool IsIdempotent,
    bool IsOpenWorld
)
{
    public const string ServerCommand = "mcp";

    /// <summary>The command's mark, or null if it is no tool.</summary>
    public static ToolMark? Of(CommandNode node) =>
        node.Default is not null || IsArgotsOwn(node) ? null : node.Command.Definition.Features?.Find<ToolMark>();

    // An extension that marks every command reaches these too.
    private static bool IsArgotsOwn(CommandNode node) =>
        node.Path is ServerCommand or "completions" or Completion.Query.Command && node.Command.Definition.IsStandalone;
}
