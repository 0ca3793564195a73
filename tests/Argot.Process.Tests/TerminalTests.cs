namespace Argot.EndToEnd;

public class TerminalTests
{
    [SkippableFact]
    public void Questions_are_answered_by_keystrokes()
    {
        using var terminal = new Tmux(width: 40);
        terminal
            .Enter("clear; fixture ask")
            .WaitFor("1/3 --name\n>")
            .Type("Aa 一")
            .Press("Home", "Right")
            .Type("d")
            .Press("End", "BSpace", "BSpace", "Enter");
        terminal
            .WaitFor(@"> eu:1 +Europe: first\.\n  two words\n")
            .Press("Down", "Down", "Up", "Enter")
            .WaitFor("3/3")
            .Enter("hunter2")
            .WaitFor("got");
        Assert.StartsWith(
            "1/3 --name\n> Ada\n2/3 --zone\n> two words\n3/3 --key\n> *******\ngot [Ada Spaced 7]",
            terminal.Screen
        );
    }

    [SkippableTheory, InlineData("C-c", 130), InlineData("C-d", 2)]
    public void Breaking_off_leaves_the_terminal_as_it_was(string key, int exitCode)
    {
        using var terminal = new Tmux();
        terminal
            .Enter("before=$(stty -g); fixture ask --name a; echo \"exit $? $([ $before = $(stty -g) ] && echo same)\"")
            .WaitFor("1/2 --zone")
            .Press(key)
            .WaitFor(@"exit \d+.*\n");
        Assert.Contains($"exit {exitCode} same", terminal.Screen);
        Assert.Equal(exitCode == 2, terminal.Screen.Contains("error: missing flag '--zone'"));
    }

    [SkippableFact]
    public void Convert_asks_for_a_missing_format()
    {
        using var terminal = new Tmux();
        terminal.Folder.Write("a.json", """{ "a": 1 }""");
        terminal
            .Enter("convert a.json")
            .WaitFor(@"1/1 --to  Format to convert to\.\n> json")
            .Press("Up", "Enter")
            .WaitFor("> toml\na = 1");
        Assert.DoesNotContain("yaml", terminal.Screen);
    }

    [
        SkippableTheory,
        InlineData("fixture ask <&-"),
        InlineData("fixture ask </dev/null"),
        InlineData("fixture ask | cat"),
        InlineData("echo a | fixture ask")
    ]
    public void Nothing_is_asked_unless_both_streams_are_terminals(string line)
    {
        using var terminal = new Tmux();
        terminal.Enter(line).WaitFor("error: missing flag '--name'");
        Assert.DoesNotContain("1/3", terminal.Screen);
    }

    [Fact]
    public void An_open_pipe_on_standard_input_is_not_waited_for() =>
        Assert.StartsWith("exit 2\nerror: missing flag '--name'", Programs.Run(Programs.Fixture, ["ask"]).ToString());

    [SkippableFact]
    public void Help_fits_a_real_terminal_and_colour_is_decided_for_each_stream()
    {
        using var terminal = new Tmux(width: 36);
        terminal.Enter("clear; fixture -h").WaitFor("more on a command");
        Assert.Contains("  sleep\n      Take no token.\n", terminal.Screen);
        terminal.Enter("clear; fixture -h >out; fixture x 2>err; echo do''ne").WaitFor("done");
        Assert.All(["out", "err"], name =>
            Assert.Matches(@"\A[^\e]+Usage[^\e]+\z", File.ReadAllText(terminal.Folder[name]))
        );
    }

    [
        SkippableTheory,
        InlineData("--help | head -1", "fixture\n"),
        InlineData("--help | true", ""),
        InlineData("--help >&-", "")
    ]
    public void A_closed_pipe_ends_quietly(string rest, string output)
    {
        Programs.Need("bash");
        Assert.Equal(
            "exit 0\n" + output,
            Programs.Run("bash", ["-o", "pipefail", "-c", $"\"$0\" {rest}", Programs.Fixture]).ToString()
        );
    }
}
