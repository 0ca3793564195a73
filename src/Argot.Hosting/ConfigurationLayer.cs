using Microsoft.Extensions.Configuration;

namespace Argot;

/// <summary>
/// Gives the unset flags their values from one provider: first from the command's own section, then from each around
/// it.
/// </summary>
internal sealed class ConfigurationLayer(SourceContext context, IConfigurationProvider provider, string? file)
{
    public void Read(string? section, string[] commandWords)
    {
        var keys = Children(section);
        if (
            commandWords is [var word, .. var rest]
            && keys.Find(key => IsNamed(key, word) && Children(key).Count > 0) is { } inner
        )
        {
            keys.Remove(inner);
            Read(inner, rest);
        }

        foreach (var flag in context.Unset)
        {
            switch (
                keys.FindAll(key =>
                    flag.Names.Any(name => (name.Length > 1 || name == flag.Name) && IsNamed(key, name))
                )
            )
            {
                case [var key]:
                    Set(flag, key);
                    break;
                case [var key, var rival, ..]:
                    context.Report(At(key), context.Wording.RivalKey.Replace("{0}", rival), flag);
                    break;
            }
        }
    }

    /// <summary>Whether a key's last part is a name, in kebab, camel, Pascal or snake case.</summary>
    private static bool IsNamed(string key, string name) =>
        string.Equals(Letters(ConfigurationPath.GetSectionKey(key)), Letters(name), StringComparison.OrdinalIgnoreCase);

    private static string Letters(string name) => name.Replace("-", "").Replace("_", "");

    private Source At(string key) => Source.Configuration(key, file);

    private List<string> Children(string? section) =>
        [
            .. provider
                .GetChildKeys([], section)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Select(key => section is null ? key : ConfigurationPath.Combine(section, key)),
        ];

    private void Set(Flag flag, string key)
    {
        var children = Children(key);
        if (provider.TryGet(key, out var value) && !string.IsNullOrEmpty(value))
        {
            context.Set(flag, value, At(key));
        }
        else if (flag.Kind == FlagKind.Map && !IsArrayOfPairs(children))
        {
            children.ForEach(child => SetPairs(flag, child, key));
        }
        else if (flag.Kind is FlagKind.List or FlagKind.Map && children.TrueForAll(IsElement))
        {
            children.ForEach(child =>
                context.Set(flag, provider.TryGet(child, out var item) ? item ?? "" : "", At(key))
            );
        }
        else if (children.Count > 0)
        {
            context.Report(
                At(key),
                flag.Kind == FlagKind.List ? context.Wording.NotAList : context.Wording.NotOneValue,
                flag
            );
        }
    }

    private bool IsElement(string key) =>
        ConfigurationPath.GetSectionKey(key).All(char.IsAsciiDigit) && Children(key).Count == 0;

    // Configuration gives an array the keys 0, 1 and so on, so only its values tell it from a map with such keys.
    private bool IsArrayOfPairs(List<string> keys) =>
        keys.TrueForAll(key => IsElement(key) && provider.TryGet(key, out var pair) && pair?.Contains('=') == true);

    private void SetPairs(Flag flag, string key, string map)
    {
        if (provider.TryGet(key, out var value) && value is not null)
        {
            // The JSON provider writes its booleans with a capital.
            var text = value is "True" or "False" ? value.ToLowerInvariant() : value;
            context.Set(flag, $"{key[(map.Length + 1)..].Replace(':', '.')}={text}", At(map));
        }

        Children(key).ForEach(child => SetPairs(flag, child, map));
    }
}
