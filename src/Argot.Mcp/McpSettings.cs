using Argot.Mcp.Calls;
using Argot.Mcp.Serving;
using Argot.Mcp.Tools;

namespace Argot;

/// <summary>Serves commands to AI agents, as tools of the Model Context Protocol.</summary>
public static class McpSettings
{
    /// <summary>
    /// Adds the command <c>mcp</c>, which serves the commands that are marked as tools on standard input and output.
    /// Each call runs in a child process of this program.
    /// </summary>
    public static App UseMcp(this App app)
    {
        app.BuiltInCommand(ToolMark.ServerCommand, wording => wording.McpCommand, command => command.Run(Server.Run));
        CurrentCall.Join(app.Definition);
        return app.WithFeature(new ToolChecks());
    }

    /// <summary>Lets agents call this command, in an app that has <see cref="UseMcp"/>.</summary>
    /// <param name="command">The command.</param>
    /// <param name="name">
    /// The tool's name: 1 to 64 ASCII letters, digits, <c>_</c> or <c>-</c>. If null, the command's words joined by
    /// <c>_</c>, or for the root the app's name.
    /// </param>
    /// <param name="title">What a client shows to people in place of the name.</param>
    /// <param name="readOnly">Tells clients that it changes nothing.</param>
    /// <param name="destructive">Tells clients that it may delete or overwrite, unless it is read-only.</param>
    /// <param name="idempotent">Tells clients that a second call with the same values changes nothing more.</param>
    /// <param name="openWorld">Tells clients that it may deal with the outside world, such as the web.</param>
    public static CommandBuilder McpTool(
        this CommandBuilder command,
        string? name = null,
        string? title = null,
        bool readOnly = false,
        bool destructive = true,
        bool idempotent = false,
        bool openWorld = true
    )
    {
        CurrentCall.Join(command);
        return command.WithFeature(
            new ToolMark(name, title, readOnly, destructive && !readOnly, idempotent, openWorld)
        );
    }
}
