using System.Globalization;
using Tomlyn;
using Tomlyn.Model;

namespace Converter;

internal static class Toml
{
    public static object? Read(string text) => Plain(TomlSerializer.Deserialize<TomlTable>(text));

    public static string Write(object? document) =>
        TomlSerializer.Serialize(
            Model(document, "") as TomlTable
                ?? throw new InvalidDataException("a TOML document is a table of keys, and this one is not")
        );

    private static object? Plain(object? value) =>
        value switch
        {
            TomlTable table => new Table(table.Select(pair => KeyValuePair.Create(pair.Key, Plain(pair.Value)))),
            TomlTableArray tables => tables.Select(Plain).ToList(),
            TomlArray items => items.Select(Plain).ToList(),
            long whole => Number.Of((System.Numerics.BigInteger)whole),
            double fraction => Number.Of(fraction),
            _ => value,
        };

    private static object Model(object? value, string path)
    {
        switch (value)
        {
            case Table table:
                var model = new TomlTable(inline: path.Contains("[]"));
                foreach (var (key, item) in table)
                {
                    model[key] = Model(item, path.Length == 0 ? key : $"{path}.{key}");
                }

                return model;
            case List<object?> { Count: > 0 } list when list.TrueForAll(item => item is Table) && !path.Contains("[]"):
                var tables = new TomlTableArray();
                list.ForEach(item => tables.Add((TomlTable)Model(item, path)));
                return tables;
            case List<object?> list:
                var items = new TomlArray();
                list.ForEach(item => items.Add(Model(item, path + "[]")));
                return items;
            case Number { IsWhole: true } number
                when long.TryParse(number.Text, CultureInfo.InvariantCulture, out var whole):
                return whole;
            case Number { IsWhole: false } number
                when double.Parse(number.Text, CultureInfo.InvariantCulture) is var fraction
                    && double.IsFinite(fraction):
                return fraction;
            case Number:
                throw new InvalidDataException($"'{path}' is too large for a TOML number");
            default:
                return value ?? throw new InvalidDataException($"'{path}' is null, which TOML cannot hold");
        }
    }
}
