using System.Diagnostics;

namespace Argot.EndToEnd;

public sealed class ProcessTests : IDisposable
{
    // An orphan, and a daemon in a session of its own. Both hold the pipes, ignore SIGTERM and write down their ids.
    private const string Strays = """
        trap '' TERM
        (sh -c 'touch $$.pid; exec sleep 600' &)
        (setsid sh -c 'touch $$.pid; exec sleep 600' &)
        while [ $(ls *.pid 2>/dev/null | wc -l) -lt 2 ]; do sleep 0.05; done
        """;

    private readonly Scratch folder = new();

    private string Waiting => $"'folder':'{folder.Root.Replace('\\', '/')}'";

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Calls_overlap_up_to_a_limit_and_the_rest_wait()
    {
        await using var served = await Served.Start();
        var calls = Enumerable.Range(0, 18).Select(_ => served.Call("wait", $"{{{Waiting}}}")).ToList();
        await Until(() => Started().Length >= 16);
        Assert.NotEmpty(await served.Client.ListToolsAsync());
        await Task.Delay(1000);
        Assert.Equal(16, Started().Length);
        folder.Write("go", "");
        Assert.All(await Task.WhenAll(calls), result => Assert.StartsWith("ok", result));
        Assert.Equal(18, Started().Length);
    }

    [SkippableTheory]
    [InlineData("cancel")]
    [InlineData("close")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public async Task A_handler_with_a_token_cleans_up(string ending)
    {
        NeedLinux();
        await using var served = await Served.Start();
        await Stop(served, ending, "wait", $"{Waiting},'listens':true,'obeys':true", processes: 1);
        Assert.True(File.Exists(folder["cleaned"]));
    }

    [SkippableTheory]
    [InlineData("cancel")]
    [InlineData("close")]
    [InlineData("KILL")]
    public async Task A_handler_that_ignores_its_token_is_killed(string ending)
    {
        NeedLinux();
        await using var served = await Served.Start("mcp", "HASTY=1");
        await Stop(served, ending, "wait", $"{Waiting},'listens':true", processes: 1);
    }

    [SkippableTheory]
    [InlineData("cancel")]
    [InlineData("close")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public async Task No_process_of_a_stopped_call_is_left(string ending)
    {
        NeedLinux();
        await using var served = await Served.Start();
        await Stop(served, ending, "spawn", Script(Strays + "\ntouch $$.pid $PPID.pid; exec sleep 600"), processes: 4);
    }

    [SkippableFact]
    public async Task Processes_that_hold_the_pipes_do_not_hang_a_call_and_end_with_it()
    {
        NeedLinux();
        await using var served = await Served.Start();
        Assert.Equal("ok / done\n", await served.Call("spawn", $"{{{Script(Strays + "\ncat; echo done")}}}"));
        Assert.Equal(2, Started().Length);
        Assert.All(Started(), id => Assert.False(Directory.Exists($"/proc/{id}")));
    }

    [SkippableFact]
    public async Task The_end_of_one_call_spares_the_processes_of_another()
    {
        NeedLinux();
        await using var served = await Served.Start();
        var call = served.Call("spawn", $"{{{Script(Strays + "\nuntil [ -f go ]; do sleep 0.05; done")}}}");
        await Until(() => Started().Length == 2);
        await served.Call("read");
        Assert.All(Started(), id => Assert.True(IsAlive(id)));
        folder.Write("go", "");
        await call;
    }

    private static void NeedLinux() => Skip.IfNot(OperatingSystem.IsLinux(), "This test reads /proc.");

    internal static async Task Until(Func<bool> holds)
    {
        for (var watch = Stopwatch.StartNew(); !holds(); await Task.Delay(50))
        {
            Assert.True(watch.Elapsed < Programs.Patience, "It hangs.");
        }
    }

    private static bool IsAlive(string id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ");
        }
        catch (IOException)
        {
            return false;
        }
    }

    private string[] Started() =>
        [.. Directory.GetFiles(folder.Root, "*.pid").Select(path => Path.GetFileNameWithoutExtension(path))];

    private string Script(string text) =>
        $"'program':'sh','words':['{folder.Write("run.sh", $"cd '{folder.Root}'\n{text}\n")}']";

    /// <summary>Starts a call, ends it in one way, and waits until its processes are gone.</summary>
    private async Task Stop(Served served, string ending, string tool, string arguments, int processes)
    {
        await served.Call("read");
        var input = served.Server.StandardInput;
        Send($"'id':'it','method':'tools/call','params':{{{Served.Meta},'name':'{tool}','arguments':{{{arguments}}}}}");
        await Until(() => Started().Length == processes);
        switch (ending)
        {
            case "cancel":
                Send("'method':'notifications/cancelled','params':{'requestId':'it'}");
                break;
            case "close":
                input.BaseStream.Close();
                break;
            default:
                Programs.Run("sh", ["-c", $"kill -{ending} {served.Server.Id}"]);
                break;
        }

        await Until(() => !Started().Any(IsAlive) && (ending == "cancel" || served.Server.HasExited));
        if (ending == "cancel")
        {
            Assert.Equal("ok / []", await served.Call("read"));
        }

        void Send(string members) => input.WriteLine($"{{'jsonrpc':'2.0',{members}}}".Replace('\'', '"'));
    }
}
