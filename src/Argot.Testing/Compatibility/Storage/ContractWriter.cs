using System.Globalization;
using System.Text;
using Members = System.Collections.Generic.SortedDictionary<string, object>;

namespace Argot.Testing.Compatibility;

/// <summary>
/// Writes a contract as JSON. Equal contracts give equal text, so the layout and the escapes are made here: those of
/// the framework differ between its versions.
/// </summary>
internal static class ContractWriter
{
    public const int Format = 1;

    private static readonly string[] FirstKeys = ["format", "name", "kind", "type"];
    private static readonly string[] LastKeys = ["globals", "commands", "positionals", "flags", "groups", "relations"];
    private static readonly Comparer<string> KeyOrder = Comparer<string>.Create(
        (left, right) =>
            RankOf(left) == RankOf(right) ? string.CompareOrdinal(left, right) : RankOf(left) - RankOf(right)
    );

    public static string Write(Contract contract)
    {
        var app = MembersOf(contract.Settings, Keys.OfApp);
        app["format"] = Format;
        app["name"] = contract.Name;
        Put(app, "globals", WithInputs(new(KeyOrder), contract.Globals));
        app["commands"] = ByName(contract.Commands, command => command.Path, MembersOf);
        return TextOf(app) + "\n";
    }

    public static string Write(CommandContract command) => TextOf(MembersOf(command));

    public static string Write(InputContract input) => TextOf(MembersOf(input));

    public static bool IsSame(TypeContract one, TypeContract other) =>
        TextOf(WithType(new(KeyOrder), one)) == TextOf(WithType(new(KeyOrder), other));

    private static int RankOf(string key) =>
        Array.IndexOf(FirstKeys, key) is >= 0 and var first
            ? first - FirstKeys.Length
            : Array.IndexOf(LastKeys, key) + 1;

    private static Members MembersOf(CommandContract command) =>
        WithInputs(MembersOf(command.Settings, Keys.OfCommand), command.Inputs);

    private static Members WithInputs(Members members, InputList inputs)
    {
        Put(members, "flags", ByName(inputs.Flags, flag => flag.Label, MembersOf));
        Put(members, "positionals", Array.ConvertAll(inputs.Positionals, MembersOf));
        Put(members, "groups", Sorted(inputs.Groups.Select(group => MembersOf(group, Keys.OfGroup))));
        Put(members, "relations", RowsOf(inputs.Relations));
        return members;
    }

    private static Members MembersOf(InputContract input)
    {
        var members = WithType(MembersOf(input.Settings, input.IsFlag ? Keys.OfFlag : Keys.OfPositional), input.Type);
        if (!input.IsFlag)
        {
            members["name"] = input.Label[1..^1];
        }

        return members;
    }

    private static Members WithType(Members members, TypeContract type)
    {
        foreach (var (key, value) in MembersOf(type.Settings, Keys.OfType))
        {
            members[key] = value;
        }

        var choices = ByName(type.Choices, choice => choice.Word, choice => MembersOf(choice.Settings, Keys.OfChoice));
        Put(members, "choices", choices);
        Put(members, "rules", RowsOf(type.Rules));
        Put(
            members,
            "union",
            Array.ConvertAll(type.Union, one => WithType(new(KeyOrder) { ["type"] = one.Name }, one))
        );
        return members;
    }

    private static Members MembersOf(Settings settings, Setting[] keys)
    {
        var members = new Members(KeyOrder);
        foreach (var key in keys.Where(settings.Has))
        {
            members[key.Name] = key.Shape switch
            {
                Shape.Mark => true,
                Shape.Text => settings.Text(key)!,
                Shape.Number => settings.Number(key)!,
                _ => settings.List(key)!,
            };
        }

        return members;
    }

    private static Members ByName<T>(T[] items, Func<T, string> name, Func<T, object> value) =>
        new(items.ToDictionary(name, value), StringComparer.Ordinal);

    private static object[] RowsOf(NamedRule[] rules) =>
        Sorted(rules.Distinct().Select(rule => (string[])[rule.Name, .. rule.Arguments]));

    private static object[] Sorted(IEnumerable<object> items) => [.. items.OrderBy(TextOf, StringComparer.Ordinal)];

    private static void Put(Members members, string key, System.Collections.ICollection value)
    {
        if (value.Count > 0)
        {
            members[key] = value;
        }
    }

    private static string TextOf(object value) =>
        value switch
        {
            string text => Quoted(text),
            int number => number.ToString(CultureInfo.InvariantCulture),
            string[] texts => $"[{string.Join(", ", texts.Select(Quoted))}]",
            object[] items => Block('[', items.Select(TextOf), ']'),
            Members { Count: 0 } => "{}",
            Members members => Block('{', members.Select(pair => $"{Quoted(pair.Key)}: {TextOf(pair.Value)}"), '}'),
            _ => "true",
        };

    private static string Block(char open, IEnumerable<string> rows, char close) =>
        $"{open}\n  {string.Join(",\n", rows).Replace("\n", "\n  ", StringComparison.Ordinal)}\n{close}";

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '"' or '\\' => quoted.Append('\\').Append((char)rune.Value),
                < 0x20 or (>= 0x7F and <= 0xA0) or 0x2028 or 0x2029 or 0xFEFF => quoted.Append(
                    CultureInfo.InvariantCulture,
                    $"\\u{rune.Value:x4}"
                ),
                _ => quoted.Append(rune.ToString()),
            };
        }

        return quoted.Append('"').ToString();
    }
}
