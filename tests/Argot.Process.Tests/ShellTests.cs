namespace Argot.EndToEnd;

public class ShellTests
{
    [SkippableTheory]
    [InlineData("bash --norc --noprofile", "eval \"$(fixture completions bash)\"")]
    [InlineData("zsh -f", "eval \"$(fixture completions zsh)\"")]
    [InlineData("fish --no-config", "set -g fish_autosuggestion_enabled 0; fixture completions fish | source")]
    [InlineData(
        "pwsh -NoLogo -NoProfile",
        "Set-PSReadLineOption -PredictionSource None; fixture completions powershell | Out-String | Invoke-Expression"
    )]
    public void Each_candidate_completes_as_one_literal_argument(string shell, string setUp)
    {
        using var terminal = new Tmux(shell, width: 160);
        terminal.Folder.Write("notes/a b.txt", "");
        terminal.Folder.Write("note.txt", "");
        terminal.Enter(setUp + "; echo set''up").WaitFor("(?m)^set'*up$");
        var dollar = shell.StartsWith("pwsh", StringComparison.Ordinal) ? "'$" : @"\$";
        (string Typed, string Completed, string Got)[] tabs =
        [
            ("--zone e", "eu.?:1", "Europe"),
            ("--zone eu:", "eu.?:1", "Europe"),
            ("--zone tw", "words", "Spaced"),
            ($"--zone {dollar}", "HOME", "Dollar"),
            ("--zone i", "'s", "Quoted"),
            ("--zone=tw", "words", "Spaced"),
            ("--zone=e", "eu.?:1", "Europe"),
            ("--zone 'two w", "words", "Spaced"),
            ("--file notes/a", "b.txt", @"(\./)?notes/a b\.txt"),
            ("--file=note.", "note.txt", @"(\./)?note\.txt"),
            ("--folder no", "notes", @"(\./)?notes/?"),
        ];
        foreach (var (typed, completed, got) in tabs)
        {
            terminal
                .Enter("clear")
                .WaitFor(@"\A[^\n]*[$#%>]\z")
                .Type("fixture ec")
                .Press("Tab")
                .WaitFor("fixture echo");
            terminal
                .Type((shell.StartsWith("pwsh", StringComparison.Ordinal) ? " " : "") + typed)
                .Press("Tab")
                .WaitFor(completed);
            Assert.DoesNotContain("got [", terminal.Screen);
            terminal.Press("Enter").WaitFor($@"got \[{got}\]\n.*[$#%>]\z");
        }
    }

    [SkippableTheory]
    [InlineData("zsh -f", "eval \"$(fixture completions zsh)\"")]
    [InlineData("fish --no-config", "fixture completions fish | source")]
    public void Descriptions_are_shown_where_the_shell_shows_them(string shell, string setUp)
    {
        using var terminal = new Tmux(shell);
        terminal
            .Enter(setUp + "; echo set''up")
            .WaitFor("(?m)^setup$")
            .Type("fixture s")
            .Press("Tab")
            .WaitFor(@"sleep.*Take no token\.");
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
}
