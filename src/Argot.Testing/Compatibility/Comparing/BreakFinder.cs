using Argot.Definition;
using Argot.Text;

namespace Argot.Testing.Compatibility;

/// <summary>Follows each old command to what it has become, and has those that changed compared.</summary>
/// <param name="old">The app as the file has it.</param>
/// <param name="current">The app as it is.</param>
/// <param name="builtIn">
/// The paths of Argot's own commands. They only have to stay: how they change with Argot is not the author's doing.
/// </param>
internal sealed class BreakFinder(Replica old, Replica current, string[] builtIn)
{
    private readonly BreakList breaks = new(old.Contract.Name);
    private readonly bool isAppChanged = WithoutCommands(old) != WithoutCommands(current);
    private readonly bool areSettingsChanged = Keys.OfApp.Any(key => old.Settings.Differs(current.Settings, key));

    public List<Break> Find()
    {
        // The root comes last if it only stands for the default command, so that examples name that.
        foreach (var node in old.Root.Subtree().OrderBy(node => node.Default is not null))
        {
            if (node.IsRunnable)
            {
                CompareCommand(node);
            }
            else if (NodeAt(current, node.Path) is { } branch)
            {
                Compare(new(old, current, node.Command, branch.Command), node.Path);
            }
        }

        return breaks.Found;
    }

    private static string WithoutCommands(Replica replica) =>
        ContractWriter.Write(replica.Contract with { Commands = [] });

    private static CommandNode? NodeAt(Replica replica, string path) => replica.App.Definition.Tree.Find(path);

    /// <summary>All that the reading of a line depends on, beside the app's settings and global flags.</summary>
    private static string Summary(Replica replica, BuiltCommand command) =>
        string.Join(
            '\n',
            [
                command.Definition.Path,
                replica.ContractOf(command) is { } contract ? ContractWriter.Write(contract) : "",
                .. (command.Node.Children?.Links() ?? []).Select(link => link.Word),
            ]
        );

    private void CompareCommand(CommandNode node)
    {
        var successor = SuccessorOf(node);
        foreach (var path in successor is null ? [node.Path] : PathsTo(node).Where(path => !Leads(path)))
        {
            ReportLost(node, path, isGone: successor is null);
        }

        if (successor is not null && !(node.Command.Definition.IsStandalone && builtIn.Contains(successor.Path)))
        {
            Compare(new(old, current, node.Command, successor.Command), PathsTo(node).First(Leads));
        }

        bool Leads(string path) => Reached(path) == successor;
    }

    private void Compare(CommandPair pair, string path)
    {
        var isChanged = areSettingsChanged || Summary(old, pair.Was) != Summary(current, pair.Now);
        if (isChanged || isAppChanged)
        {
            var filler = new LineFiller(pair, Names.Words(path));
            new CommandTrial(pair, filler, breaks, onlyGlobalsChanged: !isChanged).Run();
            new UnseenChanges(pair, filler, breaks).Report();
        }
    }

    private CommandNode? Reached(string path) => NodeAt(current, path) is { IsRunnable: true } node ? node : null;

    /// <summary>The command that an old one has become. It may have a new name, but not that of another.</summary>
    private CommandNode? SuccessorOf(CommandNode node)
    {
        if (node.Default is { } fallback && SuccessorOf(fallback) is { } successor)
        {
            return Reached("") is { } root && root.Command.Definition == successor.Command.Definition ? root : null;
        }

        return PathsTo(node).Select(Reached).FirstOrDefault(found => found is not null && !WasAnother(found));

        bool WasAnother(CommandNode found) =>
            NodeAt(old, found.Command.Definition.Path) is { Define: not null } other && other != node;
    }

    /// <summary>A command's own path, and those that go through one alias.</summary>
    private IEnumerable<string> PathsTo(CommandNode node)
    {
        yield return node.Path;
        var words = Names.Words(node.Path);
        for (var count = words.Length; count > 0; count--)
        {
            var aliases = NodeAt(old, string.Join(' ', words[..count]))!.Aliases ?? [];
            foreach (var alias in aliases.Where(alias => alias != ""))
            {
                yield return string.Join(' ', [alias, .. words[count..]]);
            }
        }
    }

    private void ReportLost(CommandNode node, string path, bool isGone)
    {
        var words = Names.Words(path);
        var line = new LineFiller(new(old, old, node.Command, node.Command), words).Plain();
        var now = Reached(path);
        var what = (now?.Default ?? now, path) switch
        {
            ({ } other, _) => $"this now goes to '{other.Invocation}'",
            (_, "") => "this now needs a command",
            _ => isGone ? "the command is gone" : $"it no longer answers to '{path}'",
        };
        breaks.Add(new(node.Invocation, null, path), node.Command, what, line ?? new(words, []), line is not null);
    }
}
