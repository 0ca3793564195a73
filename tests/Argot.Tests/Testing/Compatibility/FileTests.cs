using System.Text;
using System.Text.Json.Nodes;
using Argot.Testing.Compatibility;

namespace Argot.Tests.Testing.Compatibility;

public sealed class FileTests : IDisposable
{
    /// <summary>Written by the first version that had the check. It is never to be changed.</summary>
    private const string FormatOne = "Testing/Compatibility/format-1.json";

    private const string Start = """{ "format": 1, "name": "tool", "commands": """;

    private readonly Scratch scratch = new();

    private static App Plain => Tool(Flag.Switch("force"));

    private static App Larger => Tool(Flag.Switch("force"), Flag.Switch("quiet"));

    private static string Kept => File.ReadAllText(Repository.Path("tests", "Argot.Tests", FormatOne));

    private string Path => scratch["api/cli.json"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_relative_path_starts_at_the_project_and_a_file_of_format_1_stays_good()
    {
        var kept = Kept;
        Assert.Equal(kept, CompatibilityCheck.TextOf(EveryKey.Create()));
        EveryKey.Create().VerifyCompatible(FormatOne);
        var fault = Assert.Throws<DefinitionException>(() => CompatibilityCheck.Run(Plain, FormatOne, _ => null));
        Assert.Contains("tool types: the command is gone\n    tool types --char a --code ", fault.Message);
        Assert.Equal(kept, Kept);
    }

    [Fact]
    public void The_file_of_format_1_has_every_key_and_no_secret()
    {
        var keys = typeof(Keys).GetFields().Select(field => field.GetValue(null)).OfType<Setting>();
        Assert.All(keys, key => Assert.Contains($"\"{key.Name}\": ", Kept));
        Assert.DoesNotContain("hunter2", Kept);
    }

    [Fact]
    public void Every_type_and_rule_can_be_tried()
    {
        // One more source breaks nothing, but has every command compared.
        scratch.Write("api/cli.json", Kept.Replace("\"sources\": 1,", ""));
        Check(EveryKey.Create(), "CI=1");
    }

    [Fact]
    public void Argot_s_own_commands_may_change_with_it_but_must_stay()
    {
        var earlier = Plain.Command("completions", null, own => own.Standalone().With(Arg.Of("shell", Types.Text)));
        Check(earlier);
        Check(Plain.UseCompletions());
        Assert.Contains("tool completions: the command is gone", Check(Plain, passes: false));
    }

    [Theory, InlineData("de-DE"), InlineData("tr-TR"), InlineData("ar-SA")]
    public void The_file_is_the_same_in_each_culture(string culture) =>
        Assert.Equal(Kept, Under(culture, () => CompatibilityCheck.TextOf(EveryKey.Create())));

    [Fact]
    public void The_file_holds_nothing_of_the_machine()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var app = Tool(
            Flag.Of("cache", Types.Text).Default(System.IO.Path.Combine(home, ".cache", "tool")),
            Flag.Of("here", Types.Directory).Default(new DirectoryInfo(Environment.CurrentDirectory)),
            Flag.Of("out", Types.File).Default(new FileInfo(@"out\a.txt"))
        );
        var flags = JsonNode.Parse(CompatibilityCheck.TextOf(app))!["commands"]![""]!["flags"]!.ToJsonString();
        Assert.Equal(
            """{"--cache":{"default":["~/.cache/tool"]},"--here":{"type":"directory","computedDefault":true},"""
                + """ "--out":{"type":"file","default":["out/a.txt"]}}""".Trim(),
            flags
        );
    }

    [Theory, InlineData(""), InlineData("CI="), InlineData("CI=1 ARGOT_ACCEPT_CHANGES=1")]
    public void A_missing_file_is_written(string variables)
    {
        Check(Plain, variables);
        Assert.Equal(Encoding.UTF8.GetBytes(CompatibilityCheck.TextOf(Plain)), File.ReadAllBytes(Path));
        Assert.Single(Directory.GetFiles(scratch["api"]));
    }

