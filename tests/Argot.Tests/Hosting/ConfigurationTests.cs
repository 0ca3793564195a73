using Microsoft.Extensions.Configuration;

namespace Argot.Tests;

public sealed class ConfigurationTests : IDisposable
{
    private static readonly Flag<int> Retries = Flag.Of("max-retries r", Types.Int.Range(0, 10)).Default(3);
    private static readonly Flag<string[]> Tags = Flag.List("tag", Types.Text);
    private static readonly Flag<NestedMap> Db = Flag.Map("db");
    private static readonly FlagGroup<string?> Speed = FlagGroup
        .Of<string>("speed")
        .Case(Flag.Switch("fast"), _ => "fast")
        .Case(Flag.Switch("slow"), _ => "slow")
        .Optional();

    private readonly Scratch folder = new();

    public static TheoryData<string> Ways => [.. Savings.Keys];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_line_beats_the_environment_which_beats_configuration_which_beats_the_default()
    {
        var (user, shared) = (
            folder.Write("user.json", """{ "max-retries": 5, "slow": true }"""),
            folder.Write("shared.json", """{ "release": { "publish": { "max-retries": 4 } }, "fast": true }""")
        );
        (int, string?) Read(string before, string after) =>
            Ship().UseConfiguration(files => files.AddJsonFile(shared)).Read($"{before} release publish {after}")
                is var result
                ? (result.Get(Retries), result.Get(Speed))
                : default;
        Assert.Equal((7, "fast"), Read("CLI_PARAM_MAX_RETRIES=6", $"--config {user} -r 7 --fast"));
        Assert.Equal((6, "slow"), Read("CLI_PARAM_MAX_RETRIES=6", $"--config {user}"));
        Assert.Equal((5, "slow"), Read($"CLI_PARAM_CONFIG={user}", ""));
        Assert.Equal((4, "fast"), Read("", ""));
        Assert.Equal(3, With("a.json", """{ "max-retries": null, "Logging": { "Level": 1 } }""").Get(Retries));
    }

    [Theory, MemberData(nameof(Ways))]
    public void A_file_reads_the_same_however_it_was_saved(string way) =>
        Assert.All(
            new[]
            {
                ("a.json", "{\n// why\n\"MaxRetries\": 5,\n\"TAG\": [\"é\"],\n}\n"),
                ("a.ini", "; why\nMAX_RETRIES = 1\ntag = é\n[Release:Publish]\nmaxRetries = 5\n"),
            },
            file =>
                Assert.Equal(
                    (5, "é"),
                    Ship().Read($"release publish --config {folder.Write(file.Item1, Savings[way](file.Item2))}")
                        is var result
                        ? (result.Get(Retries), result.Get(Tags).Single())
                        : default
                )
        );

    [Fact]
    public void Lists_and_maps_come_whole_from_one_provider()
    {
        var numbers = Enumerable.Range(0, 12).Select(i => $"{i}").ToArray();
        var result = With(
            "a.json",
            $$"""{ "tag": [{{string.Join(',', numbers)}}], "db": { "auth": { "user": "a" }, "tls": true } }"""
        );
        Assert.Equal(numbers, result.Get(Tags));
        Assert.Equal(("a", true), (result.Get(Db).Find("auth.user")?.Value, result.Get(Db)["tls"].Value));
        var layers = new ConfigurationBuilder()
            .AddJsonFile(folder["a.json"])
            .AddInMemoryCollection([new("tag:0", "only")])
            .Build();
        Assert.Equal(["only"], Ship().UseConfiguration(layers).Read("release publish").Get(Tags));
    }

    [Fact]
    public void A_section_of_other_configuration_can_be_the_source() =>
        Assert.Equal(
            8,
            Ship()
                .UseConfiguration(
                    new ConfigurationBuilder()
                        .AddInMemoryCollection([new("ship:MaxRetries", "8")])
                        .Build()
                        .GetSection("ship")
                )
                .Read("release publish")
                .Get(Retries)
        );

