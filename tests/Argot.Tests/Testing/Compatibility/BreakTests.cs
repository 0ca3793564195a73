using Argot.Testing.Compatibility;

namespace Argot.Tests.Testing.Compatibility;

public class BreakTests
{
    private static readonly Arg<string> File = Arg.Of("file", Types.Text);
    private static readonly Flag<bool> Force = Flag.Switch("force f");
    private static readonly Flag<string?> Out = Flag.Of("out o", Types.Text).Optional();

    private static readonly Dictionary<string, (App Was, App Now, string Said)> Breaking = new()
    {
        ["a flag is gone, beside required inputs"] = (
            Tool(Force, Flag.Of("port", Types.Int.Range(1024, 2000)), Id()),
            Tool(Flag.Of("port", Types.Int.Range(1024, 2000)), Id()),
            "- tool, --force: this now fails: unknown flag '--force'\n    tool AA-1111 --port 1024 --force"
        ),
        ["a short name is gone"] = (Tool(Force), Tool(Flag.Switch("force")), "--force: this now fails|tool -f"),
        ["a flag is required"] = (Tool(Out, File), Tool(Flag.Of("out o", Types.Text), File), "--out: |tool value"),
        ["a range is narrower"] = (It(Types.Int.Range(1, 9)), It(Types.Int.Range(1, 8)), "tool --it 9"),
        ["a limit is open"] = (It(Types.Double.Min(0.5)), It(Types.Double.Min(0.5, exclusive: true)), "--it 0.5"),
        ["a type is narrower"] = (It(Types.Long), It(Types.Int), "--it 2147483648"),
        ["a type rounds"] = (It(Types.Double.Range(0, 1)), It(Types.Float.Range(0, 1)), "it got '0.142857"),
        ["a duration is shorter"] = (
            It(Types.TimeSpan.Max(TimeSpan.FromHours(2))),
            It(Types.TimeSpan.Max(TimeSpan.FromHours(1))),
            "--it 2h"
        ),
        ["a date is later"] = (It(Types.DateOnly), It(Types.DateOnly.Min(new DateOnly(2000, 1, 1))), "0001-01-01"),
        ["text is shorter"] = (It(Types.Text.Length(0, 9)), It(Types.Text.Length(0, 8)), "--it aaaaaaaaa"),
        ["text is trimmed"] = (It(Types.Text), It(Types.Text.Trim()), "it got ' a ', and now gets 'a'|--it ' a '"),
        ["a pattern is another"] = (It(Types.Text.Matches("^[a-z]")), It(Types.Text.Matches("^[^q]")), "new rule"),
        ["a file must exist"] = (It(Types.File), It(Types.File.MustExist()), "--it no-such-path"),
        ["a dash is a stream"] = (It(Types.File), It(Types.FileOrStdin), "tool --it -"),
        ["a converter reads it"] = (It(Types.Int), It(Types.Custom("n", text => text)), "'1' (custom)"),
        ["a check is new"] = (It(Types.Int), It(Types.Int.Check(_ => null)), "new check|tool --it 1"),
        ["a command's check is new"] = (Tool(File), Root(one => one.With(File).Check(_ => null)), "new check"),
        ["an ignore callback is gone"] = (Root(one => one.Ignore(_ => TokenAction.Skip)), Tool(), "ignore callback"),
        ["a choice is gone"] = (It(Types.Choice("a", "b")), It(Types.Choice("a")), "tool --it b"),
        ["a choice lacks listed text"] = (It(Listed("a", "b")), It(Types.Choice("a")), "tool --it b"),
        ["text is a path"] = (It(Types.Text), It(Types.File), "'value' (file)"),
        ["a choice is ambiguous"] = (It(Types.Choice("fast")), It(Types.Choice("fast", "Fast")), "tool --it FAST"),
        ["a choice has another value"] = (
            It(Types.Choice(("small", 1, null))),
            It(Types.Choice(("small", 2, null))),
            "(choice for 2)"
        ),
        ["two choices are one"] = (It(Types.Choice("a", "b")), It(Types.Choice("a").Aliases("a", "b")), "--it b"),
        ["a choice takes a union's text"] = (
            It(Types.Union(Types.Choice("a"), Types.Text)),
            It(Types.Union(Types.Choice("a", "auto"), Types.Text)),
            "it got 'auto' (text), and now gets 'auto' (choice)"
        ),
        ["a default is another"] = (Tool(Level(1)), Tool(Level(2)), "its default was '1', and is now '2'\n    tool"),
        ["a default appears"] = (It(Types.Int), Tool(Level(2)), "its default was nothing"),
        ["a default is computed"] = (Tool(Level(1)), Tool(Flag.Of("it", Types.Int).Default(() => 1)), "computed"),
        ["a group's default is another"] = (Tool(Format(json: true)), Tool(Format(json: false)), "--json: its default"),
        ["a separator is new"] = (Tool(Tags()), Tool(Tags(",")), "tool --tag=value,value"),
        ["a list takes many values"] = (Tool(File, Tags()), Tool(File, Tags().ManyValues()), "--tag value value"),
        ["a count is smaller"] = (Tool(Tags()), Tool(Tags().Count(0, 1)), "tool --tag value --tag other"),
        ["a great count is smaller"] = (Tool(Tags()), Tool(Tags().Count(0, 5000)), "at most 5000 values"),
        ["wildcards expand"] = (Tool(Tags()), Tool(Tags().ExpandWildcards()), "on Windows"),
        ["a flag takes a negation"] = (Tool(Force), Tool(Force, Flag.Switch("no-force")), "tool --no-force"),
        ["a name takes a stack"] = (Tool(Force, Out), Tool(Force, Out, Flag.Switch("-fox")), "tool -fox"),
        ["a name takes a number"] = (It(Types.Int), Tool(Nullable(), Flag.Switch("5")), "tool --it -5"),
        ["a name takes a path"] = (Tool(File).SlashFlags(), Tool(File, Flag.Switch("tmp")).SlashFlags(), "tool /tmp"),
        ["a flag takes an unknown one"] = (
            Root(one => one.CollectUnknownFlags()),
            Root(one => one.CollectUnknownFlags().With(Force)),
            "--force: it now takes a part of this line"
        ),
        ["a positional takes an extra"] = (
            Root(one => one.AllowExtraArguments()),
            Root(one => one.AllowExtraArguments().With(File.Optional())),
            "<file>: it now takes|tool extra"
        ),
        ["positionals change places"] = (
            Tool(File, Arg.Of("to", Types.Text)),
            Tool(Arg.Of("to", Types.Text), File),
            "<file>: "
        ),
        ["a command shadows a positional"] = (Tool(File), Tool(File).Command("list", null, _ => { }), "tool list"),
        ["a command is gone"] = (
            Named("a", File).Command("b", null, _ => { }),
            Named("b"),
            "is gone\n    tool a value"
        ),
        ["an alias is gone"] = (Named("add", ["a"]), Named("add"), "no longer answers to 'a'"),
        ["the default command is gone"] = (Named("add", [""]), Named("add"), "this now needs a command"),
        ["a global flag is a command's"] = (Named("add").Global(Force), Named("add", Force), "tool --force add"),
        ["a rule is new"] = (Tool(Force, Out), Tool(Force.Requires(Out), Out), "missing '--out'|tool --force"),
        ["a rule names a secret"] = (
            Tool(Force, Out.Secret()),
            Tool(Force.RequiredIf(Out, "hunter2"), Out.Secret()),
            "--force: "
        ),
        ["a variable is gone"] = (Tool(Out.Env("TO")), Tool(Out), "--out: it got 'value'|TO=value tool"),
        ["variables change rank"] = (
            Tool(Out).EnvPrefix("A", "B"),
            Tool(Out).EnvPrefix("B", "A"),
            "A_OUT=value B_OUT=other tool"
        ),
        ["a prefix is checked"] = (Tool(Out).AllowUnknownEnv(), Tool(Out), "CLI_PARAM_UNRELATED=1 tool"),
        ["repeats are refused"] = (Tool(Out), Tool(Out).RefuseRepeats(), "tool --out value --out other"),
        ["a switch takes a value"] = (Tool(Force, File), Tool(Force, File).AllowSwitchValues(), "--force true"),
        ["letter case counts"] = (Tool(Force).IgnoreFlagCase(), Tool(Force), "tool --FORCE"),
        ["a delimiter is gone"] = (Tool(Out), Tool(Out).Delimiters('=', '.'), "tool --out:value"),
        ["response files are read"] = (Tool(File), Tool(File).UseResponseFiles(), "tool @name"),
        ["response files are not read"] = (Tool(File).UseResponseFiles(), Tool(File), "tool @args.rsp"),
        ["help has moved"] = (Tool(), Tool().HelpFlag("help"), "no longer shows help\n    tool -h"),
        ["the version is gone"] = (Named("a").Version("1"), Named("a"), "shows the version\n    tool --version"),
        ["an empty line shows help"] = (Tool(Out), Tool(Out).HelpWhenEmpty(), "this now shows help"),
        ["the program has a new name"] = (Tool(), Cli.Create("other").Root(_ => { }), "the program is now 'other'"),
        ["configuration is not read"] = (Tool(Out).UseConfiguration(_ => { }), Tool(Out), "no longer read"),
        ["a section of configuration is lost"] = (
            Named("push", Out).UseConfigFile(),
            Named("publish", ["push"], Out).UseConfigFile(),
            "'push:out' is no longer read"
        ),
    };

