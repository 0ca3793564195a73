using Argot.Definition;
using Argot.Parsing.Results;

namespace Argot.Mcp.Tools;

/// <summary>The line that started the server, whose flags hold for every call.</summary>
internal static class ServerLine
{
    public static bool IsReadInto(ParseResult result) =>
        result is { Outcome: Outcome.Success, Reached.Node.Path: ToolMark.ServerCommand };

    /// <summary>Turns the parse of that line into the start of one for another command.</summary>
    public static void Redirect(ParseResult result, BuiltCommand command)
    {
        var states = StatesFor(result, command);
        result.Begin(command);
        states.CopyTo(result.States, 0);
    }

    /// <summary>A new parse for another command, which starts with what that line gave.</summary>
    public static ParseResult CopyFor(ParseResult line, BuiltCommand command)
    {
        var result = new ParseResult(line.Arguments);
        result.Begin(command);
        StatesFor(line, command).CopyTo(result.States, 0);
        return result;
    }

    /// <summary>Whether the line gives the input or, if that is in a group, one of the group's flags.</summary>
    public static bool Fixes(ParseResult line, BuiltCommand command, CommandInput input) =>
        Array.Exists(
            input.Group is { } group ? command.MembersOf(group) : [input],
            one => Counterpart(one, line.Reached) is { } own
                && line.States[own.Index] is { IsGiven: true } state
                && (one == input || state.IsChosen)
        );

    /// <summary>The same flag in the server's command: a global one, or one that an extension gives to both.</summary>
    public static CommandInput? Counterpart(CommandInput input, BuiltCommand server) =>
        input.Handle is Flag
            ? Array.Find(server.Inputs, own =>
                own.Label == input.Label && own.Handle.GetType() == input.Handle.GetType()
            )
            : null;

    private static InputState[] StatesFor(ParseResult line, BuiltCommand command) =>
        Array.ConvertAll(command.Inputs, input =>
            Counterpart(input, line.Reached) is { } own && line.States[own.Index] is { IsGiven: true } state
                ? state
                : default
        );
}
