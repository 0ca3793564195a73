namespace Argot.EndToEnd;

public class ShellTests
{
    public static TheoryData<string> Shells => ["bash", "zsh", "fish", "powershell"];

    [SkippableTheory, MemberData(nameof(Shells)), InlineData(ShellSession.WithoutCompopt), InlineData("nushell")]
    public void Tab_reads_the_line_as_the_shell_does_whatever_the_program_prints(string name)
    {
        using var shell = new ShellSession(name);
        Directory.CreateDirectory(shell.Terminal.Folder["bin"]);
        File.CreateSymbolicLink(shell.Terminal.Folder["bin/fixture"], Programs.Fixture);
        var (before, after) = name switch
        {
            "powershell" => ("Set-Alias short fixture", "$env:FIXTURE_CHATTERS = 1"),
            "nushell" => ("", "alias short = fixture; alias taking = fixture take; $env.FIXTURE_CHATTERS = '1'"),
            _ => ("alias short=fixture; alias taking='fixture take'", "export FIXTURE_CHATTERS=1"),
        };
        shell.Run(before);
        shell.LoadScript();
        shell.Run(after);
        AssertEach(shell, TabCases.All);
    }

    [SkippableTheory, MemberData(nameof(Shells))]
    public void A_script_of_the_first_release_still_works(string name)
    {
        using var shell = new ShellSession(name);
        shell.LoadReleasedScript();
        AssertEach(shell, TabCases.Released);
    }

    [SkippableFact]
    public void Bash_follows_a_name_that_is_given_the_function_later_and_runs_no_command_for_it()
    {
        using var shell = new ShellSession("bash");
        shell.LoadScript();
        shell.Run("alias one='A=1 ~/my\\ bin/fixture take' two='one eu:1' fixture='fixture take --word w'");
        shell.Run("wrapped() { echo ran >>ran; command fixture \"$@\"; }; complete -F _argot_fixture one two wrapped");
        Directory.CreateDirectory(shell.Terminal.Folder["my bin"]);
        File.CreateSymbolicLink(shell.Terminal.Folder["my bin/fixture"], Programs.Fixture);
        AssertEach(
            shell,
            new("one e\t", "Europe"),
            new("two c\t", "Europe|Latin"),
            new("fixture e\t", "Europe|w"),
            new("wrapped take e\t", "Europe")
        );
        Assert.Equal("ran\n", File.ReadAllText(shell.Terminal.Folder["ran"]));
    }

    [SkippableFact]
    public void Zsh_loads_the_script_from_fpath_at_the_first_Tab()
    {
        using var shell = new ShellSession("zsh");
        shell.Run("mkdir f; fixture completions zsh >f/_fixture; fpath=(~/f $fpath); autoload compinit; compinit -u");
        AssertEach(shell, new("fixture take e\t", "Europe"), new("fixture take tw\t", "Spaced"));
        shell.Run("setopt complete_aliases; alias taking='fixture take'; compdef taking=fixture");
        AssertEach(shell, new TabCase("taking e\t", "Europe"));
    }

    [SkippableFact]
    public void PowerShell_completes_with_the_settings_of_version_5_and_keeps_its_exit_code()
    {
        using var shell = new ShellSession("powershell");
        shell.LoadScript();
        shell.Run("$PSNativeCommandArgumentPassing = 'Legacy'; Set-StrictMode -Version Latest");
        AssertEach(shell, new TabCase("fixture take \"two words\" c\t", "Spaced|Latin"));

        // The code page would garble the screen too, so it holds only while PowerShell is asked.
        var screen = shell.Run(
            "sh -c 'exit 7'; $before = [Console]::OutputEncoding; "
                + "[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437); "
                + "$found = (TabExpansion2 'fixture take eu:1 c').CompletionMatches.CompletionText; "
                + "[Console]::OutputEncoding = $before; echo \"[$found $LASTEXITCODE]\""
        );
        Assert.Contains("[café 7]", screen);
    }

