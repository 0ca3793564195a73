namespace Argot.Tests;

public class BuilderTests
{
    private static readonly Flag<int> Port = Flag.Of("port p", Types.Int).Default(80);

    public static TheoryData<string> Faults => [.. Invalid.Keys];

#pragma warning disable ARGOT001, ARGOT006 // The engine must refuse them too, for the names that are known only at run time.
    private static Dictionary<string, Func<object>> Invalid =>
        new()
        {
            ["Flag '--port': the name '-p' is also a name of '--path'; rename one."] = () =>
                Tool(Port, Flag.Switch("path p")),
            ["Flag '--host': '-h' belongs to the help flag; rename it, or move help with HelpFlag or NoHelp."] = () =>
                Tool(Flag.Switch("host h")),
            ["Flag '--port': it is required and has a default; drop one of the two."] = () => Tool(Port.Required()),
            ["Flag 'a.b': a name cannot hold white space, '.', '=' or ':'."] = () => Flag.Switch("a.b"),
            ["Flag '--port': only a switch is negatable."] = () => Port.Negatable(),
            ["Flag '--port': only a union with a bool can do without the next token."] = () => Port.AttachedValue(),
            ["'-v': the minimum of its count is negative or above the maximum."] = () => Flag.Counter("v").Count(2, 1),
            ["Positional '<a>': only flags can be global."] = () => Tool().Global(Arg.Of("a", Types.Text)),
            ["Command 'b': its alias 'a' already leads to 'a'; rename one."] = () =>
                Cli.Create("tool").Command("a", "", _ => { }).Command("b", "", _ => { }, ["a"]),
            ["Command 'x': it is extended, but the app has no command of that name."] = () =>
                Tool().Extend("x", _ => { }),
            ["Branch 'x': no command stands under it."] = () => Tool().Branch("x", ""),
            ["Choice 'a': it is listed twice."] = () => Types.Choice("a", "b", "a"),
            ["A choice: it needs at least one value."] = () => Types.Choice(Array.Empty<string>()),
            ["Step 0: a step is a number above zero."] = () => Types.Int.MultipleOf(0),
            ["Length 2..1: its minimum is negative or above its maximum."] = () => Types.Text.Length(2, 1),
            ["A union: a variant cannot be a union itself; list its variants instead."] = () =>
                Types.Union(Types.Union(Types.Int, Types.Bool), Types.Text),
            ["A list: its separator cannot be empty."] = () => Flag.List("a", Types.Text, ""),
            ["Delimiters: there must be at least one, and none can be a letter, a digit or '-'."] = () =>
                Tool().Delimiters('=', 'x'),
        };

    [Theory, MemberData(nameof(Faults))]
    public void An_invalid_definition_names_the_input_and_the_rule(string message) =>
        Assert.Equal(
            message,
            Assert.Throws<DefinitionException>(() => (Invalid[message]() as App)?.Validate()).Message
        );

    [Fact]
    public void Validation_finds_a_broken_pattern_even_inside_a_union() =>
        Assert.StartsWith(
            "Regular expression '('",
            Assert
                .Throws<DefinitionException>(
                    Tool(Flag.Of("a", Types.Union(Types.Int, Types.Text.Matches("(")))).Validate
                )
                .Message
        );

    [Fact]
    public void Only_the_command_that_runs_is_built_and_only_once()
    {
        var built = new List<string>();
        var app = Cli.Create("tool").Command("a", "A.", _ => built.Add("a")).Command("b", "B.", _ => built.Add("b"));
        app.Test("--help");
        app.Read("b");
        app.Read("b");
        Assert.Equal(["b"], built);
        app.Validate();
        Assert.Equal(["b", "a"], built);
        Assert.Contains("already in use", Assert.Throws<DefinitionException>(() => app.Version("1")).Message);
    }

    [Fact]
    public void One_app_serves_many_threads()
    {
        var app = Cli.Create("tool").Command("serve", "", command => command.With(Port));
        Assert.Equal(
            Enumerable.Range(0, 2000),
            Enumerable.Range(0, 2000).AsParallel().AsOrdered().Select(i => app.Read($"serve -p {i}").Get(Port))
        );
    }

    [Fact]
    public void A_computed_default_runs_once_and_only_when_it_is_needed()
    {
        var calls = 0;
        var branch = Flag.Of("branch", Types.Text).Default(() => $"call {++calls}", "the current branch");
        var app = Tool(branch, Port);
        Assert.Contains("(default: the current branch)", app.Test("-h").Output);
        app.Read("--branch x");
        app.Read("--port x");
        var result = app.Read("");
        Assert.Equal((1, "call 1", "call 1"), (calls, result.Get(branch), result.Get(branch)));
    }

