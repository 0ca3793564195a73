using Argot.Definition;
using Argot.Export;
using Argot.Parsing;
using Argot.Parsing.Variables;
using Argot.Running;

namespace Argot.Mcp.Tools;

/// <summary>What one server offers: the marked commands, without what its own line has fixed.</summary>
internal sealed class Catalog
{
    private readonly ParseResult line;

    public Catalog(ParseResult line)
    {
        this.line = line;
        var app = line.Reached.App;
        new ToolChecks().Run(app);
        foreach (var node in app.Root.Subtree().Where(node => node.IsRunnable))
        {
            var (command, mark) = (node.Command, ToolMark.Of(node));
            if (mark is null && !Array.Exists(command.Inputs, SecretTexts.IsSecret))
            {
                continue;
            }

            var supplied = Supplied(command);
            Secrets.UnionWith([.. SecretTexts.In(supplied), .. SecretTexts.InVariables(command)]);
            if (mark is not null)
            {
                Add(command, mark, supplied);
            }
        }

        if (Tools.Count == 0)
        {
            Warnings.Add(Phrases.NoTools);
        }
    }

    public List<ServedTool> Tools { get; } = [];

    /// <summary>The secrets of every command, since one handler can print those of another.</summary>
    public HashSet<string> Secrets { get; } = [];

    /// <summary>What the person who set the server up should know.</summary>
    public List<string> Warnings { get; } = [];

    private static bool IsGiven(ParseResult result, CommandInput input) =>
        input.Handle is FlagGroup
            ? result.ChosenIn(input) is not null
            : result.States[input.Index] is { IsGiven: true, IsBroken: false };

    /// <summary>What the server's line, variables and other sources give a command before a call adds to it.</summary>
    private ParseResult Supplied(BuiltCommand command)
    {
        var result = ServerLine.CopyFor(line, command);
        try
        {
            Parser.ReadOtherSources(result, command.App.Features?.Find<ExtraSources>(), environment: null);
        }
        catch (Exception failure) when (Failures.IsHandled(failure))
        {
            // Each call reads the source again, and reports its failure.
        }

        return result;
    }

    private void Add(BuiltCommand command, ToolMark mark, ParseResult supplied)
    {
        var (description, wording) = (AppDescriber.Describe(command), command.App.Wording);
        var (name, given) = (ToolNames.OfTool(command.Node, mark), new HashSet<string>());
        var properties = new List<ToolProperty>();

        // The description has the same inputs in the same order, without the sets.
        foreach (var (placed, input) in command.Inputs.Where(one => one.Handle is not FlagSet).Zip(description.Inputs))
        {
            if (IsGiven(supplied, placed))
            {
                given.Add(input.Label);
            }

            var isOpen = input is { IsHidden: false, IsSecret: false, IsBuiltIn: false };
            if (isOpen && input.Role != InputRole.Group && !ServerLine.Fixes(line, command, placed))
            {
                var key = ToolNames.OfProperty(input.Name, taken => properties.Exists(other => other.Name == taken));
                properties.Add(new(key, input, placed.Index, placed.Label));
            }
            else if (!isOpen && input.IsRequired && !given.Contains(input.Label))
            {
                var source = VariableNames.Preferred(command, placed) ?? input.Label;
                Warnings.Add(Wording.Fill(Phrases.LacksValue, name, source));
            }
        }

        var listing = new ToolListing(description, properties, given, wording).Write(name, mark);
        Tools.Add(new(listing, description, properties));
    }
}
