namespace Argot.Tests;

public sealed class InstallTests : IDisposable
{
    private const string FishFile = ".config/fish/completions/tool.fish";

    private readonly Scratch home = new();

    private string[] Files =>
        [
            .. Directory
                .GetFiles(home.Root, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(home.Root, path).Replace('\\', '/')),
        ];

    [Theory]
    [InlineData("bash", "", ".local/share/bash-completion/completions/tool")]
    [InlineData("bash", "XDG_DATA_HOME=~/d", "d/bash-completion/completions/tool")]
    [InlineData("bash", "XDG_DATA_HOME=~/d BASH_COMPLETION_USER_DIR=|~/b|~/c", "b/completions/tool")]
    [InlineData("zsh", "", ".zfunc/_tool"), InlineData("zsh", "ZDOTDIR=~/z HOME=", "z/.zfunc/_tool")]
    [InlineData("fish", "XDG_CONFIG_HOME=", FishFile), InlineData("fish", "XDG_CONFIG_HOME=relative", FishFile)]
    [InlineData("fish", "XDG_CONFIG_HOME=~/c", "c/fish/completions/tool.fish")]
    [InlineData("pwsh", "XDG_DATA_HOME=~/d", "d/powershell/completions/tool.ps1")]
    [InlineData("nu", "XDG_DATA_HOME=~/d", "d/nushell/vendor/autoload/tool.nu")]
    public void One_file_is_written_and_removed_and_either_can_be_repeated(string shell, string variables, string file)
    {
        var path = Path.GetFullPath(home[file]);
        AssertSaid("Installed", "--install");
        Assert.Equal([file], Files);
        var script = File.ReadAllLines(path).Where(line => !line.StartsWith("# Installed", StringComparison.Ordinal));
        Assert.Equal(Run(shell).Output, string.Join('\n', script) + "\n");
        AssertSaid("already installed", "--install");
        AssertSaid("Removed", "--uninstall");
        AssertSaid("nothing to remove", "--uninstall");
        Assert.Empty(Files);

        void AssertSaid(string words, string flag)
        {
            var run = Run($"{flag} {shell}", variables);
            Assert.Equal((0, ""), (run.ExitCode, run.Error));
            Assert.Contains(words, run.Output);
            Assert.Contains($"'{path}'", run.Output);
        }
    }

    [Fact]
    public void An_older_script_is_replaced_and_that_of_zsh_starts_with_compdef()
    {
        Run("--install zsh");
        var script = File.ReadAllText(home[".zfunc/_tool"]);
        Assert.StartsWith("#compdef tool\n# Installed by Argot. The completions command replaces and removes", script);
        home.Write(".zfunc/_tool", script[..200].Replace("\n", "\r\n"));
        Assert.StartsWith("Installed", Run("zsh --install").Output);
        Assert.Equal(script, File.ReadAllText(home[".zfunc/_tool"]));
    }

