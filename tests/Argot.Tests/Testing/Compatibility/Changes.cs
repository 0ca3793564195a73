namespace Argot.Tests.Testing.Compatibility;

/// <summary>Makes one random change to a sketch. Each kind says whether it is harmless for certain.</summary>
internal sealed class Changes(Sketch sketch, Random random)
{
    public static readonly string[] FlagNames =
    [
        "a", "b", "f", "v", "V", "5", "ab", "-ab", "all", "force", "no-force", "dry-run", "dryrun", "FORCE", "out",
        "-out",
    ];

    public static readonly string[] CommandWords = ["add", "list", "fast", "add all", "list all", "help"];
    public static readonly string[] ChoiceWords = ["fast", "Fast", "slow", "auto", "on", "1", "add"];
    public static readonly string[] Values =
    [
        "0", "1", "2", "5", "10", "-5", "300", "1.5", "a", "abc", "5s", "true",
        .. ChoiceWords,
    ];

    private static readonly string[] TypeNames =
    [
        "text", "text", "text", "byte", "int", "int", "long", "double", "bool", "duration", "choice", "choice",
        "choice|text", "choice|bool", "int|text", "bool|text",
    ];

    private readonly CommandSketch command = sketch.Commands[random.Next(sketch.Commands.Count)];

    private IEnumerable<InputSketch> Inputs => command.Inputs.Concat(sketch.Globals);

    /// <summary>Whether a name that nobody has used yet can still take the place of something.</summary>
    private bool AreNamesScarce =>
        sketch.Settings.Overlaps(["SlashFlags", "SingleDashNames"])
        || sketch.Commands.Exists(one => one.Settings.Contains("CollectUnknownFlags"));

    public (string Name, bool IsHarmless) Apply(bool grows = false)
    {
        Func<bool>[] growing = [AddFlag, AddFlag, AddFlag, AddPositional, AddCommand, AddRelation, AddName];
        Func<bool>[] all =
        [
            .. growing,
            RemoveInput, RemoveName, RenameInput, Reorder, SwapPositionals, MoveToGlobals, MoveFromGlobals, ChangeKind,
            ChangeType, WidenType, ChangeRange, ToggleRule, ToggleRule, AddChoice, RemoveChoice, RenameChoice,
            ChangeDefault, ChangeDefault, ToggleRequired, ToggleRequired, ToggleModifier, ToggleModifier,
            ChangeHelpText, ChangeSeparator, ChangeCount, ChangeVariable, ChangeOwnPrefixes, ToggleGrouped,
            RemoveRelation, RemoveCommand, RenameCommand, ToggleAlias, ToggleDefaultCommand, ToggleCommandSetting,
            ToggleAppSetting, ToggleAppSetting, ChangeDelimiters, ChangePrefixes,
        ];
        var change = Pick(grows ? growing : all);
        return (change.Method.Name, change());
    }

    /// <summary>Adds the item or takes it out, and says whether it is now gone.</summary>
    private static bool Toggle<T>(ICollection<T> items, T item)
    {
        var isGone = items.Remove(item);
        if (!isGone)
        {
            items.Add(item);
        }

        return isGone;
    }

    private T Pick<T>(IEnumerable<T> items) =>
        items.ToArray() is [_, ..] all
            ? all[random.Next(all.Length)]
            : throw new InvalidOperationException("None fits.");

    private InputSketch AnyFlag() => Pick(Inputs.Where(input => input.IsFlag));

    private TypeSketch AnyChoice() => Pick(Inputs.Where(input => input.Type.Name.StartsWith('c'))).Type;

    private TypeSketch NewType() =>
        new()
        {
            Name = Pick(TypeNames),
            Choices =
            [
                .. ChoiceWords.OrderBy(_ => random.Next()).Take(3).Select(word => new ChoiceSketch(word, [word])),
            ],
        };

    private bool AddFlag()
    {
        var isFresh = random.Next(4) == 0;
        var flag = new InputSketch
        {
            Id = ++sketch.LastId,
            IsFlag = true,
            Type = NewType(),
        };
        flag.Names.Add(isFresh ? $"new{flag.Id}" : Pick(FlagNames));
        flag.Kind = Pick([FlagKind.Value, FlagKind.Switch, .. Enum.GetValues<FlagKind>()]);
        (random.Next(5) == 0 ? sketch.Globals : command.Inputs).Add(flag);
        return isFresh && !AreNamesScarce;
    }

    private bool AddPositional()
    {
        var input = new InputSketch
        {
            Id = ++sketch.LastId,
            Names = [$"p{sketch.LastId}"],
            Type = NewType(),
        };
        input.Kind = random.Next(4) == 0 ? FlagKind.List : FlagKind.Value;
        input.Settings.UnionWith(
            Pick<string[]>([
                [],
                [],
                ["Required"],
                ["Required"],
                ["AfterDoubleDash"],
            ])
        );
        command.Inputs.Insert(random.Next(3) == 0 ? 0 : command.Inputs.Count, input);
        return false;
    }

