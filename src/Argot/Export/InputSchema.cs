using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Argot.Export.Json;

namespace Argot.Export;

/// <summary>
/// The JSON Schema of one flag or positional. A rule that a schema has no word for is left to the engine, and is said
/// in the description.
/// </summary>
internal static class InputSchema
{
    public static JsonObject Of(InputDescription input)
    {
        var value = input.Value!;
        var (min, max) = input.Settings.Find("Count").Limits();
        JsonNode? least = min > 0 ? min : null;
        JsonNode? most = max < int.MaxValue ? max : null;
        var schema = input.Kind switch
        {
            FlagKind.List => Object(("type", "array"), ("items", Of(value)), ("minItems", least), ("maxItems", most)),
            FlagKind.Map => Object(
                ("type", "object"),
                ("additionalProperties", input.Settings.Has("Nested") ? true : Of(value)),
                ("minProperties", least),
                ("maxProperties", most)
            ),
            FlagKind.Counter => Object(("type", "integer"), ("minimum", min), ("maximum", most)),
            _ => Of(value),
        };
        return Extend(
            schema,
            ("description", Sentences(input.Description, (string?)schema["description"])),
            ("default", DefaultOf(input)),
            ("deprecated", input.Deprecation is null ? null : true)
        );
    }

    private static JsonObject Of(ValueDescription value) =>
        value.Type switch
        {
            "Bool" => Object(("type", "boolean")),
            "Choice" => Words(value),
            "Flags" => Object(("type", "array"), ("items", Words(value)), ("minItems", 1)),
            "Union" => Object(("anyOf", new JsonArray([.. value.Variants.Select(Of)]))),
            _ when IsNumber(value) => Number(value),
            _ => Text(value),
        };

    public static bool IsNumber(ValueDescription value) =>
        value.Type is "Integer" or "Half" or "Float" or "Double" or "Decimal" or "Fraction";

    private static JsonObject Words(ValueDescription value)
    {
        var shown = value.Listed().ToList();
        var meanings = value.Choices.Where(choice => choice.Description is not null && shown.Contains(choice.Word));
        return Object(
            ("type", "string"),
            ("enum", Texts(shown)),
            ("description", Sentences([.. meanings.Select(choice => $"{choice.Word}: {choice.Description}")]))
        );
    }

    private static JsonObject Number(ValueDescription value) =>
        Object(
            ("type", value.Type == "Integer" || value.Rules.Has("Whole") ? "integer" : "number"),
            ("minimum", Bound(value, "Min")),
            ("exclusiveMinimum", Bound(value, "Above")),
            ("maximum", Bound(value, "Max")),
            ("exclusiveMaximum", Bound(value, "Below")),
            // Validators divide in binary, and would refuse 0.3 as a multiple of 0.1.
            ("multipleOf", value.Type == "Integer" ? Bound(value, "MultipleOf") : null),
            ("enum", new JsonArray([.. value.Listed().Select(Numeral).OfType<JsonNode>()])),
            ("description", value.Rules.Has("MultipleOf") || value.Rules.Has("NoneOf") ? Expected(value) : null)
        );

    // The far ends of int and the wider types tell a reader nothing.
    private static JsonNode? Bound(ValueDescription value, string rule) =>
        value.Rules.Find(rule)?.Arguments[0] is { } text && !(value.Type == "Integer" && IsFarEnd(text))
            ? Numeral(text)
            : null;

    private static bool IsFarEnd(string text) =>
        text is "-2147483648" or "2147483647" or "4294967295"
        || Math.Abs(double.Parse(text, CultureInfo.InvariantCulture)) >= long.MaxValue;

    // Infinity and NaN are not JSON.
    private static JsonNode? Numeral(string text) => text is [.., >= '0' and <= '9'] ? JsonNode.Parse(text) : null;

    private static JsonObject Text(ValueDescription value)
    {
        // Rules see the text after its transforms, so they say nothing certain about what is written.
        IReadOnlyList<RuleDescription> rules =
            value.Rules is [{ Name: "Trim" or "Lower" or "Upper" }, ..] ? [] : value.Rules;
        var (min, max) = rules.Find("Length").Limits();
        return Object(
            ("type", "string"),
            ("enum", Texts(value.Listed())),
            ("minLength", min > 0 ? min : null),
            ("maxLength", max < int.MaxValue ? max : null),
            ("pattern", rules.Select(PatternOf).FirstOrDefault(pattern => pattern is not null)),
            ("description", value is { Type: "Text", Rules: [] or [{ Name: "Length" }] } ? null : Expected(value))
        );
    }

    // Schemas use JavaScript's expressions, and clients refuse a whole schema for one that they cannot compile. So
    // only those are given whose every part means the same there.
    private static string? PatternOf(RuleDescription rule) =>
        rule switch
        {
            { Name: "Matches", Arguments: [var pattern] } when IsPortable(pattern) => pattern,
            { Name: "MatchesWhole", Arguments: [var pattern] } when IsPortable(pattern) => $"^(?:{pattern})$",
            _ => null,
        };

    private static bool IsPortable(string pattern) =>
        Regex.IsMatch(
            pattern,
            @"^(?:[^\\\[\]{}(]|\((?!\?)|\(\?:|\\[.\\/+*?()[\]{}|^$]|\{\d+(?:,\d*)?\}|\[(?:[^\\\[\]]|\\[-.\\\]])+\])*$"
        );

    private static string Expected(ValueDescription value) =>
        value.Expectation is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";

    private static string? Sentences(params string?[] parts) =>
        parts.OfType<string>().Where(part => part.Length > 0).ToList() switch
        {
            [] => null,
            [var only] => only,
            var several => string.Join(" ", several.Select(part => ".!?。".Contains(part[^1]) ? part : part + ".")),
        };

    private static JsonNode? DefaultOf(InputDescription input) =>
        (input.Kind, input.Default?.Values) switch
        {
            (_, null or []) => null,
            (FlagKind.List, var items) => new JsonArray([.. items.Select(item => Typed(input.Value!, item))]),
            (FlagKind.Map, _) when input.Settings.Has("Nested") => null,
            (FlagKind.Map, var pairs) => Object([
                .. pairs.Select(pair => pair.Split('=', 2)).Select(pair => (pair[0], Typed(input.Value!, pair[1]))),
            ]),
            (_, var texts) => Typed(input.Value!, texts[0]),
        };

    private static JsonNode? Typed(ValueDescription value, string text) =>
        value.Type switch
        {
            "Bool" => text == "true",
            "Flags" => Texts(text.Split(',', StringSplitOptions.RemoveEmptyEntries)),
            "Union" => Typed(VariantOf(value, text), text),
            _ => IsNumber(value) ? Numeral(text) : text,
        };

    private static ValueDescription VariantOf(ValueDescription union, string text) =>
        union.Variants.FirstOrDefault(variant => variant.Choices.Any(choice => choice.Word == text))
        ?? union.Variants.FirstOrDefault(variant =>
            IsNumber(variant)
                ? Regex.IsMatch(text, @"^-?(0|[1-9][0-9]*)(\.[0-9]+)?(E[-+][0-9]+)?$")
                : variant.Type == "Bool" && text is "true" or "false"
        )
        ?? new();
}