    [Theory]
    [InlineData("file"), InlineData("empty"), InlineData("saved"), InlineData("appended")]
    [InlineData("folder"), InlineData("link"), InlineData("broken link")]
    public void What_the_program_did_not_write_is_left_alone(string kind)
    {
        Run("--install fish");
        var path = home[FishFile];
        File.Move(path, home["ours"]);
        _ = kind switch
        {
            "file" => home.Write(FishFile, "complete -c tool\n"),
            "empty" => home.Write(FishFile, ""),
            "saved" => home.Write(FishFile, Run("fish").Output),
            "appended" => home.Write(FishFile, "# mine\nset a b\n" + File.ReadAllText(home["ours"])),
            "folder" => Directory.CreateDirectory(path).Name,
            _ => File.CreateSymbolicLink(path, home[kind == "link" ? "ours" : "nowhere"]).Name,
        };
        var before = State();
        foreach (var run in new[] { Run("--install fish"), Run("--uninstall fish") })
        {
            Assert.Equal((1, ""), (run.ExitCode, run.Output));
            Assert.Contains("leaves it alone. Move or delete it", run.Error);
            Assert.Equal(before, State());
        }

        string[] State() =>
            [
                .. new DirectoryInfo(home.Root)
                    .GetFileSystemInfos("*", SearchOption.AllDirectories)
                    .Select(entry =>
                        entry.Name + (entry.LinkTarget ?? (entry is FileInfo ? File.ReadAllText(entry.FullName) : ""))
                    ),
            ];
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_reported()
    {
        home.Write(".config", "");
        var run = Run("--install fish");
        Assert.Equal(1, run.ExitCode);
        Assert.Matches("Cannot change '.*tool.fish'. Check that its folder can be written to.", run.Error);
    }

    [Theory, InlineData("bash"), InlineData("zsh"), InlineData("fish"), InlineData("pwsh"), InlineData("nu")]
    public void A_test_with_no_home_writes_nothing_and_says_why(string shell)
    {
        var run = Tool().UseCompletions().Test("completions --install " + shell);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Matches("because [A-Z]+ is not set", run.Error);
    }

    [Theory]
    [InlineData("SHELL=/usr/bin/fish", "fish"), InlineData("SHELL=/opt/nu", "nushell")]
    [InlineData("SHELL=/bin/zsh NU_VERSION=0.115.1", "nushell"), InlineData("PSModulePath=/m", "powershell")]
    public void With_no_name_the_variables_tell_the_shell(string variables, string shell) =>
        Assert.Contains($" for {shell} in ", Run("--install", variables + " XDG_DATA_HOME=~/d").Output);

    [Theory]
    [InlineData("--install", "Add the name of one to the command: bash, zsh, fish, powershell or nushell.")]
    [InlineData("--uninstall tcsh", "expected bash, zsh, fish, powershell or nushell")]
    [InlineData("--install --uninstall fish", "cannot be used with")]
    [InlineData("", "missing argument '<shell>'")]
    public void A_line_that_names_no_one_thing_to_do_is_a_mistake(string line, string message)
    {
        var run = Run(line, "SHELL=/bin/tcsh");
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
        Assert.Empty(Files);
    }

    [Fact]
    public void The_authors_flags_keep_their_names_and_nothing_is_asked()
    {
        App App() =>
            Tool()
                .UseCompletions()
                .Prompt(PromptWhen.Omitted)
                .Global(Flag.Switch("install"))
                .Extend(command => command.With(Flag.Of("uninstall", Types.Text).Optional()));
        Assert.Equal(Run("fish").Output, Run("fish --install --uninstall x", app: App()).Output);
        Assert.Empty(Files);
        Assert.Contains("tool completions --install-script nushell", Run("--help", app: App()).Output);
        Assert.Equal("", Run("--install-script", "SHELL=fish", App()).Error);
        Assert.Equal([FishFile], Files);
        Run("fish --uninstall-script", app: App());
        Assert.Empty(Files);
    }

    [Theory, InlineData("my tool.v2", "my tool.v2"), InlineData("../up", ".._up")]
    public void Any_name_gives_one_file_in_the_folder(string name, string file)
    {
        Run("--install fish", app: Cli.Create(name).UseCompletions());
        Assert.Equal([FishFile.Replace("tool", file)], Files);
    }

    public void Dispose() => home.Dispose();

    /// <summary>In the variables, a tilde stands for the home folder and a bar for the separator of paths.</summary>
    private RunResult Run(string line, string variables = "", App? app = null)
    {
        var setup = new TestSetup { Width = 500, Keys = "", Variables = { ["HOME"] = home.Root } };
        foreach (var pair in variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(one => one.Split('=')))
        {
            setup.Variables[pair[0]] = pair[1].Replace("~/", home.Root + Path.DirectorySeparatorChar)
                .Replace('|', Path.PathSeparator);
        }

        return (app ?? Tool().UseCompletions()).Test("completions " + line, setup);
    }
}
