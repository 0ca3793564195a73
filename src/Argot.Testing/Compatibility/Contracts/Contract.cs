namespace Argot.Testing.Compatibility;

/// <summary>All of an app that its users' lines depend on, and nothing else. It is what the file holds.</summary>
internal sealed record Contract(string Name, Settings Settings, InputList Globals, CommandContract[] Commands);

/// <summary>A command, or a branch that has aliases. The root's path is empty.</summary>
internal sealed record CommandContract(string Path, Settings Settings, InputList Inputs);

/// <summary>The inputs of a command, or the global ones.</summary>
/// <param name="Flags">The flags, with the members of groups.</param>
/// <param name="Positionals">The positionals, in their order.</param>
/// <param name="Groups">The settings of each group, among which are its flags.</param>
/// <param name="Relations">The rules between inputs, whose first arguments are the labels of those.</param>
internal sealed record InputList(
    InputContract[] Flags,
    InputContract[] Positionals,
    Settings[] Groups,
    NamedRule[] Relations
)
{
    public static string LabelOf(Settings group) => $"({string.Join('|', group.List(Keys.Flags) ?? [])})";
}

/// <summary>A flag or positional. Its label is <c>--name</c>, <c>-n</c> or <c>&lt;name&gt;</c>.</summary>
internal sealed record InputContract(string Label, Settings Settings, TypeContract Type)
{
    public bool IsFlag => Label[0] == '-';

    public string Kind => Settings.Text(Keys.Kind) ?? Kinds.Value;

    /// <summary>Every name of a flag, with its dashes.</summary>
    public string[] Names => [Label, .. Settings.List(Keys.Aliases) ?? []];
}

/// <summary>The type of one value.</summary>
internal sealed record TypeContract(
    Settings Settings,
    NamedRule[] Rules,
    ChoiceContract[] Choices,
    TypeContract[] Union
)
{
    public static TypeContract Text => new(new(), [], [], []);

    public string Name => Settings.Text(Keys.Type) ?? "text";

    /// <summary>The types that a value can end up with: those of a union, or else this one.</summary>
    public TypeContract[] Variants => Union.Length > 0 ? Union : [this];
}

internal sealed record ChoiceContract(string Word, Settings Settings)
{
    /// <summary>Every text that the choice answers to.</summary>
    public string[] Words => [Word, .. Settings.List(Keys.Aliases) ?? [], .. Settings.List(Keys.Member) ?? []];
}

internal sealed record NamedRule(string Name, params string[] Arguments)
{
    public bool Equals(NamedRule? other) => Name == other?.Name && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => HashCode.Combine(Name, Arguments.Length);

    public override string ToString() => string.Join(' ', [Name, .. Arguments]);
}

internal static class Kinds
{
    public const string Value = "value";
    public const string Switch = "switch";
    public const string Counter = "counter";
    public const string List = "list";
    public const string Map = "map";
    public const string NestedMap = "nestedMap";
}