    [Theory, InlineData("CI=true"), InlineData("CI=false"), InlineData("CI=1 ARGOT_ACCEPT_CHANGES=0")]
    public void In_CI_a_missing_file_is_a_failure(string variables)
    {
        Assert.Contains("it is missing", Check(Plain, variables, passes: false));
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void An_addition_passes_and_is_guarded_once_a_run_outside_CI_has_written_it()
    {
        Check(Plain);
        Check(Larger, "CI=1");
        Check(Plain, "CI=1");
        Check(Larger);
        Assert.Contains("--quiet", Check(Plain, passes: false));
    }

    [Theory, InlineData(""), InlineData("0"), InlineData("false")]
    public void A_break_is_written_only_when_it_is_accepted(string no)
    {
        Check(Larger);
        Assert.Equal(
            $"""
            App 'tool' has a change that breaks what '{Path}' records:

            - tool, --quiet: this now fails: unknown flag '--quiet'
                tool --quiet

            To accept this, run the test once with ARGOT_ACCEPT_CHANGES=1, and commit the file.
            """,
            Check(Plain, "ARGOT_ACCEPT_CHANGES=" + no, passes: false)
        );
        Assert.Contains("--quiet", File.ReadAllText(Path));
        Check(Plain, "ARGOT_ACCEPT_CHANGES=true");
        Assert.DoesNotContain("--quiet", File.ReadAllText(Path));
    }

    [Fact]
    public void A_file_that_is_right_is_left_as_an_editor_saved_it()
    {
        var text = CompatibilityCheck.TextOf(Larger);
        var forms = Savings
            .Values.Select(save => save(text))
            .Append(Encoding.UTF8.GetBytes(JsonNode.Parse(text)!.ToJsonString()));
        foreach (var bytes in forms)
        {
            scratch.Write("api/cli.json", bytes);
            Check(Larger, "ARGOT_ACCEPT_CHANGES=1");
            Assert.Contains("--quiet", Check(Plain, passes: false));
            Assert.Equal(bytes, File.ReadAllBytes(Path));
        }
    }

    [Theory]
    [InlineData("""{ "format": 2, "other": [] }""", "it has format 2, which is newer")]
    [InlineData("", "it is damaged: it is empty")]
    [InlineData("{\n\"format\": 1,\n\"na", "cut short, or is not JSON, at line 3")]
    [InlineData("{\n<<<<<<< HEAD\n", "line 2 has the marker of a merge conflict")]
    [InlineData("\0\0\0\0\0", "it is not text")]
    [InlineData("[]", "an object is expected")]
    [InlineData("{}", "it has no \"format\"")]
    [InlineData("""{ "format": "1" }""", "\"format\" must be a whole number")]
    [InlineData("""{ "format": 1, "name": "tool" }""", "it has no \"commands\"")]
    [InlineData(Start + "null }", "at commands, an object is expected")]
    [InlineData(Start + """{ "a": {}, "a": {} } }""", "the key \"a\" stands twice")]
    [InlineData(Start + """{ "a": { "flgs": {} } } }""", "at commands/a, the key \"flgs\" is unknown")]
    [InlineData(Start + """{ "a": { "flags": { "x": {} } } } }""", "with its dashes")]
    [InlineData(Start + """{ "a": { "flags": { "-x": { "type": "big" } } } } }""", "the type \"big\" is unknown")]
    [InlineData(Start + """{ "a": { "flags": { "-x": { "rules": [["odd"]] } } } } }""", "the rule \"odd\" is unknown")]
    [InlineData(Start + """{ "a": { "flags": { "-h": {} } } } }""", "no app can be defined so")]
    [InlineData(Start + """{ "a": { "relations": [["requires", "-x", "-y"]] } } }""", "'-x' is named, but is not")]
    public void A_newer_or_damaged_file_is_explained_and_overwritten_only_when_asked(string text, string said)
    {
        scratch.Write("api/cli.json", text);
        Assert.Contains(said, Check(Plain, passes: false));
        Assert.Equal(text, File.ReadAllText(Path));
        Check(Plain, "ARGOT_ACCEPT_CHANGES=1");
        Assert.Equal(CompatibilityCheck.TextOf(Plain), File.ReadAllText(Path));
    }

    [Fact]
    public void No_edit_of_one_value_ends_in_another_exception()
    {
        var random = new Random(1);
        var values = System.Text.RegularExpressions.Regex.Matches(Kept, """("(\\.|[^"\\])*"|true|\d+|\[".*"\])""");
        var seeds = Environment.GetEnvironmentVariable("ARGOT_COMPATIBILITY_SEEDS") is null ? 30 : 1500;
        var now = CompatibilityCheck.ReplicaOf(Kept);
        for (var i = 0; i < seeds; i++)
        {
            var at = values[random.Next(values.Count)];
            string[] others = [values[random.Next(values.Count)].Value, "\"\"", "[]", "0", "\"-1\"", "2147483647"];
            var text = Kept.Remove(at.Index, at.Length).Insert(at.Index, others[random.Next(9) % others.Length]);
            var thrown = Record.Exception(() => new BreakFinder(CompatibilityCheck.ReplicaOf(text), now, []).Find());
            Assert.True(
                thrown is null or InvalidDataException or NotSupportedException,
                $"{at} at {at.Index}: {thrown}"
            );
        }
    }

    [Fact]
    public void A_path_that_cannot_be_a_file_is_explained()
    {
        scratch.Write("api", "");
        Assert.Contains("it cannot be written", Check(Plain, passes: false));
        File.Delete(scratch["api"]);
        Directory.CreateDirectory(Path);
        Assert.Contains("it is a folder", Check(Plain, "ARGOT_ACCEPT_CHANGES=1", passes: false));
    }

    [Fact]
    public void Runs_at_the_same_time_never_see_half_a_file()
    {
        Parallel.For(0, 40, i => Check(i % 2 == 0 ? Plain : Tool(Flag.Switch("force").Hidden())));
        Assert.Equal([Path], Directory.GetFiles(scratch["api"]));
    }

    [Fact]
    public void The_project_is_found_from_its_record_or_else_from_its_output()
    {
        var (project, copy) = (scratch.Write("a/T.csproj", ""), scratch.Write("b/T.csproj", ""));
        var assets = new JsonObject
        {
            ["project"] = new JsonObject { ["restore"] = new JsonObject { ["projectPath"] = copy } },
        };
        scratch.Write("artifacts/obj/T/project.assets.json", assets.ToJsonString());
        Assert.Equal(scratch["a"], ProjectFolder.Find(project, scratch["out"], null));
        Assert.Equal(scratch["b"], ProjectFolder.Find(project, scratch["b/bin/Debug/net10.0/"], null));
        Assert.Equal(scratch["a"], ProjectFolder.Find(null, scratch["a/bin/Debug/net10.0/"], null));
        Assert.Equal(scratch["b"], ProjectFolder.Find(null, scratch["artifacts/bin/T/debug/"], null));
        Assert.Null(ProjectFolder.Find(null, scratch["a/out"], null));
        Assert.Null(ProjectFolder.Find(scratch["gone/T.csproj"], scratch["out"], null));
    }

    private string Check(App app, string variables = "", bool passes = true)
    {
        var set = variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='));
        void Run() => CompatibilityCheck.Run(app, Path, name => set.FirstOrDefault(pair => pair[0] == name)?[1]);
        if (!passes)
        {
            return Assert.Throws<DefinitionException>(Run).Message;
        }

        Run();
        return "";
    }
}
