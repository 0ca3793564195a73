using System.Globalization;
using System.Text.Json;
using Argot.Export;
using Argot.Mcp.Calls;
using Argot.Mcp.Tools;
using Argot.Text;

namespace Argot.Mcp.Serving;

/// <summary>
/// Turns a call's JSON into values for a child. It checks names and JSON's own types, and leaves the rest
/// to the engine.
/// </summary>
internal sealed class ArgumentReader(ServedTool tool, Wording wording)
{
    private const int MostRefusals = 20;

    private readonly List<string> refusals = [];
    private readonly List<CallValue> values = [];

    public string Refusals => string.Join("\n", refusals.Select(refusal => $"{wording.Error} {refusal}"));

    /// <summary>The request, or null if there are <see cref="Refusals"/>.</summary>
    public CallRequest? Read(IDictionary<string, JsonElement>? arguments)
    {
        var inputs = new List<CallInput>();
        foreach (var (name, json) in arguments ?? new Dictionary<string, JsonElement>())
        {
            if (tool.Properties.Find(property => property.Name == name) is not { } property)
            {
                RefuseUnknown(name);
                continue;
            }

            Read(name, property.Input, json);
            inputs.Add(new(property.Index, property.Input.Label, [.. values]));
            values.Clear();
        }

        return refusals.Count == 0 ? new(tool.Command.Path, [.. inputs.OrderBy(input => input.Index)]) : null;
    }

    private static string TypeOf(JsonElement json) =>
        json.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? "boolean"
            : json.ValueKind.ToString().ToLowerInvariant();

    private static IEnumerable<string> TypesOf(ValueDescription value) =>
        value.Type switch
        {
            "Bool" => ["boolean"],
            "Flags" => ["array"],
            "Union" => value.Variants.SelectMany(TypesOf).Distinct(),
            _ => [InputSchema.IsNumber(value) ? "number" : "string"],
        };

    private static bool TakesIntegers(ValueDescription value) =>
        value.Type == "Integer" || value.Variants.Any(TakesIntegers);

    // To a schema, 3.0 and 1e3 are integers too. Zero is left out, since a tiny fraction is rounded to it.
    private static string Digits(JsonElement number)
    {
        var text = number.GetRawText();
        var isZero = !text.Split('e', 'E')[0].AsSpan().ContainsAnyInRange('1', '9');
        return number.TryGetDecimal(out var value) && decimal.IsInteger(value) && (value != 0 || isZero)
            ? value.ToString("0", CultureInfo.InvariantCulture)
            : text;
    }

    private void Read(string name, InputDescription input, JsonElement json)
    {
        switch (input.Kind)
        {
            case FlagKind.List when Is(name, json, ["array"]):
                foreach (var (item, index) in json.EnumerateArray().Select((item, index) => (item, index)))
                {
                    ReadValue($"{name}[{Integers.Write(index)}]", input.Value!, item, []);
                }

                break;
            case FlagKind.Map when input.Settings.Has("Nested") && Is(name, json, ["object"]):
                ReadNested(name, json, []);
                break;
            case FlagKind.Map when !input.Settings.Has("Nested") && Is(name, json, ["object"]):
                foreach (var entry in json.EnumerateObject())
                {
                    ReadValue($"{name}.{entry.Name}", input.Value!, entry.Value, [entry.Name]);
                }

                break;
            case not (FlagKind.List or FlagKind.Map):
                ReadValue(name, input.Value!, json, []);
                break;
        }
    }

    private void ReadValue(string place, ValueDescription value, JsonElement json, string[] keys)
    {
        if (!Is(place, json, [.. TypesOf(value)]))
        {
            return;
        }

        var text = json.ValueKind switch
        {
            JsonValueKind.String => json.GetString()!,
            JsonValueKind.Number when TakesIntegers(value) => Digits(json),
            JsonValueKind.Array => string.Join(',', json.EnumerateArray().Select(word => ReadWord(place, word))),
            _ => json.GetRawText(),
        };
        values.Add(new(keys, text, TypeOf(json) == "boolean"));
    }

    private string ReadWord(string place, JsonElement word) =>
        Is(place + "[]", word, ["string"]) ? word.GetString()! : "";

    private void ReadNested(string place, JsonElement json, string[] keys)
    {
        if (!Is(place, json, ToolProperty.NestedTypes))
        {
            return;
        }

        if (json.ValueKind != JsonValueKind.Object)
        {
            var text = json.ValueKind == JsonValueKind.String ? json.GetString()! : json.GetRawText();
            values.Add(new(keys, text, TypeOf(json) == "boolean"));
            return;
        }

        if (keys.Length > 0 && !json.EnumerateObject().Any())
        {
            Refuse(Wording.Fill(Phrases.EmptyObject, SafeText.Value(place)));
        }

        foreach (var entry in json.EnumerateObject())
        {
            ReadNested($"{place}.{entry.Name}", entry.Value, [.. keys, entry.Name]);
        }
    }

    private bool Is(string place, JsonElement json, string[] types)
    {
        var isRight = types.Contains(TypeOf(json));
        if (!isRight)
        {
            var phrase = json.ValueKind == JsonValueKind.Null ? Phrases.Null : Phrases.WrongType;
            Refuse(Wording.Fill(phrase, SafeText.Value(place), wording.Either(types), TypeOf(json)));
        }

        return isRight;
    }

    // A hidden or secret input gets the same answer as one that does not exist.
    private void RefuseUnknown(string name)
    {
        string[] names = [.. tool.Properties.Select(property => property.Name)];
        var hint = names.Length == 0
            ? Phrases.NoProperties
            : Wording.Fill(wording.Expected, wording.EitherQuoted(names));
        Refuse(Wording.Fill(Phrases.UnknownProperty, SafeText.Value(name), hint));
    }

    private void Refuse(string refusal)
    {
        if (refusals.Count < MostRefusals)
        {
            refusals.Add(refusal);
        }
    }
}
