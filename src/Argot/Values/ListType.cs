using Argot.Collections;

namespace Argot.Values;

/// <summary>A list flag or a spread.</summary>
internal abstract class ListType(ValueParser parser, string? separator) : InputType(parser, FlagKind.List)
{
    private Func<string, string[]>? expand;

    public override string? Separator { get; } =
        separator is "" ? throw new DefinitionException("A list", "its separator cannot be empty") : separator;

    public bool SkipsEmpty { get; private set; }

    public bool Expands { get; private set; }

    /// <summary>Whether each token is one item as it stands, so that a spread can copy its tokens in one go.</summary>
    public bool KeepsTokens => expand is null && Parser.KeepsText;

    /// <summary>The same list, in which each item stands for those that a function makes of it, if any.</summary>
    public ListType Expanding(Func<string, string[]>? items)
    {
        var copy = (ListType)MemberwiseClone();
        (copy.expand, copy.Expands) = (items, true);
        return copy;
    }

    /// <summary>The same list, whose separated items are trimmed, and dropped if that leaves nothing.</summary>
    public ListType SkippingEmpty()
    {
        var copy = (ListType)MemberwiseClone();
        copy.SkipsEmpty = true;
        return copy;
    }

    /// <summary>The items of one mention.</summary>
    public string[] ItemsOf(string text) =>
        Separator is null
            ? [text]
            : text.Split(
                Separator,
                SkipsEmpty ? StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries : default
            );

    public override object Add(object? gathered, string text)
    {
        var items = (GrowingArray<object?>?)gathered ?? new();
        if (Separator is null && expand is null)
        {
            return Add(items, text) ?? (object)items;
        }

        foreach (var part in ItemsOf(text))
        {
            foreach (var item in expand?.Invoke(part) ?? [part])
            {
                if (Add(items, item) is { } refusal)
                {
                    return refusal;
                }
            }
        }

        return items;
    }

    /// <summary>Adds one item as it stands: it is neither split nor expanded.</summary>
    public object AddItem(object? gathered, string text)
    {
        var items = (GrowingArray<object?>?)gathered ?? new();
        return Add(items, text) ?? (object)items;
    }

    public override string Format(object value)
    {
        var items = new List<string>();
        foreach (var item in (Array)value)
        {
            items.Add(item is null ? "" : Parser.Format(item));
        }

        return string.Join(Separator ?? ", ", items.ToArray());
    }

    private Refusal? Add(GrowingArray<object?> items, string text)
    {
        var item = Parser.Parse(text);
        if (item is not Refusal)
        {
            items.Add(item);
        }

        return item as Refusal;
    }
}

internal sealed class ListType<T>(ValueParser parser, string? separator) : ListType(parser, separator)
{
    public override object Finish(object? gathered)
    {
        if (gathered is Array whole)
        {
            return whole;
        }

        var items = (GrowingArray<object?>?)gathered;
        var values = new T[items?.Count ?? 0];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = (T)items![i]!;
        }

        return values;
    }
}
