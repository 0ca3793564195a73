using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Argot.EndToEnd;

/// <summary>
/// A shell on a real pseudo-terminal, in a tmux server of its own, with the fixture and the samples on its path.
/// </summary>
internal sealed class Tmux : IDisposable
{
    public Tmux(
        string shell = "bash --norc --noprofile",
        int width = 100,
        Action<Scratch>? prepare = null,
        params string[] variables
    )
    {
        Programs.Need("tmux");
        Programs.Need(shell.Split(' ')[0]);
        prepare?.Invoke(Folder);
        var path = string.Join(
            ':',
            new[] { Programs.Fixture, Programs.Sample("Convert"), Programs.Sample("Ship") }.Select(
                Path.GetDirectoryName
            )
        );
        shell = string.Concat(variables.Select(variable => $"'{variable}' ")) + shell;
        var command =
            $"exec env PATH='{path}':\"$PATH\" HOME='{Folder.Root}' LANG=C.UTF-8 POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off {shell}";
        Command(
            "-u",
            "-f",
            "/dev/null",
            "new-session",
            "-d",
            "-x",
            $"{width}",
            "-y",
            "60",
            "-c",
            Folder.Root,
            "/bin/sh",
            "-c",
            command
        );
        WaitFor(@"[$#%>]\s*\z");
    }

    public Scratch Folder { get; } = new();

    public string Screen => Command("capture-pane", "-p").TrimEnd();

    public Tmux Type(string text)
    {
        Command("send-keys", "-l", "--", text);
        return this;
    }

    /// <summary>Presses keys by their names in tmux, such as Down and C-c.</summary>
    public Tmux Press(params string[] keys)
    {
        Command(["send-keys", .. keys]);
        return this;
    }

    public Tmux Enter(string line) => Type(line).Press("Enter");

    public Tmux WaitFor(string pattern)
    {
        for (var clock = Stopwatch.StartNew(); !Regex.IsMatch(Screen, pattern); Thread.Sleep(40))
        {
            Assert.True(clock.Elapsed < Programs.Patience / 3, $"The screen never matched {pattern}:\n{Screen}");
        }

        return this;
    }

    public void Dispose()
    {
        Command("kill-server");
        try
        {
            Folder.Dispose();
        }
        catch (IOException)
        {
            // The shell is still writing its history there.
        }
    }

    private string Command(params string[] arguments) =>
        Programs.Run("tmux", ["-S", Folder[".tmux"], .. arguments]).Output;
}
