namespace Argot;

/// <summary>Writes the forms of a command's line: what must be given, in its order, and a mark for the rest.</summary>
internal static class UsageLines
{
    public static HelpUsage Of(Command command)
    {
        var (node, wording) = (command.Node, command.App.Words);
        var usage = new HelpUsage(wording.UsageHeading);
        if ((command.Definition.Extras?.Usage ?? (node.IsRoot ? command.App.Extras?.Usage : null)) is { } own)
        {
            usage.Lines.AddRange(own);
            return usage;
        }

        if (node.IsRunnable)
        {
            usage.Lines.Add(ToRun(command, wording));
        }

        if (!node.IsRunnable || node.Subcommands().Exists(child => !child.IsUnlisted))
        {
            usage.Lines.Add($"{node.Invocation} <{wording.CommandName}> [{wording.FlagsName}]");
        }

        return usage;
    }

    private static string ToRun(Command command, Wording wording)
    {
        var parts = new List<string> { command.Node.Invocation };
        parts.AddRange(Listed(command.Positionals));
        if (command.Definition.AllowsExtraArguments)
        {
            parts.Add($"[{wording.ArgumentsName}...]");
        }

        var hasOptionalFlags = command.HelpFlag is not null;
        foreach (var entry in command.Entries)
        {
            if (entry.Input is Arg || !entry.HoldsValue || entry.IsHidden || command.Waives(entry))
            {
                continue;
            }

            hasOptionalFlags |= !entry.Traits.IsRequired;
            if (entry.Traits.IsRequired)
            {
                parts.Add(entry.Input is Flag ? Mention(entry, wording) : Alternatives(command, entry, wording));
            }
        }

        if (hasOptionalFlags)
        {
            parts.Add($"[{wording.FlagsName}]");
        }

        if (Listed(command.Trailing) is { Length: > 0 } trailing)
        {
            var section = "-- " + string.Join(" ", trailing);
            parts.Add(command.Trailing[0].Traits.IsRequired ? section : $"[{section}]");
        }

        return string.Join(" ", parts.ToArray());
    }

    private static string[] Listed(Entry[] positionals) =>
        Array.ConvertAll(Array.FindAll(positionals, entry => !entry.IsHidden), entry => entry.Input.ToString());

    private static string Mention(Entry flag, Wording wording) =>
        new HelpRow(flag.Input.ToString())
        {
            Value = flag.Traits.Shape.TakesValue ? InputRows.Placeholder(flag, null, wording) : null,
        }.Term(" ");

    private static string Alternatives(Command command, Entry group, Wording wording)
    {
        var listed = Array.FindAll(command.MembersOf(group), member => !member.IsHidden);
        return "(" + string.Join(" | ", Array.ConvertAll(listed, member => Mention(member, wording))) + ")";
    }
}
