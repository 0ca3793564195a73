namespace Argot.Tests;

public class CompletionTests
{
    private static readonly Flag<string> Zone = Flag.Of("zone z", Types.Choice("eu:1", "two words", "$HOME")).Prompt();

    private static App Cloud() =>
        Cli.Create("cloud")
            .UseCompletions()
            .Global(Flag.Switch("quiet").Describe("Say less.\nMuch less."))
            .Command("old", "", _ => { }, deprecated: "")
            .Command("disk list", "List disks.", _ => { }, ["disk ls"])
            .Command("start", "Start a machine.", command =>
                command
                    .Run(_ => Console.Write("RAN"))
                    .With(
                        Arg.Of("machine", Types.Text)
                            .Complete(context =>
                                [context.Given.Has(Zone) ? "in-" + context.Given.Get(Zone) : "anywhere", "bad\nname"]
                            ),
                        Arg.Many("scripts", Types.File),
                        Zone,
                        Flag.List("tag", Types.Choice("a", "b"), ","),
                        Flag.Switch("wait").Default(true),
                        Flag.Of("home", Types.Directory).Hidden(),
                        Flag.Of("image", Types.Text)
                            .Hidden()
                            .Complete(IEnumerable<Candidate> (_) => throw new IOException())
                    )
            );

    [Theory]
    [
        InlineData("", "none|completions disk start"),
        InlineData("--quiet d", "none|disk"),
        InlineData("disk ", "none|list"),
        InlineData("disk l", "none|list ls"),
        InlineData("help s", "none|start")
    ]
    [
        InlineData("disk list ", "none|--quiet --help"),
        InlineData("start --", "none|--quiet --zone --tag --wait --no-wait --help"),
        InlineData("start -z x --tag a --wait -", "none|--quiet --tag --help")
    ]
    [
        InlineData("start --zone ", "none|eu:1 two words $HOME"),
        InlineData("start --zone=t", "none--zone=|two words"),
        InlineData("start -z=e", "none-z=|eu:1"),
        InlineData("start --tag a,", "nonea,|a b")
    ]
    [
        InlineData("start ", "none|anywhere"),
        InlineData("start -z 'two words' ", "none|in-two words"),
        InlineData("start m ", "files|"),
        InlineData("start m -- -", "files|")
    ]
    [
        InlineData("start --home=", "directories--home=|"),
        InlineData("start --image ", "none|"),
        InlineData("nonsense ", "none|"),
        InlineData("completions ", "none|bash zsh fish powershell nushell")
    ]
    public void Tab_offers_what_the_parser_would_take_and_runs_nothing(string line, string offer)
    {
        var lines = Reply("zsh", line).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(
            offer,
            $"{lines[0].Replace("\t", "")}|{string.Join(' ', lines.Skip(1).Select(candidate => candidate.Split('\t')[0]))}"
        );
    }

    [Fact]
    public void A_candidate_has_the_first_line_of_its_description() =>
        Assert.Equal("none\t\n--quiet\tSay less.\n", Reply("fish", "--q"));

    [Theory]
    [
        InlineData("-z t", "t", @"two\ words"),
        InlineData(@"-z \$", @"\$", @"\$HOME"),
        InlineData("--zone=eu:", "", "1"),
        InlineData("-z \"t", "t", "two words"),
        InlineData("-z \"$", "$", @"\$HOME"),
        InlineData("-z '$", "$", "$HOME")
    ]
    public void For_bash_a_candidate_is_quoted_to_suit_its_place(string line, string tail, string inserted) =>
        Assert.Equal(inserted, Reply("bash", "start " + line, tail).Split('\n')[1]);

    [Fact]
    public void A_marked_reply_has_the_mark_on_each_line_and_leaves_other_output_alone()
    {
        var app = Tool(Flag.Of("it", Types.Text).Complete(Noisy)).UseCompletions();
        string[] query = ["__complete", "zsh", "--", "tool --it ", ""];
        Assert.Equal("none\t\na\t\n", app.Test(query).Output);
        Assert.Equal("noise__argot_reply__none\t\n__argot_reply__a\t\n", app.Test([.. query, "marked"]).Output);

        static IEnumerable<string> Noisy(CompletionContext context)
        {
            Console.Write("noise");
            return ["a"];
        }
    }

    [Fact]
    public void After_a_comma_PowerShell_is_offered_only_what_needs_no_quotes_and_is_told_how_to_quote_the_word()
    {
        var app = Tool(Flag.List("it", Types.Choice("a", "bé", "b c"), ",")).UseCompletions();
        var line = "b" + Convert.ToBase64String("tool --it a,b"u8);
        Assert.Equal(
            "none\ta,b\t'a,b\nb\\u00E9\tb\\u00E9\tb\\u00E9\n",
            app.Test(["__complete", "powershell", line, "b", "marked"]).Output.Replace("__argot_reply__", "")
        );
    }

    private static string Reply(string shell, string line, string tail = "")
    {
        var run = Cloud().Test(["__complete", shell, "--", "A=1 cloud " + line, tail], new() { Keys = "" });
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        return run.Output;
    }

    [Fact]
    public void Paths_are_offered_for_text_with_no_rules_and_for_a_union_with_a_path()
    {
        Assert.Equal("files\t\n", Reply(Types.Text));
        Assert.Equal("none\t\n", Reply(Types.Text.Length(2)));
        Assert.Equal("directories\t\nauto\t\n", Reply(Types.Union(Types.Choice("auto"), Types.Bool, Types.Directory)));

        static string Reply<T>(CliType<T> type) =>
            Tool(Flag.Of("it", type))
                .UseCompletions()
                .Test(["__complete", "fish", "--", "tool --it="])
                .Output.Replace("--it=", "");
    }
}
