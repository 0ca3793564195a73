namespace Argot;

/// <summary>Refuses a command whose inputs cannot work together.</summary>
internal static class DefinitionChecks
{
    public static void Check(Command command)
    {
        foreach (var entry in command.Entries)
        {
            if (FaultOf(command, entry) is { } fault)
            {
                throw Invalid(command, entry, fault);
            }
        }

        CheckFlagNames(command);
        CheckOrder(command, command.Positionals);
        CheckOrder(command, command.Trailing);
    }

    private static string? FaultOf(Command command, Entry entry)
    {
        var traits = entry.Traits;
        if (traits.MarkedRequired && traits.Fallback is not null)
        {
            return "it is required and has a default; drop one of the two";
        }

        if (entry.Group is not null && (traits.MarkedRequired || traits.Fallback is not null))
        {
            return "a member of a group can be neither required nor have a default; say so of the group";
        }

        return entry.Input switch
        {
            Arg => PositionalFault(command, entry),
            FlagGroup => GroupFault(traits),
            FlagSet
                when traits.MarkedRequired
                    || traits.IsSecret
                    || traits.IsHidden
                    || traits.Deprecation is not null
                    || traits.Prompt is not null => "a set takes no modifiers; put them on its inputs",
            _ => null,
        };
    }

    private static string? PositionalFault(Command command, Entry entry)
    {
        for (var i = 0; i < entry.Index; i++)
        {
            if (command.Entries[i].Input is Arg other && Names.Camel(other.Name) == Names.Camel(entry.Traits.Name))
            {
                return "two positionals share this name; rename one";
            }
        }

        return entry.IsGlobal ? "only flags can be global" : null;
    }

    private static string? GroupFault(Traits group)
    {
        var namesMember = group.Fallback?.Member is null;
        foreach (var member in group.Members!)
        {
            namesMember |= member == group.Fallback?.Member;
        }

        return group.Members.Length == 0 ? "a group needs at least one case"
            : namesMember ? null
            : $"its default names '{group.Fallback!.Member}', which is not one of its cases";
    }

    private static void CheckFlagNames(Command command)
    {
        var flags = command.Table.Flags;
        for (var i = 0; i < flags.Length; i++)
        {
            var names = flags[i].Traits.Names!;
            for (var name = 0; name < names.Keys.Length; name++)
            {
                if (names.All[name].Length > 1 && command.App.HasCustomDelimiterIn(names.All[name]))
                {
                    throw Invalid(command, flags[i], "a name cannot hold one of the app's delimiters");
                }

                for (var other = i; other < flags.Length; other++)
                {
                    var keys = flags[other].Traits.Names!.Keys;
                    for (var key = other == i ? name + 1 : 0; key < keys.Length; key++)
                    {
                        if (keys[key] == names.Keys[name])
                        {
                            throw Invalid(command, flags[i], Clash(command, names.All[name], flags[other]));
                        }
                    }
                }
            }
        }
    }

    private static string Clash(Command command, string name, Entry other)
    {
        var dashed = FlagNames.Dashed(name);
        return other == command.HelpFlag
                ? $"'{dashed}' belongs to the help flag; rename it, or move help with HelpFlag or NoHelp"
            : other == command.VersionFlag
                ? $"'{dashed}' belongs to the version flag; rename it, or call Version with flag: false"
            : $"the name '{dashed}' is also a name of '{other.Input}'; rename one";
    }

    private static void CheckOrder(Command command, Entry[] section)
    {
        for (var i = 1; i < section.Length; i++)
        {
            var before = section[i - 1];
            if (before.Traits.Shape.Kind == FlagKind.List)
            {
                throw Invalid(
                    command,
                    section[i],
                    $"it follows the spread '{before.Input}', and a spread must come last"
                );
            }

            if (section[i].Traits.IsRequired && !before.Traits.IsRequired)
            {
                throw Invalid(
                    command,
                    section[i],
                    $"it follows the optional '{before.Input}', and required positionals must come first"
                );
            }
        }
    }

    private static DefinitionException Invalid(Command command, Entry entry, string rule)
    {
        var kind = entry.Input switch
        {
            Flag => "Flag",
            Arg => "Positional",
            FlagGroup => "Group",
            _ => "Set",
        };
        var place = command.Node.IsRoot ? "" : $" of command '{command.Node.Path}'";
        return new DefinitionException($"{kind} '{entry.Input}'{place}", rule);
    }
}