    [SkippableFact]
    public void Nushell_calls_the_program_with_the_script_as_it_does_without()
    {
        Programs.Need("nu");
        using var home = new Scratch();
        home.Write("a.txt", "");
        var lines = """
            print (fixture --help | complete) (fixture take -h | complete) (fixture take --nonsense -x | complete)
            print (fixture take "two words" --word='a b' --files *.txt --file ~/x --printing 007 | complete)
            print (fixture take --word true --printing 1.50 --spawning=(1 + 1) ...[--zone eu:1] -- | complete)
            print ('piped' | fixture paths --files /dev/stdin | lines)
            try { fixture nonsense } catch { print $"code ($in.exit_code)" }
            """;
        var without = Nu(lines);
        Assert.Contains("got [Spaced|x|a.txt|a b|007]", without);
        Assert.Contains("code 2", without);
        Assert.Equal(without, Nu(Programs.Run(Programs.Fixture, ["completions", "nu"]).Output + lines));

        string Nu(string code) =>
            Programs
                .Run(
                    "nu",
                    ["-n", "-c", code],
                    home.Root,
                    "HOME=" + home.Root,
                    $"PATH={Path.GetDirectoryName(Programs.Fixture)}:{Environment.GetEnvironmentVariable("PATH")}"
                )
                .ToString();
    }

    [SkippableFact]
    public void A_reply_in_a_file_is_not_overwritten_by_what_follows()
    {
        Programs.Need("bash");
        using var folder = new Scratch();
        var line = "{ echo START; \"$0\" __complete zsh -- 'fixture ta'; echo END; } >f; cat f";
        Assert.Equal(
            "START\nnone\t\ntake\tPrint what Tab has given.\nEND\n",
            Programs.Run("bash", ["-c", line, Programs.Fixture], folder.Root).Output
        );
    }

    [SkippableFact]
    public void A_folder_named_with_a_tilde_wins_over_the_home_folder_and_a_pipe_exists()
    {
        Programs.Need("bash");
        using var folder = new Scratch();
        var line = """
            HOME=$PWD/home; "$0" take --file=~/a; mkdir ./~; "$0" take --file=~/a --folder=~
            echo | "$0" paths --files /dev/stdin
            """;
        Assert.Equal(
            "exit 0\n/dev/stdin\ngot [home/a]\ngot [~/a|~]\n",
            Programs.Run("bash", ["-c", line, Programs.Fixture], folder.Root).ToString()
        );
    }

    [Fact]
    public void What_is_printed_after_the_reply_to_a_released_script_is_dropped() =>
        Assert.EndsWith(
            "none\t\nalpha\t\n",
            Programs
                .Run(Programs.Fixture, ["__complete", "zsh", "--", "f take --printing "], null, "FIXTURE_CHATTERS=1")
                .Output
        );

    [SkippableTheory]
    [InlineData("zsh"), InlineData("fish"), InlineData("nushell")]
    public void Descriptions_are_shown_where_the_shell_shows_them(string name)
    {
        using var shell = new ShellSession(name);
        shell.LoadScript();
        var terminal = shell.Terminal.Type("fixture s").Press("Tab").WaitFor(@"sleep.*Take no token\.");
        Assert.Contains("Take the token, and ignore it.", terminal.Screen);
    }

    [SkippableFact]
    public void A_programs_own_candidates_reach_the_shell()
    {
        using var terminal = new Tmux();
        terminal.Folder.Write("other/4.5.6/a.zip", "");
        terminal
            .Enter("eval \"$(ship completions bash)\"")
            .Type("ship --feed other release yank ")
            .Press("Tab")
            .WaitFor("yank 4.5.6")
            .Press("Enter")
            .WaitFor("withdrew 4.5.6");
        Assert.False(Directory.Exists(terminal.Folder["other/4.5.6"]));
    }

    private static void AssertEach(ShellSession shell, params TabCase[] cases)
    {
        var wrong =
            from tab in cases
            where tab.IsFor(shell.Name)
            let got = shell.Complete(tab.Line)
            where got != tab.Got
            select $"{tab.Line.Replace("\t", "<Tab>")}\nshould give {tab.Got}, and gave:\n{got}\n";
        var report = string.Join('\n', wrong);
        Assert.True(report.Length == 0, report);
    }
}
