using System.Collections;
using Argot.Definition;
using Argot.Text;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>A flag or positional of a replica.</summary>
internal sealed class ReplicaInput
{
    /// <summary>Its type without rules or a separator, which reads what the author wrote.</summary>
    private readonly InputType bare;

    public ReplicaInput(InputContract contract, Settings? group)
    {
        (Contract, Group) = (contract, group);
        Type = contract.Kind switch
        {
            Kinds.Switch => ReplicaType.Named("bool"),
            Kinds.Counter => ReplicaType.Named("int"),
            _ => new ReplicaType(contract.Type),
        };
        bare = InputTypeOf(Type.Bare, null);
        Default = Settings.List(Keys.Default) is { } texts ? Read(texts) : null;
        var definition = Define();
        Handle = contract.IsFlag ? new Flag<object?>(definition) : new Arg<object?>(definition);
    }

    public InputContract Contract { get; }

    public Settings Settings => Contract.Settings;

    /// <summary>The settings of the group that it is a member of.</summary>
    public Settings? Group { get; }

    public ReplicaType Type { get; }

    public Input Handle { get; }

    /// <summary>The default that the contract spells out.</summary>
    public object? Default { get; }

    /// <summary>What it holds when it is not given and has no default.</summary>
    public object? Empty =>
        Settings.Has(Keys.Nullable) || (Group is not null && Contract.Kind != Kinds.Switch) ? null : bare.Finish(null);

    public static bool HasUnseenDefault(Settings settings) =>
        settings.Has(Keys.ComputedDefault) || settings.Has(Keys.SecretDefault);

    /// <summary>The texts in a value that a relation names.</summary>
    public string[] Split(string text) =>
        Contract.Kind == Kinds.List ? text.Split(Settings.Text(Keys.Separator) ?? ", ") : [text];

    public object? Read(string text) => text == SafeText.Mask ? new Unread([]) : Read(Split(text));

    /// <summary>The single values in one of its values.</summary>
    public Item[] ItemsOf(object? value) =>
        value switch
        {
            null => [],
            Unread unread => [.. unread.Texts.Select(text => new Item(ReplicaType.Named("custom"), text))],
            NestedMap map => [.. map.Pairs("").Order(StringComparer.Ordinal).Select(pair => new Item(Type, pair, ""))],
            Array items => [.. items.Cast<object>().SelectMany(item => Type.ItemsOf(item, null))],
            IDictionary map =>
            [
                .. map
                    .Keys.Cast<string>()
                    .Order(StringComparer.Ordinal)
                    .SelectMany(key => Type.ItemsOf(map[key]!, key)),
            ],
            _ => [.. Type.ItemsOf(value, null)],
        };

    private object? Read(string[] texts)
    {
        object? gathered = null;
        foreach (var text in texts)
        {
            gathered = bare.Add(gathered, text);
            if (gathered is Refusal)
            {
                return text == "" && Type.Bare.TakesSeveral ? "" : new Unread(texts);
            }
        }

        return bare.Finish(gathered);
    }

    private InputType InputTypeOf(ValueParser parser, string? separator) =>
        (Contract.Kind, Contract.IsFlag) switch
        {
            (Kinds.Value, _) or (Kinds.Switch, true) => new InputType(parser, isPositional: !Contract.IsFlag),
            (Kinds.List, _) when Settings.Has(Keys.SkipEmpty) => new ListType<object>(
                parser,
                separator
            ).SkippingEmpty(),
            (Kinds.List, _) => new ListType<object>(parser, separator),
            (Kinds.Counter, true) => new CounterType(),
            (Kinds.Map, true) => new FlatMapType<object>(parser),
            (Kinds.NestedMap, true) => new NestedMapType(),
            _ => throw new InvalidDataException($"'{Contract.Label}' cannot have the kind \"{Contract.Kind}\""),
        };

    private InputDefinition Define()
    {
        var type = InputTypeOf(Type.Parser, Settings.Text(Keys.Separator));
        var (min, max) = (Settings.Number(Keys.MinCount), Settings.Number(Keys.MaxCount));
        var isCounted = min is not null || max is not null;
        if (
            (isCounted && type.Kind is FlagKind.Value or FlagKind.Switch)
            || (Settings.Has(Keys.ManyValues) && type.Kind != FlagKind.List)
        )
        {
            throw new InvalidDataException($"'{Contract.Label}' has a key that its kind cannot have");
        }

        var names = Contract.IsFlag ? new FlagNames(string.Join(' ', Contract.Names)) : null;
        var stems = Settings.List(Keys.EnvPrefixes);
        var isRequired = Settings.Has(Keys.Required);
        return new(names?.Canonical ?? Contract.Label[1..^1], type)
        {
            Names = names,
            MarkedRequired = isRequired,
            IsNullable = type.HasEmptyValue ? Settings.Has(Keys.Nullable) : !isRequired,
            Default = Group is null ? DefaultValueOf() : null,
            Rules = isCounted ? [new CountRule(min ?? 0, max ?? int.MaxValue, type.Kind == FlagKind.Counter)] : null,
            Negatable = !Settings.Has(Keys.NotNegatable),
            TakesDashValues = Settings.Has(Keys.DashValues),
            TakesOnlyAttached = Settings.Has(Keys.AttachedValue),
            TakesManyValues = Settings.Has(Keys.ManyValues),
            IsAfterDoubleDash = Settings.Has(Keys.AfterDoubleDash),
            Variables =
                stems is null && !Settings.Has(Keys.Env)
                    ? null
                    : new(stems is null ? null : stems.Length > 0, stems, Settings.Text(Keys.Env)),
        };
    }

    private DefaultValue? DefaultValueOf()
    {
        if (HasUnseenDefault(Settings))
        {
            return new(new Unread([]));
        }

        return Default is null ? null : new(Default);
    }
}

/// <summary>A value that the author's code made, and that no user could type.</summary>
internal sealed record Unread(string[] Texts);
