using System.Text.Json;
using System.Text.Json.Nodes;

namespace Argot.Conformance;

/// <summary>An input, and how to read its value.</summary>
public sealed record Handle(Input Input, Func<ParseResult, object?> Read);

/// <summary>
/// Turns the flags, groups and positionals of a case into typed handles. <c>dynamic</c> finds each one's type argument.
/// </summary>
public static class Handles
{
    public static Handle Flag(JsonNode flag) => Absent(Plain(flag), flag);

    public static Handle Group(JsonNode spec)
    {
        var group = FlagGroup.Of<Tagged>(spec.Text("name")!);
        var cases = spec.Items("flags").Select(flag => (Flag)Plain(flag)).ToList();
        cases.ForEach(flag => group = WithCase(group, (dynamic)flag));
        if (spec["default"] is { } fallback)
        {
            var tag = fallback.Text("tag")!;
            group = WithDefault(
                group,
                (dynamic)(
                    cases.Find(flag => Answers.Camel(flag.Name) == Answers.Camel(tag)) ?? Argot.Flag.Of(tag, Types.Text)
                ),
                fallback["value"]
            );
        }

        var optional = group.Optional();
        return spec.Is("optional")
            ? new(optional, result => result.Get(optional))
            : new(group, result => result.Get(group));
    }

    public static Handle Argument(JsonNode spec, bool isAfterDoubleDash) =>
        Argument(TypeOf(spec["type"]), spec.Text("key")!, isAfterDoubleDash);

    public static string[] SplitAtCommas(string text) => text.Split(',', StringSplitOptions.TrimEntries);

    public static TextFormat FormatOf(JsonNode type) =>
        type.Text("format") switch
        {
            "datetime" => TextFormat.Timestamp,
            "ip" => (int?)type["ipVersion"] switch
            {
                4 => TextFormat.IPv4,
                6 => TextFormat.IPv6,
                _ => TextFormat.IP,
            },
            var format => Enum.Parse<TextFormat>(format!, ignoreCase: true),
        };

    private static dynamic Plain(JsonNode spec)
    {
        var names = spec.Text("names")!;
        Flag flag = spec["type"].Kind() switch
        {
            "counter" => Argot.Flag.Counter(names),
            "map" => Argot.Flag.Map(names),
            _ when spec.Is("list") => Argot.Flag.List(names, TypeOf(spec["type"]), spec.Text("separator")),
            _ => Argot.Flag.Of(names, TypeOf(spec["type"])),
        };
        var environment = spec["environment"];
        flag = (bool?)spec["negatable"] is { } negatable ? flag.Negatable(negatable) : flag;
        flag = spec.Is("dashValues") ? flag.DashValues() : flag;
        flag = (bool?)environment?["enabled"] is { } enabled ? flag.Env(enabled) : flag;
        flag = environment?["prefix"] is { } prefix ? flag.EnvPrefix(prefix.Prefixes()) : flag;
        flag = environment.Text("variable") is { } variable ? flag.Env(variable) : flag;
        return spec.Is("required") ? flag.Required() : flag;
    }

    private static Handle Absent<T>(Flag<T> flag, JsonNode spec)
    {
        flag = spec["default"] is { } fallback ? flag.Default(ValueOf<T>(fallback)) : flag;
        var isNullable =
            spec.Is("nullable") || (flag.Kind == FlagKind.Value && !spec.Is("required") && spec["default"] is null);
        return Of(
            !isNullable ? flag
            : typeof(T).IsValueType ? StructInputModifiers.Optional((dynamic)flag)
            : InputModifiers.Optional((dynamic)flag)
        );
    }

    private static Handle Argument<T>(CliType<T> type, string key, bool isAfterDoubleDash)
    {
        var name = key[1..^1].TrimEnd('.');
        Arg arg = key[1..^1].EndsWith("...", StringComparison.Ordinal)
            ? key[0] == '<'
                ? Arg.Many(name, type).Required()
                : Arg.Many(name, type)
            : key[0] == '<'
                ? Arg.Of(name, type)
                : typeof(T).IsValueType
                    ? StructInputModifiers.Optional((dynamic)Arg.Of(name, type))
                    : InputModifiers.Optional((dynamic)Arg.Of(name, type));
        return Of((dynamic)(isAfterDoubleDash ? arg.AfterDoubleDash() : arg));
    }

    private static Handle Of<T>(Flag<T> flag) => new(flag, result => result.Get(flag));

    private static Handle Of<T>(Arg<T> arg) => new(arg, result => result.Get(arg));

    private static FlagGroup<Tagged> WithCase<T>(FlagGroup<Tagged> group, Flag<T> flag) =>
        group.Case(flag, value => new Tagged(Answers.Camel(flag.Name), value));

    private static FlagGroup<Tagged> WithDefault<T>(FlagGroup<Tagged> group, Flag<T> flag, JsonNode value) =>
        group.Default(flag, ValueOf<T>(value));

    private static T ValueOf<T>(JsonNode value) =>
        !typeof(T).IsAssignableTo(typeof(Union))
            ? value.Deserialize<T>()!
            : value.GetValueKind() switch
            {
                JsonValueKind.String => (T)(dynamic)(string)value!,
                JsonValueKind.Number => (T)(dynamic)(double)value,
                _ => (T)(dynamic)(bool)value,
            };

    private static dynamic TypeOf(JsonNode? type) =>
        type.Kind() switch
        {
            "bool" => Types.Bool,
            "int" => Types.Long,
            "csv" => Types.Custom("csv", SplitAtCommas),
            "choice" => Types.Choice(type.Texts("values")),
            "number" => Number(type as JsonObject),
            "union" => Union([.. type.Items("of").Select(TypeOf)]),
            _ => Text(type as JsonObject),
        };

    private static dynamic Union(dynamic[] of) =>
        of.Length == 2 ? Types.Union(of[0], of[1])
        : of.Length == 3 ? Types.Union(of[0], of[1], of[2])
        : Types.Union(of[0], of[1], of[2], of[3]);

    private static CliType<double> Number(JsonObject? rules) =>
        (rules ?? []).Aggregate(Types.Double, (type, rule) => rule.Key switch
            {
                "min" => type.Min((double)rule.Value!),
                "max" => type.Max((double)rule.Value!),
                "multipleOf" => type.MultipleOf((double)rule.Value!),
                "int" when (bool)rule.Value! => type.Whole(),
                _ => type,
            });

    private static CliType<string> Text(JsonObject? rules) =>
        (rules ?? []).Aggregate(Types.Text, (type, rule) => rule.Key switch
            {
                "transforms" => rules
                    .Texts("transforms")
                    .Aggregate(type, (text, name) => name == "trim" ? text.Trim()
                        : name == "lower" ? text.Lower()
                        : text.Upper()),
                "min" => type.Length((int)rule.Value!),
                "max" => type.Length(0, (int)rule.Value!),
                "length" => type.Length((int)rule.Value!, (int)rule.Value!),
                "startsWith" => type.StartsWith((string)rule.Value!),
                "endsWith" => type.EndsWith((string)rule.Value!),
                "includes" => type.Includes((string)rule.Value!),
                "regex" => type.Matches((string)rule.Value!),
                "format" when FormatOf(rules!) == TextFormat.Timestamp => type.Timestamp(
                    rules.Is("offset"),
                    (int?)rules!["precision"]
                ),
                "format" => type.Format(FormatOf(rules!)),
                _ => type,
            });
}