    private static readonly Dictionary<string, (App Was, App Now)> Harmless = new()
    {
        ["help text"] = (Tool(Out), Tool(Out.Describe("Where.").Placeholder("to").Hidden().Deprecated())),
        ["the version"] = (Tool().Version("1"), Tool().Version("2")),
        ["a flag's rename"] = (
            Tool(Force.Requires(Out), Out),
            Tool(Force.Requires(Flag.Switch("to")), Flag.Of("to out o", Types.Text).Optional())
        ),
        ["a command's rename"] = (Named("push", Out), Named("publish", ["push"], Out)),
        ["a branch's rename"] = (Named("remote add", Out), Named("host add", Out).Branch("host", "", "remote")),
        ["a choice's rename"] = (
            Mode(Types.Choice("fast", "slow"), "fast"),
            Mode(Types.Choice("quick", "slow").Aliases("quick", "fast"), "quick")
        ),
        ["an enum member's twin"] = (
            Tool(Flag.Of("it", Types.Enum<Speed>()).Default(Speed.Slow)),
            Tool(Flag.Of("it", Types.Enum<Pace>()).Default(Pace.Slow))
        ),
        ["a name for a sum of flags"] = (
            Tool(Flag.Of("it", Types.Flags<Access>()).Default(Access.Read | Access.Write)),
            Tool(Flag.Of("it", Types.Flags<Rights>()).Default(Rights.Both))
        ),
        ["a positional's rename"] = (Tool(File), Tool(Arg.Of("path", Types.Text))),
        ["a new order"] = (Tool(Force, Out), Tool(Out, Force)),
        ["a wider range"] = (It(Types.Int.Range(1, 8).MultipleOf(4)), It(Types.Int.Range(0, 9).MultipleOf(2))),
        ["a wider integer"] = (It(Types.Int), It(Types.Integer<System.Numerics.BigInteger>())),
        ["a fraction"] = (Tool(Level(1)), Tool(Flag.Of("it", Types.Decimal).Default(1.0m))),
        ["a default's trailing zero"] = (
            Tool(Flag.Of("it", Types.Decimal).Default(1.5m)),
            Tool(Flag.Of("it", Types.Decimal).Default(1.50m))
        ),
        ["a choice for listed text"] = (It(Listed("a", "b")), It(Types.Choice("a", "b"))),
        ["a wider fraction"] = (It(Types.Float), It(Types.Double)),
        ["text for a number"] = (It(Types.Int), It(Types.Text)),
        ["text for a choice"] = (It(Types.Choice("a")), It(Types.Text)),
        ["a union"] = (It(Types.Int), It(Types.Union(Types.Int, Types.Choice("auto")))),
        ["wider text"] = (It(Types.Text.Length(2, 8).StartsWith("ab")), It(Types.Text.Length(1, 9).StartsWith("a"))),
        ["a wider count"] = (Tool(Tags().Count(2, 3)), Tool(Tags().Count(1, 4))),
        ["a spread"] = (Tool(File), Tool(Arg.Many("files", Types.Text))),
        ["a converter's display"] = (It(Types.Custom("a", text => text)), It(Types.Custom("b", text => text))),
        ["a new flag"] = (Tool(File, Out), Tool(File, Out, Flag.Switch("offline").Env("OFFLINE"))),
        ["a new variable"] = (Tool(Out), Tool(Out.Env("TO"))),
        ["a new positional"] = (Tool(Out), Tool(Out, File.Optional())),
        ["a new choice"] = (It(Types.Choice("a")), It(Types.Choice("a", "b"))),
        ["a new alias and command"] = (Named("add"), Named("add", ["a"]).Command("list", null, _ => { })),
        ["a first command"] = (Tool(Out), Tool(Out).Command("list", null, _ => { })),
        ["an optional flag"] = (Tool(Flag.Of("it", Types.Int)), Tool(Level(3))),
        ["a secret"] = (Tool(Level(3)), Tool(Level(3).Secret())),
        ["a flag that is now global"] = (Named("add", Out), Named("add").Global(Out)),
        ["dropped rules"] = (Tool(Force.ConflictsWith(Out), Out, Id()), Tool(Force, Out, Arg.Of("id", Types.Text))),
        ["a rule that always held"] = (Tool(Force, File), Tool(Force.Requires(File), File)),
        ["more spellings"] = (Tool(Force), Tool(Force).IgnoreFlagCase().SlashFlags().AllowSwitchValues().Version("1")),
    };

