using System.Text.Json.Nodes;
using Json.Schema;

namespace Argot.Tests;

public sealed class ConfigSchemaTests : IDisposable
{
    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_is_a_schema_of_draft_7() =>
        Assert.True(MetaSchemas.Draft7.Evaluate(JsonNode.Parse(Ship().ToConfigSchema())).IsValid);

    [Fact]
    public void It_offers_each_key_once_and_nothing_hidden_or_secret()
    {
        var text = Ship().ToConfigSchema();
        var top = JsonNode.Parse(text)!["properties"]!.AsObject();
        Assert.Equal(
            "verbose max-retries bump tag access label cache token share id release build",
            string.Join(' ', top.Select(pair => pair.Key))
        );
        Assert.Equal(
            """{"description":"How often.","default":3,"type":"integer","minimum":0,"maximum":9}""",
            top["release"]!["properties"]!["publish"]!["properties"]!["max-retries"]!.ToJsonString()
        );
        Assert.DoesNotMatch("hunter2|inner|debug", text);
    }

    [Theory]
    [InlineData(true, """{ "$schema": "ship.json", "verbose": 2, "release:publish:tag": "a" }""")]
    [InlineData(true, """{ "maxRetries": 5, "Release": { "publish": { "MAX_RETRIES": 9 } } }""")]
    [InlineData(true, """{ "tries": 1, "no-cache": true, "bump": "minor", "share": 0.3, "id": "ab-1" }""")]
    [InlineData(true, """{ "tag": ["a", "b"], "label": { "a": 1 }, "access": ["read", "write"] }""")]
    [InlineData(true, """{ "tag": "a", "label": ["a=1"], "access": "read,write", "build": { "tag": 4 } }""")]
    [InlineData(false, """{ "max-retries": 10 }""")]
    [InlineData(false, """{ "Release": { "maxRetries": 1.5 } }""")]
    [InlineData(false, """{ "tries": -1 }""")]
    [InlineData(false, """{ "max-retry": 1 }""")]
    [InlineData(false, """{ "release": { "publish": { "bump": "huge" } } }""")]
    [InlineData(false, """{ "tag": ["a", "b", "c"] }""")]
    [InlineData(false, """{ "label": { "a": "b" } }""")]
    [InlineData(true, """{ "label": { "a": { "b": 1, "c": { "d": { "e": 2 } } } } }""")]
    [InlineData(false, """{ "label": { "a": { "b": "c" } } }""")]
    [InlineData(false, """{ "access": "read,run" }""")]
    [InlineData(false, """{ "cache": "perhaps" }""")]
    [InlineData(false, """{ "share": 0 }""")]
    [InlineData(false, """{ "id": "ab" }""")]
    [InlineData(false, """{ "token": "short" }""")]
    public void A_validator_and_the_app_agree(bool isGood, string json)
    {
        var schema = JsonSchema.FromText(Ship().ToConfigSchema());
        var run = Ship().Test(["release", "publish", "--config", folder.Write("a.json", json)]);
        Assert.Equal((isGood, isGood), (schema.Evaluate(JsonNode.Parse(json)).IsValid, run.Error.Length == 0));
    }

    [Theory, InlineData("db:seed"), InlineData("a/b~c"), InlineData("größe"), InlineData("level")]
    public void A_section_of_any_name_is_checked_in_each_spelling(string name)
    {
        var level = Flag.Of("level", Types.Int).Optional();
        var app = Cli.Create("tool").Command($"{name} run", null, command => command.With(level));
        var schema = JsonSchema.FromText(app.ToConfigSchema());
        Assert.All([name, name.ToUpperInvariant()], key => Assert.True(IsValid(key, "1") && !IsValid(key, "true")));

        bool IsValid(string key, string value) =>
            schema.Evaluate(JsonNode.Parse($$"""{ "{{key}}": { "Run": { "level": {{value}} } } }""")).IsValid;
    }

    private static App Ship() =>
        Cli.Create("ship")
            .UseConfigFile()
            .UseCompletions()
            .Global(Flag.Counter("verbose v"))
            .Command("release publish", null, command =>
                command.With(
                    Flag.Of("max-retries tries", Types.Int.Range(0, 9)).Default(3).Describe("How often."),
                    Flag.Of("bump", Types.Choice("major", "minor")).Optional(),
                    Flag.List("tag", Types.Text).Count(1, 2),
                    Flag.Of("access", Types.Flags<FileAccess>()).Optional(),
                    Flag.Map("label", Types.Int),
                    Flag.Switch("cache"),
                    Flag.Of("token", Types.Text.Length(7)).Default("hunter2").Secret(),
                    Flag.Of("share", Types.Double.Min(0, exclusive: true).MultipleOf(0.1)).Optional(),
                    Flag.Of("id", Types.Text.Matches("^[a-z]+-[0-9]$")).Optional(),
                    Flag.Switch("inner").Hidden()
                )
            )
            .Command("build", null, command => command.With(Flag.Of("tag", Types.Int).Optional()))
            .Command("debug", null, _ => { }, hidden: true);
}
