using Argot.Testing;

namespace Argot.EndToEnd;

public class InstallTests
{
    /// <summary>A name that every shell must quote, in one way or another.</summary>
    private const string Odd = "it's \"a\" $b [c] `d` é";

    private const string Loader = "/usr/share/bash-completion/bash_completion";

    [SkippableTheory]
    [InlineData("bash", ".bashrc", "{0}")]
    [InlineData("zsh", ".zshrc", "{0}")]
    [InlineData("zsh", ".zshrc", "autoload -Uz compinit; compinit -u\n{0}")]
    [InlineData("zsh", ".zshrc", "{0}\nautoload -Uz compinit; compinit -u")]
    [InlineData("powershell", ".config/powershell/Microsoft.PowerShell_profile.ps1", "{0}")]
    public void The_printed_line_loads_the_script_and_does_no_harm_once_that_is_gone(
        string name,
        string profile,
        string text
    )
    {
        var line = "";
        using var shell = new ShellSession(
            name,
            home =>
            {
                line = Change(home[Odd], "--install", name).Split('\n')[^2];
                home.Write(profile, text.Replace("{0}", line) + "\n");
            }
        );
        Assert.Equal("Spaced", shell.Complete("fixture take tw\t"));
        Change(shell.Terminal.Folder[Odd], "--uninstall", name);
        Assert.Matches("status (0|True)", shell.Run($"{line}; echo \"status $?\""));
    }

    [SkippableTheory]
    [InlineData("bash", ""), InlineData("bash", "XDG_DATA_HOME"), InlineData("bash", "BASH_COMPLETION_USER_DIR")]
    [InlineData("fish", ""), InlineData("fish", "XDG_CONFIG_HOME")]
    [InlineData("nushell", ""), InlineData("nushell", "XDG_DATA_HOME")]
    public void A_new_shell_finds_the_script_by_itself_until_it_is_removed(string name, string variable)
    {
        Skip.If(
            name == "bash" && !File.Exists(Loader) && Environment.GetEnvironmentVariable("CI") is null,
            "This test needs bash-completion."
        );
        using var moved = new Scratch();

        // Version 2.11 of bash-completion splits its folder's name at spaces.
        string[] variables = variable == "" ? [] : [$"{variable}={moved[name == "bash" ? "data" : "my data"]}"];
        Assert.Equal("Spaced", CompleteAfter("--install"));
        Assert.NotEqual("Spaced", CompleteAfter("--install", "--uninstall"));

        string CompleteAfter(params string[] flags)
        {
            using var shell = new ShellSession(
                name,
                home =>
                {
                    home.Write(".bashrc", $". {Loader}\n");
                    Array.ForEach(flags, flag => Change(home.Root, flag, name, variables));
                },
                variables
            );
            return shell.Complete("fixture take tw\t");
        }
    }

    [SkippableTheory, MemberData(nameof(ShellTests.Shells), MemberType = typeof(ShellTests)), InlineData("nushell")]
    public void The_shell_that_is_typed_in_beats_variables_and_a_script_between(string name)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux has its parent processes read.");
        using var shell = new ShellSession(name);
        var other = name == "bash" ? "zsh" : "bash";
        shell.Terminal.Folder.Write("wrapper", "fixture completions --install\nexit\n");
        Assert.Contains(
            $"Installed completion for {name} ",
            shell.Run($"env SHELL=/bin/{other} NU_VERSION=1 PSModulePath=x {other} wrapper")
        );
    }

    [SkippableTheory]
    [InlineData("bash", ".bashrc", @"my\ app.v2"), InlineData("zsh", ".zshrc", @"my\ app.v2")]
    [InlineData("fish", null, @"my\ app.v2"), InlineData("nushell", null, null)]
    [InlineData("powershell", ".config/powershell/Microsoft.PowerShell_profile.ps1", "& 'my app.v2'")]
    public void A_name_can_have_a_dot_or_a_space(string name, string? profile, string? spaced)
    {
        using var bin = new Scratch();
        using var shell = new ShellSession(
            name,
            home =>
            {
                var lines = "";
                foreach (var program in new[] { "app.v2", "my app.v2" })
                {
                    File.CreateSymbolicLink(bin[program], Programs.Fixture);
                    var setup = new TestSetup { Variables = { ["HOME"] = home.Root } };
                    var run = Cli.Create(program).UseCompletions().Test("completions --install " + name, setup);
                    lines += run.Output.Split('\n')[^2] + "\n";
                }

                home.Write(profile ?? "unused", lines);
            },
            $"PATH={bin.Root}:{Environment.GetEnvironmentVariable("PATH")}"
        );
        Assert.Equal("Spaced", shell.Complete("app.v2 take tw\t"));

        // Nushell runs a name with a space only after ^, where it completes nothing.
        var line = spaced is null ? "^'my app.v2' take 'two words'" : spaced + " take tw\t";
        Assert.Equal("Spaced", shell.Complete(line));
    }

    [SkippableFact]
    public void A_shell_that_is_not_supported_is_not_taken_for_the_login_shell()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux has its parent processes read.");
        using var terminal = new Tmux("dash");
        terminal.Enter("SHELL=/bin/bash fixture completions --install").WaitFor("error: Your shell is unknown");
    }

    [SkippableFact]
    public void A_pipe_in_the_scripts_place_is_not_read()
    {
        Programs.Need("mkfifo");
        using var home = new Scratch();
        Directory.CreateDirectory(home[".zfunc"]);
        Programs.Run("mkfifo", [home[".zfunc/_fixture"]]);
        var ended = Programs.Run(Programs.Fixture, ["completions", "--install", "zsh"], null, "HOME=" + home.Root);
        Assert.StartsWith("exit 1\nerror: This program did not install", ended.ToString());
    }

    private static string Change(string home, string flag, string shell, params string[] variables)
    {
        var ended = Programs.Run(Programs.Fixture, ["completions", flag, shell], null, ["HOME=" + home, .. variables]);
        Assert.Equal((0, ""), (ended.ExitCode, ended.Error));
        return ended.Output;
    }
}