    private enum Speed
    {
        Fast,
        Slow,
    }

    private enum Pace
    {
        Fast = 0,
        Easy = 1,
        Slow = Easy,
    }

    [Flags]
    private enum Access
    {
        Read = 1,
        Write = 2,
    }

    [Flags]
    private enum Rights
    {
        Read = 1,
        Write = 2,
        Both = 3,
        Run = 4,
    }

    public static TheoryData<string> BreakingChanges => [.. Breaking.Keys];

    public static TheoryData<string> HarmlessChanges => [.. Harmless.Keys];

    [Theory, MemberData(nameof(BreakingChanges))]
    public void It_fails_when(string change)
    {
        var (was, now, wanted) = Breaking[change];
        var said = Said(was, now);
        Assert.All(wanted.Split('|'), part => Assert.Contains(part, said));
        Assert.DoesNotContain("hunter2", said);
    }

    [Theory, MemberData(nameof(HarmlessChanges))]
    public void It_passes(string change) => Assert.Equal("", Said(Harmless[change].Was, Harmless[change].Now));

    [Fact]
    public void Each_break_is_listed_once()
    {
        var was = Named("a", Level(1), File).Command("b", null, one => one.With(Tags())).Global(Force, Out);
        var now = Named("a", Level(2), File, Flag.Of("key", Types.Text))
            .Command("b", null, one => one.With(Tags().Count(0, 1)))
            .Global(Out)
            .Delimiters('=');
        Assert.Equal(
            ["tool a, --force", "tool a, --it", "tool a, --key", "tool a, --out", "tool b, --tag"],
            Said(was, now).Split('\n').Where(line => line[0] == '-').Select(line => line[2..line.IndexOf(':')]).Order()
        );
    }