    [Fact]
    public void A_handler_that_changes_a_default_list_does_not_change_the_next_parse()
    {
        var tags = Flag.List("tag", Types.Text).Default(["a"]);
        var app = Tool(tags);
        app.Read("").Get(tags)[0] = "b";
        Assert.Equal(["a"], app.Read("").Get(tags));
    }

    [Fact]
    public void Each_value_remembers_its_source()
    {
        (SourceKind, string, bool) Source(string line) =>
            Tool(Port).Read(line) is var result
                ? (result.SourceOf(Port).Kind, result.SourceOf(Port).ToString(), result.Has(Port))
                : default;
        Assert.Equal((SourceKind.Line, "command line", true), Source("CLI_PARAM_PORT=1 -p 2"));
        Assert.Equal((SourceKind.Environment, "CLI_PARAM_PORT", true), Source("CLI_PARAM_PORT=1"));
        Assert.Equal((SourceKind.Default, "default", false), Source(""));
        Assert.Equal((SourceKind.Line, "command line", false), Source("-p x"));
    }

    [Fact]
    public void A_mistake_is_data()
    {
        var mistake = Assert.Single(Tool(Port).Read("CLI_PARAM_P=x").Mistakes);
        Assert.Equal(
            (MistakeKind.InvalidValue, Port, "x", "CLI_PARAM_P"),
            (mistake.Kind, mistake.Subject, mistake.Text, mistake.Source?.Name)
        );
    }

    [Fact]
    public void Parse_without_variables_reads_those_of_the_process()
    {
        var flag = Flag.Of("only-here", Types.Text).Env("ARGOT_TEST_ONLY_HERE");
        Environment.SetEnvironmentVariable("ARGOT_TEST_ONLY_HERE", "yes");
        Assert.Equal("yes", Tool(flag).Parse([]).Get(flag));
    }

    [Fact]
    public void The_result_has_the_raw_line_and_the_alias()
    {
        var app = Cli.Create("tool")
            .Global(Port)
            .Command("remote remove", "", command => command.AllowExtraArguments(), ["remote rm"])
            .Branch("remote", "", "r");
        var result = app.Read("r -p 1 rm a -- b");
        Assert.Equal(("remote remove", "r rm"), (result.Command, result.Alias));
        Assert.Equal(["r", "-p", "1", "rm", "a", "--", "b"], result.Raw);
        Assert.Null(app.Read("remote remove").Alias);
        Assert.Null(app.Read("help remote remove").Alias);
    }

    [Fact]
    public void Reading_a_value_that_is_not_there_says_why()
    {
        Assert.Contains(
            "read the very one that you added",
            Assert.Throws<InvalidOperationException>(() => Tool(Port).Read("").Get(Port.Hidden())).Message
        );
        Assert.Contains(
            "has no valid value",
            Assert.Throws<InvalidOperationException>(() => Tool(Port).Read("-p x").Get(Port)).Message
        );
        Assert.Contains(
            "Read the group",
            Assert
                .Throws<InvalidOperationException>(() =>
                    Flag.Switch("a") is var a && Tool(FlagGroup.Of<int>("g").Case(a, _ => 1)).Read("-a").Get(a)
                )
                .Message
        );
        Assert.Contains(
            "no values of the type",
            Assert.Throws<InvalidOperationException>(() => Tool(Port).Read("").Get<string>()).Message
        );
    }

    [Fact]
    public void A_rule_across_flags_sees_the_defaults_and_waits_for_valid_values()
    {
        var workers = Flag.Of("workers", Types.Int).Default(4);
        var app = Cli.Create("tool")
            .Root(command =>
                command.With(workers).Check(given => given.Get(workers) >= 1 ? null : "give at least one worker")
            );
        Assert.Equal(Outcome.Success, app.Read("").Outcome);
        Assert.Equal("give at least one worker", app.Read("--workers 0").Said());
        Assert.Equal(MistakeKind.InvalidValue, app.Read("--workers x").Mistakes.Single().Kind);
    }

    [Fact]
    public void A_set_is_shared_by_commands_and_bound_once()
    {
        var set = FlagSet.Of(given => new Uri($"http://localhost:{given.Get(Port)}"), Port);
        var app = Cli.Create("tool")
            .Command("a", "", command => command.With(set))
            .Command("b", "", command => command.With(set));
        var result = app.Read("b -p 81");
        Assert.Equal((80, 81), (app.Read("a").Get(set).Port, result.Get(set).Port));
        Assert.Same(result.Get(set), result.Get<Uri>());
    }

