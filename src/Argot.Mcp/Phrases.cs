namespace Argot.Mcp;

/// <summary>What the server says. Models and logs read it, so it is not part of the app's wording.</summary>
internal static class Phrases
{
    /// <summary>In a tool's description, the properties of a required group.</summary>
    public const string OneOf = "Give exactly one of {0}.";

    /// <summary>In a tool's description, the properties of any other group.</summary>
    public const string AtMostOneOf = "Give at most one of {0}.";

    /// <summary>Follows that, where the group's default is the property {0} with the value {1}.</summary>
    public const string GroupDefault = "The default is '{0}': {1}.";

    /// <summary>A warning when the server starts.</summary>
    public const string NoTools = "there are no tools to serve; mark a command with McpTool";

    /// <summary>A warning that the tool {0} needs the variable or flag {1}, which no call can give.</summary>
    public const string LacksValue = "calls of '{0}' will fail until the server is started with {1}";

    /// <summary>The server was run in memory, as in a test.</summary>
    public const string NeedsProcess = "the MCP server needs a process of its own; start the program to test it";

    /// <summary>The variable {0} marks this process as a call, and no server started it.</summary>
    public const string NoServer = "{0} is set, but leads to no MCP server; unset it";

    /// <summary>A line is not a valid message, for the reason {0}.</summary>
    public const string UnreadableRequest = "the request cannot be read: {0}";

    /// <summary>A request is over the limit, {0}.</summary>
    public const string RequestTooLarge = "the request is larger than the limit of {0}; send less at a time";

    /// <summary>A call names the tool {0}, which is not served.</summary>
    public const string UnknownTool = "unknown tool '{0}'";

    /// <summary>A call has the property {0}, which its tool has not. {1} says which it has.</summary>
    public const string UnknownProperty = "unknown property '{0}'; {1}";

    /// <summary>Follows that, for a tool that has none.</summary>
    public const string NoProperties = "this tool takes none";

    /// <summary>A call lacks the required property {0}.</summary>
    public const string MissingProperty = "missing property '{0}'";

    /// <summary>A hidden or secret input is missing, whose variable is {0}.</summary>
    public const string OnlyFromServer = "no call can give it; the server must be started with {0}";

    /// <summary>The value at {0} must be of the JSON type {1}, and is of {2}.</summary>
    public const string WrongType = "'{0}' must be a JSON {1}; {2} was given";

    /// <summary>The value at {0} must be of the JSON type {1}, and is null.</summary>
    public const string Null = "'{0}' cannot be null; give a JSON {1}, or leave it out";

    /// <summary>A nested map cannot hold the empty object at {0}.</summary>
    public const string EmptyObject = "'{0}' is an empty object; give it a key, or leave it out";

    /// <summary>A line has bytes that are not UTF-8.</summary>
    public const string NotUtf8 = "the request is not valid UTF-8";

    /// <summary>Sets what a call wrote to standard error, {0}, apart from its output.</summary>
    public const string StandardError = "Standard error:\n{0}";

    /// <summary>The result of a call that has no other.</summary>
    public const string NoOutput = "The command succeeded, and printed nothing.";

    /// <summary>Ends the result of a call whose exit code, {0}, is not 0.</summary>
    public const string ExitCode = "The command failed with exit code {0}.";

    /// <summary>Follows a stream that is over the limit, {0}.</summary>
    public const string OutputCut = "The output was cut at the limit of {0}; ask for less at a time.";

    /// <summary>A call printed more than {0}.</summary>
    public const string Flooded = "The command was stopped, because it printed more than {0}.";

    /// <summary>A call had not finished when the server had to end.</summary>
    public const string Stopped = "The call was stopped, because the server is ending.";

    /// <summary>A call's process could not be started, for the reason {0}.</summary>
    public const string NotStarted = "The command could not be started: {0}";

    /// <summary>A call's process ended before it had read its line.</summary>
    public const string NotRun = "The program ended before it ran the command.";

    /// <summary>A call's process does not have the tool that the server has.</summary>
    public const string ProgramChanged = "the program has changed since its MCP server started; restart the server";
}