    [Fact]
    public void Each_app_of_the_conformance_cases_can_be_compared_and_is_compatible_with_itself()
    {
        var texts = new HashSet<string>();
        foreach (var one in Conformance.Case.All)
        {
            var fault = Record.Exception(() =>
                texts.Add(CompatibilityCheck.TextOf(new Conformance.BuiltApp(one.Cli).App))
            );
            Assert.True(fault is null or DefinitionException, $"{one.Cli}: {fault}");
        }

        // One more source breaks nothing, but has every command compared.
        Assert.InRange(texts.Count, 200, 2000);
        Assert.All(
            texts,
            text =>
            {
                var now = CompatibilityCheck.ReplicaOf(text.Insert(1, "\"sources\": 1,"));
                Assert.Empty(new BreakFinder(CompatibilityCheck.ReplicaOf(text), now, []).Find());
            }
        );
    }

    [Fact]
    public void Where_text_becomes_a_choice_a_value_that_stays_is_not_listed() =>
        Assert.Equal(
            "- tool, --it: this now fails: invalid value 'value' for '--it': expected a or b\n    tool --it value\n"
                + "- tool, --it: it got 'B', and now gets 'b'\n    tool --it B",
            Said(Tool(Flag.Of("it", Types.Text).Default("a")), Tool(Flag.Of("it", Types.Choice("a", "b")).Default("a")))
        );

    [Fact]
    public void An_example_is_quoted_for_a_shell() =>
        Assert.EndsWith("tool --it 'it'\"'\"'s $5'", Said(It(Types.Choice("a", "it's $5")), It(Types.Choice("a"))));

    private static string Said(App was, App now) =>
        string.Join("\n", new BreakFinder(ReplicaOf(was), ReplicaOf(now), []).Find());

    private static Replica ReplicaOf(App app) => CompatibilityCheck.ReplicaOf(CompatibilityCheck.TextOf(app));

    private static CliType<string> Listed(params string[] words) =>
        CompilerServices.Annotations.OneOf(Types.Text, words);

    private static App Root(Action<CommandBuilder> define) => Cli.Create("tool").Root(define);

    private static App Named(string name, params Input[] inputs) => Named(name, [], inputs);

    private static App Named(string name, string[] aliases, params Input[] inputs) =>
        Cli.Create("tool").Command(name, null, command => command.With(inputs), aliases);

    private static App It<T>(CliType<T> type) =>
        Tool(FlagGroup.Of<object>("group").Case(Flag.Of("it", type), value => value!).Optional());

    private static Flag<int?> Nullable() => Flag.Of("it", Types.Int).Optional();

    private static Flag<int> Level(int level) => Flag.Of("it", Types.Int).Default(level);

    private static Flag<string[]> Tags(string? separator = null) => Flag.List("tag", Types.Text, separator);

    private static Arg<string> Id() => Arg.Of("id", Types.Text.Matches(@"^[A-Z]{2}-\d{4}$"));

    private static App Mode(CliType<string> type, string usual)
    {
        var mode = Flag.Of("mode", type).Default(usual);
        return Tool(mode, Out.RequiredIf(mode, usual));
    }

    private static FlagGroup<bool> Format(bool json)
    {
        var (one, other) = (Flag.Switch("json"), Flag.Switch("yaml"));
        return FlagGroup
            .Of<bool>("format")
            .Case(one, _ => true)
            .Case(other, _ => false)
            .Default(json ? one : other, true);
    }
}