    private bool RemoveInput()
    {
        var input = Pick(Inputs);
        _ = command.Inputs.Remove(input) || sketch.Globals.Remove(input);
        return false;
    }

    private bool AddName()
    {
        AnyFlag().Names.Add(Pick(FlagNames));
        return false;
    }

    private bool RemoveName()
    {
        var names = Pick(Inputs.Where(input => input.Names.Count > 1)).Names;
        names.Remove(Pick(names));
        return false;
    }

    private bool RenameInput()
    {
        var input = Pick(Inputs);
        var hadLongName = input.Names.Exists(name => name.Length > 1);
        input.Names = [$"new{++sketch.LastId}", .. input.IsFlag ? input.Names : []];
        return !input.IsFlag || (hadLongName && !AreNamesScarce);
    }

    private bool Reorder()
    {
        command.Inputs = [.. command.Inputs.OrderBy(input => input.IsFlag ? random.Next() : 0)];
        sketch.Commands.Reverse();
        command.Inputs.ForEach(input => input.Type.Choices.Reverse());
        return true;
    }

    private bool SwapPositionals()
    {
        command.Inputs.Reverse();
        return false;
    }

    private bool MoveToGlobals()
    {
        var flag = Pick(command.Inputs.Where(input => input.IsFlag && !input.Settings.Contains("Grouped")));
        sketch.Commands.ForEach(one => one.Inputs.RemoveAll(input => input.Id == flag.Id));
        sketch.Globals.Add(flag);
        return sketch.Commands.Count == 1
            && command.Path == ""
            && command.Settings.Count + command.Relations.Count == 0;
    }

    private bool MoveFromGlobals()
    {
        var flag = Pick(sketch.Globals);
        sketch.Globals.Remove(flag);
        sketch.Commands.ForEach(one => one.Inputs.Add(flag));
        return false;
    }

    private bool ChangeKind()
    {
        var input = Pick(Inputs);
        input.Kind = Pick(input.IsFlag ? Enum.GetValues<FlagKind>() : [FlagKind.Value, FlagKind.List]);
        return false;
    }

    private bool ChangeType()
    {
        var input = Pick(Inputs);
        input.Type.Name = Pick(TypeNames);
        return false;
    }

    private bool WidenType()
    {
        var type = Pick(Inputs.Where(input => input.Type.Name is "byte" or "int")).Type;
        type.Name = Pick(["long", "double"]);
        return true;
    }

    private bool ChangeRange()
    {
        var type = Pick(
            Inputs.Where(input => input.Type.Name is "byte" or "int" or "long" or "double" or "int|text")
        ).Type;
        var old = type.Range;
        type.Range = Pick<int[]?>([null, [0, 5], [1, 5], [1, 10], [-10, 300], [10, 10]]);
        var isWider = type.Range is null || (old is not null && type.Range[0] <= old[0] && type.Range[1] >= old[1]);
        return isWider && type.Name is not ("int|text" or "byte");
    }

    private bool ToggleRule()
    {
        var type = Pick(Inputs).Type;
        var isText = type.Name.EndsWith("text", StringComparison.Ordinal);
        var rule = Pick<string>(
            isText ? ["Trim", "Lower", "Short", "Long", "StartsWith", "Letters"] : ["Even", "Fifth", "Positive"]
        );
        return Toggle(type.Rules, rule) && rule is not ("Trim" or "Lower") && !type.Name.Contains('|');
    }

    private bool AddChoice()
    {
        var type = AnyChoice();
        var word = random.Next(3) == 0 ? $"new{++sketch.LastId}" : Pick(ChoiceWords);
        type.Choices.Add(new($"{word}{++sketch.LastId}", [word]));
        return word[0] == 'n' && type.Name == "choice";
    }

    private bool RemoveChoice()
    {
        var choices = AnyChoice().Choices;
        var choice = Pick(choices);
        _ = choice.Words.Count > 1 ? choice.Words.Remove(Pick(choice.Words)) : choices.Remove(choice);
        return false;
    }

    private bool RenameChoice()
    {
        var type = AnyChoice();
        Pick(type.Choices).Words.Insert(0, $"new{++sketch.LastId}");
        return type.Name == "choice";
    }

    private bool ChangeDefault()
    {
        var input = Pick(Inputs);
        var wasRequired = input.Settings.Remove("Required");
        input.Default = random.Next(5) == 0 ? null : Pick(Values);
        return wasRequired && input.IsFlag && !sketch.Globals.Contains(input);
    }

