namespace Argot;

// The phrases of the package Argot.Mcp.
public sealed partial class Wording
{
    /// <summary>The description of the <c>mcp</c> command.</summary>
    public string McpCommand
    {
        get => field ?? "Serve commands to AI agents over MCP, on standard input and output.";
        init;
    }

    /// <summary>In a tool's description, the properties of a required group.</summary>
    public string McpOneOf { get => field ?? "Give exactly one of {0}."; init; }

    /// <summary>In a tool's description, the properties of any other group.</summary>
    public string McpAtMostOneOf { get => field ?? "Give at most one of {0}."; init; }

    /// <summary>A warning when the server starts.</summary>
    public string McpNoTools { get => field ?? "there are no tools to serve; mark a command with McpTool"; init; }

    /// <summary>A warning that the tool {0} needs the variable or flag {1}, which no call can give.</summary>
    public string McpLacksValue
    {
        get => field ?? "calls of '{0}' will fail until the server is started with {1}";
        init;
    }

    /// <summary>The server was run in memory, as in a test.</summary>
    public string McpNeedsProcess
    {
        get => field ?? "the MCP server needs a process of its own; start the program to test it";
        init;
    }

    /// <summary>The variable {0} marks this process as a call, and no server started it.</summary>
    public string McpNoServer { get => field ?? "{0} is set, but leads to no MCP server; unset it"; init; }

    /// <summary>A line is not a valid message, for the reason {0}.</summary>
    public string McpUnreadableRequest { get => field ?? "the request cannot be read: {0}"; init; }

    /// <summary>A request is over the limit, {0}.</summary>
    public string McpRequestTooLarge
    {
        get => field ?? "the request is larger than the limit of {0}; send less at a time";
        init;
    }

    /// <summary>A call names the tool {0}, which is not served.</summary>
    public string McpUnknownTool { get => field ?? "unknown tool '{0}'"; init; }

    /// <summary>A call has the property {0}, which its tool has not. {1} says which it has.</summary>
    public string McpUnknownProperty { get => field ?? "unknown property '{0}'; {1}"; init; }

    /// <summary>Follows that, for a tool that has none.</summary>
    public string McpNoProperties { get => field ?? "this tool takes none"; init; }

    /// <summary>The value at {0} must be of the JSON type {1}, and is of {2}.</summary>
    public string McpWrongType { get => field ?? "'{0}' must be a JSON {1}; {2} was given"; init; }

    /// <summary>The value at {0} must be of the JSON type {1}, and is null.</summary>
    public string McpNull { get => field ?? "'{0}' cannot be null; give a JSON {1}, or leave it out"; init; }

    /// <summary>A nested map cannot hold the empty object at {0}.</summary>
    public string McpEmptyObject { get => field ?? "'{0}' is an empty object; give it a key, or leave it out"; init; }

    /// <summary>A line has bytes that are not UTF-8.</summary>
    public string McpNotUtf8 { get => field ?? "the request is not valid UTF-8"; init; }

    /// <summary>Sets what a call wrote to standard error, {0}, apart from its output.</summary>
    public string McpStandardError { get => field ?? "Standard error:\n{0}"; init; }

    /// <summary>The result of a call that has no other.</summary>
    public string McpNoOutput { get => field ?? "The command succeeded, and printed nothing."; init; }

    /// <summary>Ends the result of a call whose exit code, {0}, is not 0.</summary>
    public string McpExitCode { get => field ?? "The command failed with exit code {0}."; init; }

    /// <summary>Follows a stream that is over the limit, {0}.</summary>
    public string McpOutputCut
    {
        get => field ?? "The output was cut at the limit of {0}; ask for less at a time.";
        init;
    }

    /// <summary>A call printed more than {0}.</summary>
    public string McpFlooded { get => field ?? "The command was stopped, because it printed more than {0}."; init; }

    /// <summary>A call had not finished when the server had to end.</summary>
    public string McpStopped { get => field ?? "The call was stopped, because the server is ending."; init; }

    /// <summary>A call's process could not be started, for the reason {0}.</summary>
    public string McpNotStarted { get => field ?? "The command could not be started: {0}"; init; }

    /// <summary>A call's process ended before it had read its line.</summary>
    public string McpNotRun { get => field ?? "The program ended before it ran the command."; init; }

    /// <summary>A call's process does not have the tool that the server has.</summary>
    public string McpProgramChanged
    {
        get => field ?? "the program has changed since its MCP server started; restart the server";
        init;
    }
}
