using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Argot;

/// <summary>
/// The value of a nested map flag, such as <c>--db.auth.user admin</c>. Each key, spelled as it was given, holds
/// text, a boolean or another map.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "Map is the grammar's word for it.")]
public sealed class NestedMap : IReadOnlyDictionary<string, Union<string, bool, NestedMap>>
{
    private readonly Dictionary<string, Union<string, bool, NestedMap>> entries = [];

    internal NestedMap() { }

    /// <summary>The number of keys at this level.</summary>
    public int Count => entries.Count;

    /// <summary>The keys at this level, in the order of their first mention.</summary>
    public IEnumerable<string> Keys => entries.Keys;

    /// <summary>The values at this level.</summary>
    public IEnumerable<Union<string, bool, NestedMap>> Values => entries.Values;

    /// <summary>The value of a key at this level.</summary>
    public Union<string, bool, NestedMap> this[string key] => entries[key];

    /// <summary>
    /// The value at a dotted path, such as <c>auth.user</c>, or null if there is none. It also finds keys that have
    /// dots of their own, as those from a configuration file may.
    /// </summary>
    public Union<string, bool, NestedMap>? Find(string path)
    {
        for (var dot = path.IndexOf('.'); dot >= 0; dot = path.IndexOf('.', dot + 1))
        {
            if ((entries.GetValueOrDefault(path[..dot])?.Value as NestedMap)?.Find(path[(dot + 1)..]) is { } found)
            {
                return found;
            }
        }

        return entries.GetValueOrDefault(path);
    }

    /// <inheritdoc/>
    public bool ContainsKey(string key) => entries.ContainsKey(key);

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out Union<string, bool, NestedMap> value) =>
        entries.TryGetValue(key, out value);

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, Union<string, bool, NestedMap>>> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>All values with their paths: <c>auth.user=admin, debug=true</c>.</summary>
    public override string ToString() => string.Join(", ", Pairs(""));

    /// <summary>
    /// Sets a value. If the path, or a part of it, would be both a value and a parent, returns that path.
    /// </summary>
    internal string? Set(string[] parts, Union<string, bool, NestedMap> value)
    {
        var map = this;
        for (var i = 0; i < parts.Length; i++)
        {
            var isLast = i == parts.Length - 1;
            if (map.entries.TryGetValue(parts[i], out var held) && held.Value is NestedMap == isLast)
            {
                return string.Join('.', parts, 0, i + 1);
            }

            var next = map.entries[parts[i]] = isLast ? value : held ?? new NestedMap();
            map = next.Value as NestedMap ?? map;
        }

        return null;
    }

    internal IEnumerable<string> Pairs(string prefix) =>
        entries.SelectMany(pair =>
            pair.Value.Match(
                text => [$"{prefix}{pair.Key}={text}"],
                flag => [$"{prefix}{pair.Key}={(flag ? "true" : "false")}"],
                map => map.Pairs($"{prefix}{pair.Key}.")
            )
        );
}
