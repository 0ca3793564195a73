using Argot.Definition;

namespace Argot.Mcp.Calls;

/// <summary>Finds out whether a server started this process for a call. An ordinary run goes no further.</summary>
internal static class CurrentCall
{
    /// <summary>Holds the handles of the two pipes to the server.</summary>
    public const string Variable = "ARGOT_MCP_CALL";

    private static readonly object Gate = new();
    private static Child? child;

    public static void Join(AppDefinition app)
    {
        lock (Gate)
        {
            if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } handles)
            {
                child = Child.Connect(handles, app.Wording);
            }
        }

        child?.Join(app);
    }

    public static void Join(CommandBuilder tool) => child?.Join(tool);
}
