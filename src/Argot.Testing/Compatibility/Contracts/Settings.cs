using System.Globalization;

namespace Argot.Testing.Compatibility;

/// <summary>The plain keys of one object of the file. A key that has its natural value is absent.</summary>
internal sealed class Settings
{
    private readonly Dictionary<Setting, string[]> values = [];

    public bool Has(Setting key) => values.ContainsKey(key);

    public string[]? List(Setting key) => values.GetValueOrDefault(key);

    public string? Text(Setting key) => List(key)?[0];

    public int? Number(Setting key) => Text(key) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    public bool Differs(Settings other, Setting key) =>
        (List(key), other.List(key)) is ({ } mine, { } theirs)
            ? !mine.SequenceEqual(theirs)
            : Has(key) != other.Has(key);

    public void Mark(Setting key, bool isOn = true) => Set(key, isOn ? [] : (string[]?)null);

    public void Set(Setting key, string? text) => Set(key, text is null ? null : [text]);

    public void Set(Setting key, int number, int natural = 0) =>
        Set(key, number == natural ? null : number.ToString(CultureInfo.InvariantCulture));

    public void Set(Setting key, string[]? texts)
    {
        if (texts is not null)
        {
            values[key] = key.Shape == Shape.Set ? [.. texts.Distinct().Order(StringComparer.Ordinal)] : texts;
        }
    }
}

internal sealed record Setting(string Name, Shape Shape);

/// <summary>How the file writes a setting's value.</summary>
internal enum Shape
{
    /// <summary><c>true</c>.</summary>
    Mark,
    Text,
    Number,

    /// <summary>An array of texts whose order counts.</summary>
    List,

    /// <summary>An array of texts that is kept sorted.</summary>
    Set,
}
