using System.Text.Json.Nodes;

namespace Argot.Tests;

public class ExportTests
{
    private const string Markup = ".SH *bold* <b> [a](b) `x` \\fB \e[1m\n# 1. x\n'so";

    [Fact]
    public void Each_export_is_as_recorded()
    {
        AssertScreen("markdown", HelpTests.Depot().ToMarkdown());
        AssertScreen("man", HelpTests.Depot().ToManPage(new DateOnly(2024, 4, 3)));
        AssertScreen("opencli", HelpTests.Depot().ToOpenCli());
    }

    [Fact]
    public void Text_is_not_taken_for_markup()
    {
        var app = Tool(Flag.Switch("a").Describe(Markup));
        Assert.Contains(
            "- `-a`: \\.SH \\*bold\\* \\<b\\> \\[a\\](b) \\`x\\` \\\\fB \\\\e\\[1m\\\n  \\# 1. x\\\n",
            app.ToMarkdown()
        );
        Assert.Contains("\n\\&.SH *bold* <b> [a](b) \\(gax\\(ga \\efB \\ee[1m\n.br\n# 1. x\n", app.ToManPage());
        Assert.Equal(
            Markup,
            (string?)JsonNode.Parse(app.ToOpenCli())!["options"]![0]!["description"]
        );
    }

    // mandoc shows these alike, but groff makes accents of the first two and hyphenates an address.
    [Fact]
    public void A_man_page_protects_what_groff_would_change() =>
        Assert.Contains(
            @"\(haa \(ti/b \%https://example.com",
            Tool(Flag.Switch("a").Describe("^a ~/b https://example.com")).ToManPage()
        );

    [Fact]
    public void OpenCli_has_the_limits_of_a_count()
    {
        var app = Tool(
            Arg.Many("files", Types.Text).Count(2, 3).Required(),
            Flag.List("tag", Types.Text).Count(2, 5).Count(1, 4)
        );
        var document = JsonNode.Parse(app.ToOpenCli())!;
        Assert.Equal("""{"minimum":2,"maximum":3}""", document["arguments"]![0]!["arity"]!.ToJsonString());
        var flag = document["options"]![0]!;
        Assert.Equal("""{"minimum":1,"maximum":1}""", flag["arguments"]![0]!["arity"]!.ToJsonString());
        Assert.EndsWith(
            """{"name":"minimumCount","value":2},{"name":"maximumCount","value":4}]""",
            flag["metadata"]!.ToJsonString()
        );
    }

    [Fact]
    public void OpenCli_has_groups_listed_values_and_a_deprecated_command()
    {
        var format = FlagGroup
            .Of<int>("format")
            .Case(Flag.Switch("json"), _ => 1)
            .Case(Flag.Switch("yaml"), _ => 2)
            .Case(Flag.Switch("raw").Hidden(), _ => 3);
        var cores = Arg.Of("cores", CompilerServices.Annotations.OneOf(Types.Int, [1, 2, 4]));
        var app = Cli.Create("tool").Command("old", null, one => one.With(cores, format), deprecated: "use new");
        var old = JsonNode.Parse(app.ToOpenCli())!["commands"]![0]!;
        Assert.Equal("""["1","2","4"]""", old["arguments"]![0]!["acceptedValues"]!.ToJsonString());
        Assert.Equal(
            """[{"name":"exactlyOne","value":["--json","--yaml"]},{"name":"deprecated","value":"use new"}]""",
            old["metadata"]!.ToJsonString()
        );
    }

    [Fact]
    public void OpenCli_has_many_values_and_the_rules_between_inputs()
    {
        var (key, loud) = (Flag.Of("key", Types.Text).Optional(), Flag.Switch("loud"));
        var tag = Flag.List("tag", Types.Text).ManyValues().Requires(key).ConflictsWith(loud).RequiredIf(key, "k");
        var app = Cli.Create("tool").Root(command => command.With(tag, key, loud).AtLeastOne(key, loud));
        var document = JsonNode.Parse(app.ToOpenCli())!;
        var flag = document["options"]![0]!;
        Assert.Equal("""{"name":"tag","required":true,"arity":{"minimum":1}}""", Json(flag["arguments"]![0]));
        Assert.Equal(
            ["""["--key"]""", """["--key=k"]""", """["--loud"]"""],
            flag["metadata"]!.AsArray().TakeLast(3).Select(fact => Json(fact!["value"]))
        );
        Assert.Equal("""[{"name":"atLeastOne","value":["--key","--loud"]}]""", Json(document["metadata"]));

        static string Json(JsonNode? node) => node!.ToJsonString();
    }
}