    [
        Theory,
        InlineData("--pkg @acme/ui", "@acme/ui"),
        InlineData("--pkg /h", "/h"),
        InlineData("--pkg=Host=db:5432;Key=QQ==", "Host=db:5432;Key=QQ==")
    ]
    public void A_value_is_never_taken_for_syntax(string line, string value)
    {
        var package = Flag.Of("pkg", Types.Text);
        Assert.Equal(value, Tool(package).Read(line).Get(package));
    }

    [Fact]
    public void A_switch_takes_true_or_false_only_where_the_app_allows_it()
    {
        var (a, b, files) = (Flag.Switch("all a"), Flag.Switch("b"), Arg.Many("files", Types.Text));
        (bool, bool, string) Read(App app, string line) =>
            app.Read(line) is var result
                ? (result.Get(a), result.Get(b), string.Join(' ', result.Get(files)))
                : default;
        Assert.Equal((true, false, "false"), Read(Tool(a, b, files), "--all false"));
        Assert.Equal((false, true, "no"), Read(Tool(a, b, files).AllowSwitchValues(), "--all FALSE -b no"));
        Assert.Equal((true, false, "x"), Read(Tool(a, b, files).AllowSwitchValues(), "-ab false x"));
        Assert.Equal((false, true, "true"), Read(Tool(a, b, files).AllowSwitchValues(), "-b true --no-all true"));
        Assert.Equal((true, false, ""), Read(Tool(a, b, files).AllowSwitchValues(), "-a"));
    }

    [Theory]
    [InlineData("--outfile", "out-file=True"), InlineData("--OUT-FILE", "out-file=True")]
    [InlineData("--NoOutfile", "out-file=False"), InlineData("--noemit", "no-emit=True")]
    [InlineData("--setup", "setup=True"), InlineData("--setUp", "set-up=True")]
    [InlineData("--SETUP", null), InlineData("--NO-SETUP", null), InlineData("--no-noemit", null)]
    [InlineData("-O", null), InlineData("--O", null)]
    public void A_long_name_is_taken_in_any_case_where_the_app_allows_it_and_one_flag_fits(string line, string? read)
    {
        Flag<bool>[] flags =
        [
            Flag.Switch("no-emit").Negatable(false),
            .. "out-file o|emit|setup|set-up".Split('|').Select(Flag.Switch),
        ];
        var result = Tool(flags).IgnoreFlagCase().Read(line);
        Assert.Equal(read, flags.Where(result.Has).Select(flag => $"{flag.Name}={result.Get(flag)}").SingleOrDefault());
        Assert.Equal(read is null, result.Mistakes is [{ Kind: MistakeKind.UnknownFlag }]);
    }

    [Fact]
    public void An_attached_value_leaves_the_next_token_alone()
    {
        var (allow, script) = (
            Flag.Of("allow", Types.Union(Types.Bool, Types.Text)).AttachedValue(),
            Arg.Of("script", Types.Text)
        );
        Assert.Equal(
            [true, "/tmp"],
            new[] { "--allow a.ts", "--allow=/tmp a.ts" }.Select(line =>
                Tool(allow, script).Read(line).Get(allow).Value
            )
        );
    }

    [Fact]
    public void A_source_of_your_own_ranks_below_the_environment_and_is_checked()
    {
        App With(string text) =>
            Tool(Port)
                .UseSource(source =>
                {
                    Assert.Equal(Outcome.Success, source.Given.Outcome);
                    source
                        .Unset.ToList()
                        .ForEach(flag => source.Set(flag, $"{text}", Source.Configuration("key", "vault")));
                });
        Assert.Equal((7, 8), (With("7").Read("").Get(Port), With("7").Read("CLI_PARAM_PORT=8").Get(Port)));
        Assert.Equal(
            "invalid value 'x' for '--port' (from key in vault): expected a whole number",
            With("x").Read("").Said()
        );
    }

    [Fact]
    public void A_source_can_read_a_group_that_the_line_has_chosen()
    {
        var group = FlagGroup.Of<int>("size").Case(Flag.List("part", Types.Int), parts => parts.Sum()).Optional();
        int? seen = null;
        var result = Tool(group).UseSource(source => seen = source.Given.Get(group)).Read("--part 1 --part 2");
        Assert.Equal((3, 3), (seen, result.Get(group)));
    }

    [Fact]
    public void A_source_replaces_a_default_that_it_has_read()
    {
        var tags = Flag.List("tag", Types.Text).Default(["a"]);
        var app = Tool(tags)
            .UseSource(source => source.Set(tags, source.Given.Get(tags)[0] + "b", Source.Configuration(null)));
        Assert.Equal(["ab"], app.Read("").Get(tags));
        Assert.Throws<ArgumentException>(() => app.Read("--tag x"));
    }
}
