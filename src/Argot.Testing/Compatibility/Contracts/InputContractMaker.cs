using Argot.Definition;
using Argot.Export;

namespace Argot.Testing.Compatibility;

/// <summary>Takes from the descriptions of inputs what their contracts hold.</summary>
internal static class InputContractMaker
{
    public static InputList From(InputDescription[] inputs, NamedRule[] relations, Settings app)
    {
        return new(
            [.. OfRole(InputRole.Flag).Select(ContractOf)],
            [
                .. OfRole(InputRole.Positional)
                    .OrderBy(input => input.Settings.Has("AfterDoubleDash"))
                    .Select(ContractOf),
            ],
            [.. OfRole(InputRole.Group).Select(group => GroupOf(group, inputs))],
            relations
        );

        IEnumerable<InputDescription> OfRole(InputRole role) => inputs.Where(input => input.Role == role);

        InputContract ContractOf(InputDescription input)
        {
            var kind = KindOf(input);
            var settings = SettingsOf(input, kind);
            var group = input.Group is null ? null : inputs.TakeWhile(one => one != input).Last(IsGroup);
            if (input.Default is not null)
            {
                SetDefault(settings, input, input.Default.Values);
            }
            else if (group?.Default?.Values is [var member, ..] values && member == input.Label)
            {
                SetDefault(settings, input, [.. values.Skip(1)]);
            }

            SetVariables(settings, input, app);
            var hasOwnType = kind is Kinds.Value or Kinds.List or Kinds.Map;
            return new(input.Label, settings, hasOwnType ? TypeContractMaker.From(input.Value!) : TypeContract.Text);
        }
    }

    public static Settings GroupOf(InputDescription group, IReadOnlyList<InputDescription> inputs)
    {
        var members = inputs.SkipWhile(one => one != group).Skip(1).TakeWhile(one => one.Group is not null).ToArray();
        var isUnseen = group.Default is { Values: null };
        var isSecret = Array.Exists(members, member => member.IsSecret);
        var settings = new Settings();
        settings.Set(Keys.Flags, Array.ConvertAll(members, member => member.Label));
        settings.Mark(Keys.Required, group.IsRequired);
        settings.Mark(isSecret ? Keys.SecretDefault : Keys.ComputedDefault, isUnseen);
        return settings;
    }

    private static bool IsGroup(InputDescription input) => input.Role == InputRole.Group;

    private static string KindOf(InputDescription input) =>
        input.Kind switch
        {
            FlagKind.Switch => Kinds.Switch,
            FlagKind.Counter => Kinds.Counter,
            FlagKind.List => Kinds.List,
            FlagKind.Map => input.Settings.Has("Nested") ? Kinds.NestedMap : Kinds.Map,
            _ => Kinds.Value,
        };

    private static Settings SettingsOf(InputDescription input, string kind)
    {
        var described = input.Settings;
        var settings = ContractMaker.Marks(
            described,
            Keys.AfterDoubleDash,
            Keys.AttachedValue,
            Keys.DashValues,
            Keys.ExpandWildcards,
            Keys.ManyValues,
            Keys.SkipEmpty
        );
        var (min, max) = described.Find("Count").Limits();
        var types = input.Value!.Variants.Append(input.Value);
        var isSwitchable =
            input is { Role: InputRole.Flag, Kind: FlagKind.Switch or FlagKind.Value }
            && types.Any(type => type.Type == "Bool");
        settings.Set(Keys.Kind, kind == Kinds.Value ? null : kind);
        settings.Set(Keys.Aliases, input.Aliases.Count > 0 ? input.Aliases.ToArray() : null);
        settings.Set(Keys.Separator, described.Find("Separator")?.Arguments[0]);
        settings.Set(Keys.MinCount, min);
        settings.Set(Keys.MaxCount, max, natural: int.MaxValue);
        settings.Set(Keys.Checks, described.Concat(types.SelectMany(type => type.Rules)).Count(IsCheck));
        settings.Mark(Keys.Required, input.IsRequired);
        settings.Mark(Keys.NotNegatable, isSwitchable && !described.Has("Negatable"));
        settings.Mark(Keys.Nullable, kind != Kinds.Value && described.Has("Optional"));
        return settings;

        static bool IsCheck(RuleDescription rule) => rule.Name == "Check";
    }

    private static void SetDefault(Settings settings, InputDescription input, IReadOnlyList<string>? values)
    {
        var texts = values?.Select(text => PortableText.Of(text, input.Value)).ToArray();
        if (texts is null || texts.Contains(null))
        {
            settings.Mark(input.IsSecret ? Keys.SecretDefault : Keys.ComputedDefault);
            return;
        }

        string[] known = [.. texts.Select(text => TypeContractMaker.Plain(text!, input.Value!))];
        var isNatural =
            known is [] || (input.Kind == FlagKind.Switch && known is ["false"] && !settings.Has(Keys.Nullable));
        if (known is [] && input.Kind is FlagKind.Switch or FlagKind.Counter)
        {
            settings.Mark(Keys.Nullable);
        }

        if (!isNatural)
        {
            settings.Set(Keys.Default, input.Kind == FlagKind.Map ? [.. known.Order(StringComparer.Ordinal)] : known);
        }
    }

    private static void SetVariables(Settings settings, InputDescription input, Settings app)
    {
        settings.Set(Keys.Env, input.Settings.Find("Env")?.Arguments[0]);
        var inherited = app.List(Keys.EnvPrefixes) ?? [VariableSettings.DefaultStem];
        if (input.Settings.Find("EnvPrefix")?.Arguments is { } own && !own.SequenceEqual(inherited))
        {
            settings.Set(Keys.EnvPrefixes, own.ToArray());
        }
    }
}
