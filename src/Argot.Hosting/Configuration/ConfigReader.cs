using Argot.Definition;
using Argot.Parsing.Results;
using Argot.Parsing.Variables;
using Argot.Text;
using Argot.Values;

namespace Argot.Configuration;

/// <summary>
/// Finds the keys of the unset flags in one tree: first in the command's own section, then in each around it.
/// </summary>
internal sealed class ConfigReader(SourceContext context, ConfigTree tree, Predicate<CommandInput>? isBarred = null)
{
    private readonly BuiltCommand command = context.Given.Reached;

    public void Read()
    {
        foreach (var (node, entries) in ConfigKeys.Scopes(tree, command.Node).Reverse())
        {
            foreach (var flag in MentionRecorder.Unset(context.Given))
            {
                var named = entries.FindAll(entry => ConfigKeys.Names(entry.Key, flag) && !entry.IsEmpty);
                if (IsSubcommandSection(named.FindAll(entry => entry.HasNamedKeys), node, flag))
                {
                    named.RemoveAll(entry => entry.HasNamedKeys);
                }

                var negations = entries.FindAll(entry => IsNegation(entry, flag));
                if (isBarred?.Invoke(flag) == true)
                {
                    WarnOfBarred([.. named, .. negations], flag);
                }
                else
                {
                    new ConfigValue(context, tree, flag).Set(named, negations);
                }
            }
        }
    }

    private void WarnOfBarred(ConfigNode[] entries, CommandInput flag) =>
        context.Given.Warn(() =>
            Array.ConvertAll(entries, entry => new Warning(
                Wording.Fill(context.Wording.BarredKey, SafeText.Value(tree.PathOf(entry))),
                flag.IsHidden ? null : Advice(flag),
                tree.PlaceOf(entry)
            ))
        );

    private string Advice(CommandInput flag) =>
        VariableNames.Preferred(command, flag) is { } variable
            ? Wording.Fill(context.Wording.OrSetVariable, variable)
            : Wording.Fill(context.Wording.BarredKeyAdvice, flag.Label);

    // A map could be such a section too, so there the keys inside decide.
    private static bool IsSubcommandSection(List<ConfigNode> sections, CommandNode node, CommandInput flag) =>
        sections is [var first, ..]
        && ConfigKeys.Subcommand(first.Key, node) is { } subcommand
        && (
            flag.Type.Kind != FlagKind.Map
            || sections
                .SelectMany(section => section.Entries())
                .All(entry => ConfigKeys.BelongsIn(entry.Key, subcommand))
        );

    private bool IsNegation(ConfigNode entry, CommandInput flag)
    {
        // A provider with no file may hold the whole environment, with its NO_PROXY and NO_COLOR.
        if (tree.File is null || entry is not { IsValue: true, IsEmpty: false } || !ConfigKeys.Negates(entry.Key, flag))
        {
            return false;
        }

        // A value that is no boolean is a mistake, unless it may be meant for something else.
        return BoolParser.TryRead(entry.Text!, out _)
            ? !command.Inputs.Any(IsNamed)
            : !tree.IsFlattened && !ConfigKeys.InputsBelow(command.App.Root).Any(IsNamed);

        bool IsNamed(CommandInput other) => ConfigKeys.Names(entry.Key, other);
    }
}
