using ModelContextProtocol.Protocol;

namespace Argot.Mcp.Tools;

/// <summary>An input that a call may give, with its place among the inputs of the built command.</summary>
internal sealed record ToolProperty(string Name, InputDescription Input, int Index);

/// <summary>A tool as clients see it, and the command behind it.</summary>
internal sealed record ServedTool(Tool Listing, string Command, List<ToolProperty> Properties);
