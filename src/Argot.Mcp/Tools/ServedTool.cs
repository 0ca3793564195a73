using ModelContextProtocol.Protocol;

namespace Argot.Mcp.Tools;

/// <summary>An input that a call may give, with its place in the built command and its name in messages.</summary>
internal sealed record ToolProperty(string Name, InputDescription Input, int Index, string Spelling)
{
    /// <summary>The JSON types that a nested map can hold.</summary>
    public static readonly string[] NestedTypes = ["string", "number", "boolean", "object"];
}

/// <summary>A tool as clients see it, and the command behind it.</summary>
internal sealed record ServedTool(Tool Listing, CommandDescription Command, List<ToolProperty> Properties);
