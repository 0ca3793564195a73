using System.Text.Json.Nodes;
using Argot.Export;
using static Argot.Export.Json;

namespace Argot.Configuration;

/// <summary>
/// Writes the JSON Schema of an app's files, in draft 7, which editors know best. A key's usual spelling is a property,
/// which they offer, and its other spellings are a pattern.
/// </summary>
internal static class ConfigSchema
{
    /// <summary>Keys for someone else, as <c>$schema</c> is, and paths such as <c>release:publish</c>.</summary>
    private const string Unchecked = "^[$_#/@]|:";

    /// <summary>How many tables deep the values of a dictionary are checked.</summary>
    private const int CheckedTables = 2;

    public static string Write(AppDescription app)
    {
        var head = Object(("$schema", "http://json-schema.org/draft-07/schema#"), ("title", app.Name));
        return Indented(Section(head, app, app.Commands[0], "#"));
    }

    // The pointer leads to the section itself. It is null where that is one of several schemas for its key.
    private static JsonObject Section(JsonObject head, AppDescription app, CommandDescription command, string? pointer)
    {
        var flags = Below(app, command).SelectMany(one => one.Inputs).Where(IsKey).ToList();
        var offered = flags.ConvertAll(flag => (flag.Name, Schema: Value(flag)));
        var spelled = offered
            .Concat(flags.SelectMany(OtherKeys))
            .Select(key => (key.Name, Schema: Checks(key.Schema)))
            .ToList();
        foreach (var child in Subcommands(app, command))
        {
            var name = DescriptionLookup.LastWordOf(child.Path);
            var inner = pointer is null || flags.Exists(flag => flag.Name == name)
                ? null
                : $"{pointer}/properties/{Uri.EscapeDataString(name.Replace("~", "~0").Replace("/", "~1"))}";
            var section = Section([], app, child, inner);
            offered.Add((name, section));
            spelled.Add((name, inner is null ? Checks(section) : Object(("$ref", inner))));
        }

        var patterns = spelled.Select(key => ($"^{Spellings(key.Name)}$", key.Schema));
        return Extend(
            head,
            ("description", command.Description),
            ("type", "object"),
            ("properties", Merged(offered)),
            ("patternProperties", Merged([.. patterns, (Unchecked, [])])),
            ("additionalProperties", false)
        );
    }

    private static IEnumerable<CommandDescription> Subcommands(AppDescription app, CommandDescription command) =>
        app.SubcommandsOf(command).Where(child => !child.IsHidden && !child.Settings.Has("Standalone"));

    /// <summary>A key in a section is for each command in and below it.</summary>
    private static IEnumerable<CommandDescription> Below(AppDescription app, CommandDescription command) =>
        Subcommands(app, command).SelectMany(child => Below(app, child)).Prepend(command);

    private static bool IsKey(InputDescription input) =>
        input is { Role: InputRole.Flag, IsHidden: false, IsBuiltIn: false };

    private static IEnumerable<(string Name, JsonObject Schema)> OtherKeys(InputDescription flag)
    {
        var aliases = flag.Aliases.Select(alias => alias.TrimStart('-')).Where(alias => alias.Length > 1).ToList();
        var negated = flag.Settings.Has("Negatable") ? aliases.Prepend(flag.Name) : [];
        return aliases
            .Select(alias => (alias, Value(flag)))
            .Concat(negated.Select(name => ("no-" + name, Object(("type", "boolean")))));
    }

    // One item may stand for a list, and pairs for a map.
    private static JsonObject Value(InputDescription flag)
    {
        var usual = InputSchema.Of(flag);
        var notes = Object(Take("description"), Take("default"), Take("deprecated"));
        if (flag.Kind == FlagKind.Map && usual["additionalProperties"] is JsonObject entry)
        {
            usual["additionalProperties"] = OrInnerTable(entry, CheckedTables);
        }

        JsonNode? other = flag.Kind switch
        {
            FlagKind.List when flag.Settings.Has("Separator") => Object(("type", "string")),
            FlagKind.List when (int?)usual["minItems"] is not > 1 => usual["items"]!.DeepClone(),
            FlagKind.Map => Object(("type", "array"), ("items", Object(("type", "string")))),
            _ => flag.Value!.Type == "Flags" ? Object(("type", "string"), ("pattern", WordList(flag.Value))) : null,
        };
        return other is null
            ? Extend(notes, [.. usual.Select(pair => (pair.Key, pair.Value?.DeepClone()))])
            : Extend(notes, ("anyOf", new JsonArray(usual, other)));

        (string, JsonNode?) Take(string key)
        {
            var value = usual[key];
            usual.Remove(key);
            return (key, value);
        }
    }

    // A dictionary joins the keys of inner tables with dots, which is how TOML's app.name = "a" arrives.
    private static JsonObject OrInnerTable(JsonObject entry, int levels)
    {
        var inner = levels == 0 ? null : OrInnerTable(entry, levels - 1);
        var table = Object(("type", "object"), ("additionalProperties", inner));
        return Object(("anyOf", new JsonArray(entry.DeepClone(), table)));
    }

    /// <summary>A name in any letter case, with or without dashes and underscores.</summary>
    private static string Spellings(string name) =>
        string.Join("[-_]*", ConfigKeys.Letters(name).EnumerateRunes().Select(letter => AnyCase($"{letter}")));

    private static string WordList(ValueDescription flags)
    {
        var words = string.Join("|", flags.Choices.Where(one => !one.IsHidden).Select(one => Spellings(one.Word)));
        return $"^({words})( *, *({words}))*$";
    }

    private static string AnyCase(string letter) =>
        (letter.ToLowerInvariant(), letter.ToUpperInvariant()) switch
        {
            var (lower, upper) when lower != upper => $"[{lower}{upper}]",
            _ => @"\^$.|?*+()[]{}/".Contains(letter) ? @"\" + letter : letter,
        };

    private static JsonObject Checks(JsonObject schema) =>
        Object([
            .. schema
                .Where(pair => pair.Key is not ("description" or "default"))
                .Select(pair => (pair.Key, pair.Value?.DeepClone())),
        ]);

    /// <summary>Commands can have flags of one name and different types, or a flag with a section's name.</summary>
    private static JsonObject Merged(List<(string Name, JsonObject Schema)> keys) =>
        Object([
            .. keys.GroupBy(key => key.Name, key => key.Schema)
                .Select(same => (same.Key, Either([.. same.DistinctBy(schema => schema.ToJsonString())]))),
        ]);

    private static JsonNode Either(JsonNode[] schemas) =>
        schemas is [var only] ? only : Object(("anyOf", new JsonArray(schemas)));
}
