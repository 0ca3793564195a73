namespace Argot;

/// <summary>Describes one flag or positional as a row of help.</summary>
internal static class InputRows
{
    private const int WidestPlaceholder = 28;

    public static HelpRow Of(Command command, Entry entry)
    {
        var (traits, wording) = (entry.Traits, command.App.Words);
        var parser = traits.Shape.Parser;
        var row = new HelpRow(entry.Input is Flag ? NamesOf(entry) : [entry.Input.ToString()])
        {
            Input = entry.Input,
            Description = DescriptionOf(command, entry),
        };
        var display = traits.Shape.TakesValue ? parser.Display(wording) : null;
        var showsType = entry.Input is Flag && traits.Placeholder is null && display?.Length <= WidestPlaceholder;
        if (entry.Input is Flag && traits.Shape.TakesValue)
        {
            row.Value = Placeholder(entry, showsType ? display : null, wording);
        }

        if (traits.Shape.TakesValue)
        {
            AddDetails(row, parser, command.App);
            AddTypeNotes(row, parser, isShown: showsType || row.Details.Count > 0, wording);
        }

        AddNotes(row, command, entry);
        return row;
    }

    public static string? DescriptionOf(Command command, Entry entry) =>
        entry == command.HelpFlag ? command.App.Words.HelpFlag
        : entry == command.VersionFlag ? command.App.Words.VersionFlag
        : entry.Traits.Describe(command.App.Words);

    /// <summary>
    /// What stands for a flag's value. Without a <paramref name="display"/> it is one word, as the usage has it.
    /// </summary>
    public static string Placeholder(Entry flag, string? display, Wording wording)
    {
        var (traits, shape) = (flag.Traits, flag.Traits.Shape);
        var word = traits.Placeholder
            ?? (shape is NestedMapShape ? wording.ValueName : display ?? shape.Parser.Name(wording))
            ?? (traits.Names!.HasLong && shape.Kind != FlagKind.Map ? traits.Name : wording.ValueName);
        return shape.Kind == FlagKind.Map && traits.Placeholder is null ? $"<{wording.KeyName}={word}>"
            : shape.IsSwitchable ? $"[{(traits.TakesOnlyAttached ? "=" : "")}<{word}>]"
            : $"<{word}>";
    }

    /// <summary>The default as a user would type it, or null if there is none to show.</summary>
    public static string? DefaultOf(Entry entry)
    {
        if (entry.IsSecret || entry.Traits.Fallback is not { } fallback)
        {
            return null;
        }

        if (fallback.Member is { } member)
        {
            return member.IsSecret || !member.Traits.Shape.TakesValue
                ? member.ToString()
                : $"{member} {fallback.Display(member.Traits.Shape)}";
        }

        var shown = fallback.Display(entry.Traits.Shape);
        var isNatural =
            fallback.IsConstant
            && entry.Traits.Shape switch
            {
                { IsSwitchable: true } => shown == "false",
                { Kind: FlagKind.Counter } => shown == "0",
                var shape => shape.HasEmptyValue && shown == "",
            };
        return isNatural ? null
            : shown is null ? null
            : string.IsNullOrWhiteSpace(Shown.Escaped(shown, keepLines: false)) ? $"\"{shown}\""
            : Shown.Escaped(shown, keepLines: false);
    }

    /// <summary>
    /// Whether help and completion offer the <c>--no-</c> form: only where leaving the flag out does not say the same.
    /// </summary>
    public static bool OffersNegation(Entry flag) =>
        flag.Traits.IsNegatable
        && flag.Group is null
        && flag.Traits.Names!.HasLong
        && (
            flag.Traits.Negatable == true
            || (flag.Traits.IsNullable && !flag.Traits.TakesOnlyAttached)
            || flag.Traits.IsRequired
            || flag.Traits.Fallback is KeptFallback or { IsConstant: false }
            || DefaultOf(flag) is not null
        );

