using Argot;

namespace Tools;

/// <summary>A tool with the inputs and rules that are easiest to say with the builder.</summary>
internal static class Built
{
    public static void Define(CommandBuilder command)
    {
        var first = Arg.Of("name", Types.Text).Default("one");
        var second = Arg.Of("second", Types.Text).Default("two");
        var rest = Arg.Many("rest", Types.Text).AfterDoubleDash();
        var name = Flag.Of("name", Types.Text).Default("flag");
        var items = Flag.List("items", Types.Text, ",").Default(["usual"]);
        var tree = Flag.Map("tree");
        var debug = Flag.Switch("debug").Hidden();
        var fast = Flag.Switch("fast").ConflictsWith(debug);
        var level = Flag.Of("level", Types.Int).Optional().Requires(fast).Deprecated("use fast");
        var format = FlagGroup
            .Of<string>("format")
            .Case(Flag.Switch("json"), _ => "json")
            .Case(Flag.Switch("yaml"), _ => "yaml")
            .Optional();
        command
            .McpTool(name: "odd", title: "Odd inputs", idempotent: true)
            .With(first, second, rest, name, items, tree, debug, fast, level, format)
            .HelpWhenEmpty()
            .Run(given =>
                Console.Write(
                    $"{given.Get(first)} {given.Get(second)} {given.Get(name)} [{string.Join('|', given.Get(items))}] "
                        + $"[{string.Join('|', given.Get(rest))}] {Shown(given.Get(tree))}"
                )
            );
    }

    private static string Shown(NestedMap map) =>
        "{"
        + string.Join(
            ' ',
            map.Select(pair => $"{pair.Key}:{pair.Value.Match(text => $"'{text}'", isOn => $"{isOn}", Shown)}")
        )
        + "}";
}