    [Fact]
    public void A_section_that_is_named_keeps_the_lists_of_its_providers_apart()
    {
        var layers = new ConfigurationBuilder()
            .AddJsonFile(folder.Write("a.json", """{ "my": { "ship": { "tag": ["a", "b"], "maxRetries": 8 } } }"""))
            .AddInMemoryCollection([new("My:Ship:tag:0", "x"), new("maxRetries", "1")])
            .Build();
        Assert.All([layers, new ConfigurationBuilder().AddConfiguration(layers).Build()], configuration =>
        {
            var result = Ship().UseConfiguration(configuration, "my:ship").Read("release publish");
            Assert.Equal(["x"], result.Get(Tags));
            Assert.Equal($"my:ship:maxRetries in {folder["a.json"]}", result.SourceOf(Retries).ToString());
        });
    }

    [Fact]
    public void Only_a_provider_with_a_file_negates_a_switch()
    {
        var proxy = Flag.Switch("proxy").Default(true);
        bool Read(Action<IConfigurationBuilder> add) => Tool(proxy).UseConfiguration(add).Read("").Get(proxy);
        Assert.True(Read(providers => providers.AddInMemoryCollection([new("NO_PROXY", "1")])));
        Assert.True(Read(providers => providers.AddIniFile(folder.Write("a.ini", "NO_PROXY = localhost"))));
        Assert.False(Read(providers => providers.AddIniFile(folder.Write("b.ini", "NO_PROXY = 1"))));
    }

    [Theory]
    [InlineData(
        "a.json",
        """{ "release": { "maxRetries": 99 } }""",
        "invalid value '99' for '--max-retries' (from release:maxRetries in FILE): expected a whole number from 0 to 10"
    )]
    [InlineData(
        "a.json",
        """{ "maxRetries": [1] }""",
        "invalid value for '--max-retries' (from maxRetries in FILE): expected one value, not a list or a section"
    )]
    [InlineData(
        "a.json",
        """{ "tag": { "a": 1 } }""",
        "invalid value for '--tag' (from tag in FILE): expected a list of plain values"
    )]
    [InlineData(
        "a.json",
        """{ "maxRetries": 1, "max-retries": 2 }""",
        "invalid value for '--max-retries' (from max-retries in FILE): the key 'maxRetries' sets it too; remove one"
    )]
    [InlineData(
        "a.json",
        "{\n\"tag\": 1\n\"db\": 2 }",
        "cannot read 'FILE': it is not valid JSON at line 3; look for a missing quote, comma or bracket"
    )]
    [InlineData(
        "a.ini",
        "\nhunter2",
        "cannot read 'FILE': line 2: a line is neither key=value, a [section] nor a comment"
    )]
    [InlineData(
        "a.ini",
        "# a = b # c\ndb = \"a # b\"\ntag = a ; why",
        "cannot read 'FILE': line 3 may end in a comment; move that to a line of its own, or put the value in double quotes"
    )]
    [InlineData("a.yaml", "tag: a", "cannot read 'FILE': only .toml, .json or .ini files can be read")]
    public void A_mistake_names_the_file_and_the_key(string name, string text, string said) =>
        Assert.Equal(said.Replace("FILE", folder[name]), With(name, text).Said());

    [Theory]
    [InlineData("""["a=b", "c.d=e"]""", "a=b, c.d=e"), InlineData("""{ "0": "off", "1": "a=b" }""", "0=off, 1=a=b")]
    [InlineData("""{ "url": "a=b" }""", "url=a=b")]
    public void A_map_is_a_section_or_an_array_of_pairs_and_its_source_is_its_own_key(string json, string map)
    {
        var result = With("a.json", $$"""{ "db": {{json}} }""");
        Assert.Equal((map, "db"), (result.Get(Db).ToString(), result.SourceOf(Db).Name));
    }

    [Fact]
    public void A_missing_or_broken_file_is_a_mistake_and_does_not_block_help()
    {
        var broken = folder.Write("broken.json", "{");
        App App() => Ship().UseConfiguration(files => files.AddJsonFile(broken));
        Assert.Equal(
            "cannot read 'none.json': there is no such file",
            Ship().Read("release publish --config none.json").Said()
        );
        Assert.StartsWith($"cannot read '{broken}': it is not valid JSON", App().Read("release publish").Said());
        Assert.Equal(0, App().Test(["release", "publish", "--config", broken, "--help"]).ExitCode);
    }

    private static App Ship() =>
        Cli.Create("ship")
            .UseConfigFile()
            .Command("release publish", "", command => command.With(Retries, Tags, Db, Speed));

    private ParseResult With(string name, string text) =>
        Ship().Read([], "release", "publish", "--config", folder.Write(name, text));
}
