namespace Argot;

/// <summary>
/// Finds a command's flags by name. It scans: a command has few flags, and a scan needs no dictionary to be built
/// at start-up and no string to be cut out of the token.
/// </summary>
internal sealed class FlagTable(Entry[] flags, bool ignoresCase)
{
    public readonly Entry[] Flags = flags;

    public Entry? FindShort(char name)
    {
        foreach (var flag in Flags)
        {
            foreach (var key in flag.Traits.Names!.Keys)
            {
                if (key.Length == 1 && key[0] == name)
                {
                    return flag;
                }
            }
        }

        return null;
    }

    /// <summary>The flag that a stretch of the token names after two dashes, directly or as its negation.</summary>
    public Entry? FindLong(string token, int start, int end, out bool isNegated)
    {
        isNegated = false;
        foreach (var flag in Flags)
        {
            var names = flag.Traits.Names!;
            foreach (var key in names.Keys)
            {
                if ((key.Length > 1 || !names.HasLong) && Names.Spells(key, token, start, end))
                {
                    return flag;
                }
            }
        }

        var negated = FindNegated(token, start, end);
        isNegated = negated is not null;
        return negated ?? (ignoresCase ? FindInAnyCase(token[start..end], out isNegated) : null);
    }

    /// <summary>The flag with this long name in some letter case, unless several have.</summary>
    private Entry? FindInAnyCase(string name, out bool isNegated)
    {
        var letters = Names.Camel(name);
        var named = Array.FindAll(Flags, flag => HasLongName(flag, ""));
        var found =
            named.Length > 0 ? named : Array.FindAll(Flags, flag => flag.Traits.IsNegatable && HasLongName(flag, "no"));
        isNegated = named.Length == 0 && found.Length == 1;
        return found is [var only] ? only : null;

        bool HasLongName(Entry flag, string prefix) =>
            Array.Exists(flag.Traits.Names!.Keys, key =>
                key.Length > 1 && Names.SameIgnoringCase(prefix + key, letters)
            );
    }

    private Entry? FindNegated(string token, int start, int end)
    {
        var rest = start + 2;
        if (rest >= end || token[start] != 'n' || token[start + 1] != 'o')
        {
            return null;
        }

        // The letter as typed comes first, so that --no-v and --no-V reach different switches.
        if (
            (end == rest + 1 ? char.IsUpper(token[rest]) : end == rest + 2 && token[rest] == '-')
            && FindShort(token[end - 1]) is { Traits.IsNegatable: true } exact
        )
        {
            return exact;
        }

        foreach (var flag in Flags)
        {
            foreach (var key in flag.Traits.Names!.Keys)
            {
                if (flag.Traits.IsNegatable && Names.Spells(key, token, rest, end, raiseKey: true))
                {
                    return flag;
                }
            }
        }

        return null;
    }
}