    public static string DeprecationNote(string advice, Wording wording) =>
        advice.Length == 0 ? wording.DeprecatedNote : $"{wording.DeprecatedNote}: {advice}";

    private static string[] NamesOf(Entry flag)
    {
        var names = new List<string>();
        var shortCount = 0;
        foreach (var name in flag.Traits.Names!.All)
        {
            var dashed = name == flag.Traits.Name && OffersNegation(flag) ? "--[no-]" + name : FlagNames.Dashed(name);
            names.Insert(name.Length == 1 ? shortCount++ : names.Count, dashed);
        }

        return names.ToArray();
    }

    private static void AddDetails(HelpRow row, ValueParser parser, App app)
    {
        var variants = (parser as UnionParser)?.Variants;
        var isExpanded =
            Array.Exists(parser.Choices, choice => choice.Description is not null)
            || (
                variants is not null
                && (app.ExpandsUnions || Array.Exists(variants, variant => variant.Description is not null))
            );
        foreach (var variant in isExpanded ? variants ?? [parser] : [])
        {
            if (variant is { HasBool: true, Description: null } && !app.ExpandsUnions)
            {
                continue;
            }

            if (Array.Exists(variant.Choices, choice => choice.Description is not null))
            {
                Array.ForEach(variant.Choices, choice =>
                    row.Details.Add(new HelpRow(choice.Name) { Description = choice.Description })
                );
                continue;
            }

            var display = variant.Display(app.Words);
            var detail = new HelpRow(variant.Choices.Length > 0 ? display! : $"<{display}>")
            {
                Description = variant.Description,
            };
            detail.Notes.AddRange(variant.Limits(app.Words));
            row.Details.Add(detail);
        }
    }

    /// <summary>Says what the placeholder does not: the choices, the range or the type, and then the rules.</summary>
    private static void AddTypeNotes(HelpRow row, ValueParser parser, bool isShown, Wording wording)
    {
        if (!isShown && parser is ChoiceParser { TakesSeveral: false })
        {
            row.Notes.Add(
                Wording.Fill(
                    wording.ChoicesNote,
                    string.Join(", ", Array.ConvertAll(parser.Choices, choice => choice.Name))
                )
            );
        }
        else if (!isShown && parser is not (TextParser or PathParser) && parser.Display(wording) != wording.TextName)
        {
            row.Notes.Add(parser.ExpectationWithLimits(wording));
            return;
        }

        row.Notes.AddRange(parser.Limits(wording));
        foreach (var variant in row.Details.Count == 0 ? (parser as UnionParser)?.Variants ?? [] : [])
        {
            row.Notes.AddRange(variant.Limits(wording));
        }
    }

    private static void AddNotes(HelpRow row, Command command, Entry entry)
    {
        var (traits, wording) = (entry.Traits, command.App.Words);
        var isFlag = entry.Input is Flag;
        Add(
            isFlag && traits.Shape.Kind is FlagKind.List or FlagKind.Map or FlagKind.Counter
                ? wording.RepeatableNote
                    + (
                        traits.Shape.Separator is { } separator
                            ? ", " + Wording.Fill(wording.SeparatorNote, separator)
                            : ""
                    )
                : null
        );
        Array.ForEach(traits.Rules ?? [], rule => Add(rule.Limit(traits.Shape.Parser, wording)));
        Add(isFlag && entry.HoldsValue && traits.IsRequired ? wording.RequiredNote : null);
        Add(DefaultOf(entry) is { } fallback ? Wording.Fill(wording.DefaultNote, fallback) : null);

        // The footer speaks for the flags that follow the app's own rule.
        Add(
            traits.Variables is not null && VariableNames.Preferred(command, entry) is { } variable
                ? Wording.Fill(wording.VariableNote, variable)
                : null
        );
        Add(traits.Deprecation is { } advice ? DeprecationNote(advice, wording) : null);

        void Add(string? note)
        {
            if (note is not null)
            {
                row.Notes.Add(note);
            }
        }
    }
}