    private bool ToggleRequired()
    {
        var input = Pick(Inputs);
        return Toggle(input.Settings, "Required");
    }

    private bool ToggleModifier()
    {
        var input = Pick(Inputs);
        string[] modifiers = ["AttachedValue", "DashValues", "ManyValues", "NoEnv", "NotNegatable", "SkipEmpty"];
        Toggle(input.Settings, input.IsFlag ? Pick(modifiers) : "AfterDoubleDash");
        return false;
    }

    private bool ChangeHelpText()
    {
        Toggle(command.Settings, Pick(["Hidden", "Described"]));
        Toggle(Pick(Inputs).Settings, Pick(["Hidden", "Deprecated", "Described"]));
        return true;
    }

    private bool ChangeSeparator()
    {
        Pick(Inputs.Where(input => input is { IsFlag: true, Kind: FlagKind.List })).Separator = Pick([null, ",", ";"]);
        return false;
    }

    private bool ChangeCount()
    {
        var input = Pick(Inputs.Where(input => input.Kind is FlagKind.List or FlagKind.Counter or FlagKind.Map));
        input.Count = Pick<int[]?>([null, [0, 1], [0, 2], [1, 2], [2, 3]]);
        return input.Count is null && !input.Settings.Contains("ManyValues");
    }

    private bool ChangeVariable()
    {
        AnyFlag().Variable = Pick([null, "ONE", "TWO", "CLI_PARAM_FORCE"]);
        return false;
    }

    private bool ChangeOwnPrefixes()
    {
        AnyFlag().Prefixes = Pick<string[]?>([null, ["APP"], ["APP", "CLI_PARAM"], ["CLI_PARAM", "APP"]]);
        return false;
    }

    private bool ToggleGrouped()
    {
        var flags = command.Inputs.Where(input => input is { IsFlag: true, Kind: FlagKind.Value or FlagKind.Switch });
        Toggle(Pick(flags).Settings, "Grouped");
        return false;
    }

    private bool AddRelation()
    {
        var kind = Pick(["Requires", "ConflictsWith", "RequiredIf", "AtLeastOne"]);
        command.Relations.Add(new(kind, Pick(command.Inputs).Id, Pick(Inputs).Id, Pick(Values)));
        return false;
    }

    private bool RemoveRelation() => command.Relations.Remove(Pick(command.Relations));

    private bool AddCommand()
    {
        var path = random.Next(4) == 0 ? $"new{sketch.LastId}" : Pick(CommandWords);
        sketch.Commands.Add(new() { Id = ++sketch.LastId, Path = path });
        return path[0] == 'n' && !sketch.Commands.Exists(one => one.Path == "" || one.Aliases.Contains(""));
    }

    private bool RemoveCommand()
    {
        sketch.Commands.Remove(Pick(sketch.Commands.Skip(1)));
        return false;
    }

    private bool RenameCommand()
    {
        var renamed = Pick(sketch.Commands.Where(one => one.Path != ""));
        var keepsName = random.Next(3) > 0;
        renamed.Aliases.AddRange(keepsName ? [renamed.Path] : []);
        renamed.Path = $"new{++sketch.LastId}";
        return keepsName && !sketch.Commands.Exists(one => one.Path == "" || one.Aliases.Contains(""));
    }

    private bool ToggleAlias()
    {
        Toggle(command.Aliases, Pick(CommandWords));
        return false;
    }

    private bool ToggleDefaultCommand()
    {
        sketch.Commands.ForEach(one => _ = one != command && one.Aliases.Remove(""));
        Toggle(command.Aliases, "");
        return false;
    }

    private bool ToggleCommandSetting()
    {
        string[] settings =
        [
            "AllowExtraArguments", "CollectUnknownFlags", "GroupRequired", "HelpWhenEmpty", "NoHelp", "Standalone",
        ];
        Toggle(command.Settings, Pick(settings));
        return false;
    }

    private bool ToggleAppSetting()
    {
        string[] settings =
        [
            "AllowSwitchValues", "AllowUnknownEnv", "HelpFlag", "HelpWhenEmpty", "IgnoreFlagCase", "NoEnv",
            "NoHelpCommand", "RefuseRepeats", "ResponseFiles", "SingleDashNames", "SlashFlags", "Version",
        ];
        var setting = Pick(settings);
        return Toggle(sketch.Settings, setting) && setting == "RefuseRepeats";
    }

    private bool ChangeDelimiters()
    {
        sketch.Delimiters = Pick(["=:.", "=", ":", "=,"]);
        return false;
    }

    private bool ChangePrefixes()
    {
        sketch.Prefixes = Pick<string[]>([
            ["CLI_PARAM"],
            ["APP"],
            ["APP", "CLI_PARAM"],
            ["CLI_PARAM", "APP"],
        ]);
        return false;
    }
}
