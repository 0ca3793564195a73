using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>One value that an input holds: its only one, an item of its list, or an entry of its map.</summary>
internal sealed record Item(ReplicaType Type, object Value, string? Key = null)
{
    public bool IsInUnion { get; init; }

    public string Text => Type.Bare.Format(Value);

    private ChoiceContract? Choice => Array.Find(Type.Contract.Choices, choice => choice.Word == Text);

    /// <summary>Whether its text is free or listed, so that probes find what a narrower type refuses.</summary>
    private bool IsFullyTried =>
        !IsInUnion
        && !Type.Contract.Settings.Has(Keys.Transforms)
        && Array.TrueForAll(Type.Contract.Rules, rule => rule.Name == "oneOf");

    /// <summary>Whether the items of the new version mean what those of the old one did.</summary>
    public static bool AreSame(Item[] was, Item[] now) =>
        was.Concat(now).Any(item => item.Type.Bare.TakesSeveral)
            ? was.All(old => now.Any(old.IsKeptBy)) && now.All(item => was.Any(old => old.IsKeptBy(item)))
            : was.Length == now.Length && was.Zip(now).All(pair => pair.First.IsKeptBy(pair.Second));

    private bool IsKeptBy(Item now) =>
        Key == now.Key
        && (Type.Name, now.Type.Name) switch
        {
            ("text", "text") or ("custom", "custom") => Text == now.Text,
            (_, "custom") => false,
            ("text", _) => Text == now.Text && IsFullyTried && !now.IsInUnion && now.Type.Bare is not PathParser,

            // Text is the widest type. In a union, though, it is where a value lands that its own variant refuses.
            (_, "text") => !now.IsInUnion && IsReadFrom(now.Text),
            ("custom", _) => false,
            ("choice" or "flags", "choice" or "flags") => SharesWord(now) && IsSameChoice(now),
            var (old, name) when old == name => Text == now.Text || (Value is decimal && Value.Equals(now.Value)),
            _ when Type.Bare is NumberParser && now.Type.Bare is NumberParser => IsReadFrom(now.Text),
            _ when Type.Bare is PathParser || now.Type.Bare is PathParser =>
                Type.Bare.Paths == now.Type.Bare.Paths && Text == now.Text && Text != "-",
            _ when IsInUnion && now.IsInUnion => false,
            _ => now.IsReadFrom(Text) && (Type.Bare.Parse(now.Text) is Refusal || IsReadFrom(now.Text)),
        };

    /// <summary>Whether a choice still answers to its word or, if that is gone, goes by one of its aliases.</summary>
    private bool SharesWord(Item now) =>
        now.Type.Bare.Parse(Text) is Refusal ? IsReadFrom(now.Text) : now.IsReadFrom(Text);

    /// <summary>A choice may get a new word, but not that of another choice, nor another value.</summary>
    private bool IsSameChoice(Item now) =>
        !Array.Exists(Type.Contract.Choices, other => other != Choice && other.Word == now.Text)
        && (
            (Choice?.Settings.Text(Keys.Value), now.Choice?.Settings.Text(Keys.Value)) is not ({ } was, { } value)
            || was == value
        );

    private bool IsReadFrom(string text) =>
        Type.Bare.Parse(text) is { } value and not Refusal
        && (Value.Equals(value) || Type.Bare.Format(value) == Text);

    /// <summary>Says what the items are. Where their texts would not show the difference, their types do.</summary>
    public static string Show(Item[] items, bool withTypes) =>
        items.Length == 0 ? "nothing" : string.Join(", ", items.Select(item => item.Show(withTypes)));

    private string Show(bool withType)
    {
        var text = $"'{(Key is null or "" ? "" : Key + "=")}{Text}'";
        var meaning = Choice?.Settings.Text(Keys.Value) is { } value ? $" for {value}" : "";
        return withType ? $"{text} ({(Key == "" ? "nested" : Type.Name)}{meaning})" : text;
    }
}
