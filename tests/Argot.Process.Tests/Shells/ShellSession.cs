using System.Text.RegularExpressions;

namespace Argot.EndToEnd;

/// <summary>A real shell, in a home folder with a few files, into which lines with Tabs are typed.</summary>
internal sealed class ShellSession : IDisposable
{
    public const string WithoutCompopt = "bash without compopt";

    // Nushell has the time at the right of its prompt, and its Enter only closes a menu that is open.
    private const string Nushell =
        "nu --no-history -e '$env.PROMPT_COMMAND_RIGHT = \"\"; $env.config.show_banner = false; "
        + "$env.config.keybindings ++= "
        + "[{name: run, modifier: none, keycode: enter, mode: emacs, event: [{send: esc}, {send: enter}]}]'";

    private int lines;

    /// <param name="shell">Its name, or <see cref="WithoutCompopt"/>.</param>
    /// <param name="prepare">Fills the home folder before the shell starts, which then reads its profile.</param>
    /// <param name="variables">Each is <c>NAME=value</c>.</param>
    public ShellSession(string shell, Action<Scratch>? prepare = null, params string[] variables)
    {
        var (program, settings) = shell switch
        {
            "bash" => ("bash --norc --noprofile", "set -u"),
            WithoutCompopt => ("bash --norc --noprofile", "enable -n compopt; shopt -s compat32"),
            "zsh" => ("zsh -f", "unsetopt auto_remove_slash"),
            "fish" => (
                "fish --no-config",
                "set -g fish_autosuggestion_enabled 0; set -g fish_complete_path $__fish_data_dir/completions"
            ),
            "nushell" => (Nushell, "$env.config.show_hints = false"),

            // While a program runs, an Enter that is typed ahead turns into the key of a line feed.
            _ => (
                "pwsh -NoLogo -NoProfile",
                "Set-PSReadLineOption -PredictionSource None; Set-PSReadLineKeyHandler Ctrl+Enter,Ctrl+j AcceptLine"
            ),
        };
        Name = shell.Split(' ')[0];
        if (prepare is not null)
        {
            program = Regex.Replace(program, " (--norc|-f|--no-config|-NoProfile)", "");
            settings = Name == "fish" ? "set -g fish_autosuggestion_enabled 0" : settings;

            // Without this folder, fish starts to make completions from every manual page.
            prepare += home => Directory.CreateDirectory(home[".local/share/fish/generated_completions"]);
        }

        Terminal = new Tmux(program, width: 200, prepare, variables);
        string[] files = ["note.txt", "notes/a b.txt", "a.txt", "both.txt", "c d.txt", "e f1", "e f2", "g:h", "über"];
        Array.ForEach(files, name => Terminal.Folder.Write(name, ""));
        Run(settings);
    }

    public string Name { get; }

    public Tmux Terminal { get; }

    /// <summary>Runs a line, and gives the screen once it has ended.</summary>
    public string Run(string line)
    {
        var end = $"end{++lines}";
        Terminal.Enter(line).Enter($"echo \"{end}\"");
        return Terminal.WaitFor($@"(?m)^{end}\n(.*\n)*.*[$#%>]\z").Screen;
    }

    public void LoadScript()
    {
        if (Name == "nushell")
        {
            Run("fixture completions nushell | save script.nu");
        }

        Run(
            Name switch
            {
                "fish" => "fixture completions fish | source",
                "powershell" => "fixture completions powershell | Out-String | Invoke-Expression",
                "nushell" => "source script.nu",
                _ => $"eval \"$(fixture completions {Name})\"",
            }
        );
    }

    public void LoadReleasedScript()
    {
        var path = Repository.Path("tests", "Released", "completions", "fixture." + Name);
        Run(Name == "powershell" ? $"Get-Content -Raw '{path}' | Invoke-Expression" : $"source '{path}'");
    }

    /// <summary>Types a line, Tabs and all, runs it, and gives what the fixture got, or else the screen.</summary>
    public string Complete(string line)
    {
        Terminal.Enter("clear").WaitFor(@"\A[^\n]*[$#%>]\z");

        // The next prompt, or that of a quote which is still open.
        var screen = Terminal.Enter(line).WaitFor(@"(got \[.*\]|error:)(.*\n)+.*[$#%>]\z|\n\w*>+\z").Screen;
        if (Regex.Matches(screen, @"got \[(.*)\]") is [var only])
        {
            return only.Groups[1].Value;
        }

        Terminal.Press("C-c").WaitFor(@"[$#%>]\z");
        return screen;
    }

    public void Dispose() => Terminal.Dispose();
}
