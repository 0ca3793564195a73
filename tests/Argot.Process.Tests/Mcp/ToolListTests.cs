namespace Argot.EndToEnd;

public class ToolListTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly Served served = shared.Served;

    [Fact]
    public async Task Only_marked_commands_are_listed() =>
        Assert.Equal(
            "end flood leak odd plan read say_back service spawn typed variable wait",
            string.Join(' ', (await served.Client.ListToolsAsync()).Select(tool => tool.Name).Order())
        );

    [Fact]
    public async Task A_tool_has_its_description_and_hints()
    {
        var (say, odd) = (await served.Tool("say_back"), await served.Tool("odd"));
        Assert.Equal("Say it back.", say.Description);
        Assert.True(say.Annotations is { ReadOnlyHint: true, DestructiveHint: false, IdempotentHint: false });
        Assert.True(odd.Annotations is { ReadOnlyHint: false, DestructiveHint: true, IdempotentHint: true });
        Assert.Equal("Odd inputs", odd.Title);
        Assert.Equal("toolbox 1.2.3", $"{served.Client.ServerInfo?.Name} {served.Client.ServerInfo?.Version}");
    }

    [Fact]
    public async Task A_schema_has_the_global_flags_and_none_of_Argots_own() =>
        Assert.Equal(
            "{'type':'object','properties':{"
                + "'region':{'type':'string','description':'Where to work.','default':'eu'},"
                + "'text':{'type':'string','description':'What to say.'},"
                + "'words':{'type':'array','items':{'type':'string'},'description':'More.'},"
                + "'note':{'type':'string','description':'A note.','default':''},"
                + "'force':{'type':'boolean','description':'Insist.','default':false}},"
                + "'required':['text'],'additionalProperties':false}",
            await served.Schema("say_back")
        );

    [Fact]
    public async Task A_schema_has_bounds_and_choices_and_nothing_hidden_or_secret()
    {
        var schema = await served.Schema("typed") + await served.Schema("leak") + await served.Schema("odd");
        Assert.Contains("'limit':{'type':'integer','minimum':1,'maximum':9,'default':3}", schema);
        Assert.Contains("'colour':{'type':'string','enum':['red','green'],'default':'red'}", schema);
        Assert.DoesNotMatch("inner|token|login|debug|standard input", schema);
    }

    [Fact]
    public async Task Groups_and_rules_between_inputs_are_said_in_words()
    {
        Assert.Equal("Take odd inputs.\nGive at most one of 'json' or 'yaml'.", (await served.Tool("odd")).Description);
        Assert.Contains("(deprecated: use fast; requires `fast`)", await served.Schema("odd"));
    }

    [Theory]
    [InlineData("'steps':{'type':'array','items':{'type':'string'},'minItems':1}")]
    [InlineData("'branch':{'type':'string','description':'(default: the current one)'}")]
    [InlineData("'most':{'type':'integer','description':'(default: 9223372036854775807)'}")]
    [InlineData("'zone':{'type':'string','enum':['a','b']")]
    [InlineData("'colour':{'type':'string','enum':['green']}")]
    [InlineData("'set':{'type':'object','additionalProperties':{'anyOf':[{'type':'string'},")]
    public async Task A_schema_says_what_a_call_accepts_and_what_it_gets_by_default(string property) =>
        Assert.Contains(property, await served.Schema("plan"));

    [Fact]
    public async Task A_groups_default_is_said() =>
        Assert.EndsWith("'now' or 'after'.\nThe default is 'after': 5.", (await served.Tool("plan")).Description);

    [Theory]
    [InlineData("my tool", null, "its tool's name 'my tool' must be")]
    [InlineData("", null, "its tool's name '' must be")]
    [InlineData("a_b", null, "'app a b' has its tool's name 'a_b' too")]
    [InlineData(null, "positional", "no call can give the required '<key>'")]
    [InlineData(null, "flag", "no call can give the required '--key'")]
    public void Validation_finds_a_tool_that_cannot_work(string? name, string? lost, string fault)
    {
        Input[] inputs = lost switch
        {
            "positional" => [Arg.Of("key", Types.Text).Secret()],
            "flag" => [Flag.Of("key", Types.Text).Hidden().Env(false)],
            _ => [],
        };
        var app = Cli.Create("app")
            .UseMcp()
            .Command("a b", "", command => command.McpTool().With(Flag.Of("token", Types.Text).Secret()))
            .Command("c", "", command => command.McpTool(name).With(inputs));
        Assert.Contains(fault, Assert.Throws<DefinitionException>(app.Validate).Message);
    }

    [Fact]
    public void The_server_does_not_start_in_memory() =>
        Assert.Contains("needs a process of its own", Cli.Create("app").UseMcp().Test("mcp").Error);
}
