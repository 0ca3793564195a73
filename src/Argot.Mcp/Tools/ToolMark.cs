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

    /// <summary>The command's mark, if it is a tool. An extension that marks all reaches Argot's own too.</summary>
    public static ToolMark? Of(CommandNode node) =>
        node.Default is not null || node.IsBuiltIn ? null : node.Command.Definition.Features?.Find<ToolMark>();
}
