using System.Text.Json;

namespace Argot.Testing.Compatibility;

/// <summary>One object of the file. Each key is taken once, and one that is left over is damage.</summary>
internal sealed class JsonFields
{
    private readonly Dictionary<string, JsonElement> left = [];
    private readonly string place;

    public JsonFields(JsonElement element, string place)
    {
        this.place = place;
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw Damage("an object is expected");
        }

        foreach (var member in element.EnumerateObject())
        {
            if (!left.TryAdd(Decoded(() => member.Name), member.Value))
            {
                throw Damage($"the key \"{member.Name}\" stands twice");
            }
        }
    }

    public InvalidDataException Damage(string fault) => new(place.Length == 0 ? fault : $"at {place}, {fault}");

    /// <summary>Returns what was read from the object, if that was all of it.</summary>
    public T Finish<T>(T read) => left.Count == 0 ? read : throw Damage($"the key \"{left.Keys.First()}\" is unknown");

    public bool Has(string key) => left.ContainsKey(key);

    public string? Text(string key) => left.Remove(key, out var value) ? TextOf(value, key) : null;

    public int? Number(string key)
    {
        if (!left.Remove(key, out var value))
        {
            return null;
        }

        return value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out var number) && number >= 0
            ? number
            : throw Damage($"\"{key}\" must be a whole number");
    }

    public JsonFields? Object(string key) => left.Remove(key, out var value) ? new(value, Inner(key)) : null;

    public T[] Objects<T>(string key, Func<JsonFields, T> read) =>
        [
            .. Items(key)
                .Select((item, index) => new JsonFields(item, $"{Inner(key)}[{index}]"))
                .Select(fields => fields.Finish(read(fields))),
        ];

    /// <summary>Reads an object whose keys are the author's names.</summary>
    public T[] Named<T>(string key, Func<string, JsonFields, T> read)
    {
        var named = Object(key);
        return Array.ConvertAll([.. named?.left.Keys.Order(StringComparer.Ordinal).ToArray() ?? []], name =>
        {
            var fields = named!.Object(name)!;
            return fields.Finish(read(name, fields));
        });
    }

    public NamedRule[] Rules(string key) =>
        Array.ConvertAll(Items(key), row =>
            TextsOf(row, key) is [var name, .. var arguments]
                ? new NamedRule(name, arguments)
                : throw Damage($"a row of \"{key}\" is empty")
        );

    public Settings Settings(Setting[] keys)
    {
        var settings = new Settings();
        foreach (var key in keys.Where(key => Has(key.Name)))
        {
            switch (key.Shape)
            {
                case Shape.Mark:
                    settings.Mark(key, IsTrue(key.Name));
                    break;
                case Shape.Text:
                    settings.Set(key, Text(key.Name));
                    break;
                case Shape.Number:
                    settings.Set(key, Number(key.Name)!.Value, natural: -1);
                    break;
                default:
                    settings.Set(key, Array.ConvertAll(Items(key.Name), item => TextOf(item, key.Name)));
                    break;
            }
        }

        return settings;
    }

    private string Inner(string key) => place.Length == 0 ? key : $"{place}/{key}";

    private bool IsTrue(string key) =>
        left.Remove(key, out var value) && value.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? value.GetBoolean()
            : throw Damage($"\"{key}\" must be true or false");

    private JsonElement[] Items(string key) => left.Remove(key, out var value) ? ItemsOf(value, key) : [];

    private JsonElement[] ItemsOf(JsonElement value, string key) =>
        value.ValueKind == JsonValueKind.Array
            ? [.. value.EnumerateArray()]
            : throw Damage($"an array is expected in \"{key}\"");

    private string[] TextsOf(JsonElement value, string key) =>
        Array.ConvertAll(ItemsOf(value, key), item => TextOf(item, key));

    private string TextOf(JsonElement value, string key) =>
        value.ValueKind == JsonValueKind.String
            ? Decoded(() => value.GetString()!)
            : throw Damage($"text in quotes is expected in \"{key}\"");

    private string Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Damage("an escape stands for half a character");
        }
    }
}
