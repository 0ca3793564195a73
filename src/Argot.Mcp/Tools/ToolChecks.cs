using Argot.Definition;
using Argot.Parsing;
using Argot.Parsing.Variables;

namespace Argot.Mcp.Tools;

/// <summary>Finds the faults in an app's tools, when it is validated and when the server starts.</summary>
internal sealed class ToolChecks : AppCheck
{
    public override void Run(AppDefinition app)
    {
        var owners = new Dictionary<string, CommandNode>();
        foreach (var node in app.Root.Subtree())
        {
            if (ToolMark.Of(node) is not { } mark)
            {
                continue;
            }

            var name = ToolNames.OfTool(node, mark);
            if (!ToolNames.IsLegal(name))
            {
                throw Fault(
                    node,
                    $"its tool's name '{name}' must be 1 to 64 ASCII letters, digits, '_' or '-'; set one in McpTool"
                );
            }

            if (!owners.TryAdd(name, node))
            {
                throw Fault(
                    node,
                    $"'{owners[name].Invocation}' has its tool's name '{name}' too; set another in McpTool"
                );
            }

            if (Array.Find(node.Command.Inputs, input => IsOutOfReach(node.Command, input)) is { } lost)
            {
                var fix = lost.Handle is Arg ? "a default, or make it a flag" : "a default or a variable";
                throw Fault(
                    node,
                    $"no call can give the required '{lost.Label}', which is hidden or secret; give it {fix}"
                );
            }
        }
    }

    private static DefinitionException Fault(CommandNode node, string fault) =>
        new($"Command '{node.Invocation}'", fault);

    private static bool IsOutOfReach(BuiltCommand command, CommandInput input) =>
        command.Needs(input)
        && input.Definition.IsRequired
        && !Array.Exists(
            input.Handle is FlagGroup ? command.MembersOf(input) : [input],
            one => one is { IsHidden: false, IsSecret: false } || CanComeFromServer(command, one)
        );

    private static bool CanComeFromServer(BuiltCommand command, CommandInput input) =>
        input.Handle is Flag
        && !command.Definition.IsStandalone
        && (
            ServerLine.Counterpart(input, command.App.Tree.Find(ToolMark.ServerCommand)!.Command) is not null
            || VariableNames.Preferred(command, input) is not null
            || command.App.Features?.Find<ExtraSources>()?.Readers.Count > 0
        );
}
