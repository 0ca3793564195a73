using System.Diagnostics;
using System.Globalization;

namespace Argot.Mcp.Processes;

/// <summary>
/// A call leads a session and a process group. On Linux it also adopts its orphans, and the server adopts them when the
/// call ends, so that a process which has left the group is still found, and is never taken for another call's.
/// </summary>
internal sealed class UnixTree(Process root) : ProcessTree(root)
{
    // A process that is stuck in the kernel outlasts any signal, and must not hang the call.
    private const int MostRounds = 200;
    private const int RoundMilliseconds = 10;

    /// <summary>The server's children that .NET itself waits for. Reaping one of them would crash it.</summary>
    private static readonly HashSet<int> Tracked = [];

    /// <summary>Prepares the server's process.</summary>
    public static void Supervise()
    {
        Tracked.UnionWith(ChildrenOf(Environment.ProcessId));
        AdoptOrphans();
    }

    /// <summary>Prepares a call's process. It loses the terminal too, so nothing that it starts can prompt.</summary>
    public static void Lead()
    {
        _ = Unix.StartSession();
        AdoptOrphans();
    }

    public static UnixTree StartTracked(ProcessStartInfo start)
    {
        lock (Tracked)
        {
            var process = Process.Start(start)!;
            Tracked.Add(process.Id);
            return new(process);
        }
    }

    public static void AskToStop(int leader)
    {
        // A process that has only just started leads no group yet.
        if (Unix.Signal(-leader, Unix.SigTerm) != 0)
        {
            _ = Unix.Signal(leader, Unix.SigTerm);
        }
    }

    /// <summary>In a call's process, ends its descendants and then itself.</summary>
    public static void KillOwn()
    {
        var (self, killed) = (Environment.ProcessId, new HashSet<int>());
        for (var round = 0; round < MostRounds && ChildrenOf(self).FindAll(killed.Add) is [_, ..] found; round++)
        {
            found.ForEach(KillWithDescendants);
            Thread.Sleep(RoundMilliseconds);
        }

        _ = Unix.Signal(-self, Unix.SigKill);
    }

    public override bool AskToStop()
    {
        AskToStop(Root.Id);
        return true;
    }

    public override async Task KillAsync()
    {
        if (!Root.HasExited)
        {
            try
            {
                Root.Kill(entireProcessTree: true);
            }
            catch (AggregateException)
            {
                // Some belong to another user.
            }
        }

        _ = Unix.Signal(-Root.Id, Unix.SigKill);
        for (var round = 0; round < MostRounds && (!Root.HasExited || KillAdopted()); round++)
        {
            await Task.Delay(RoundMilliseconds).ConfigureAwait(false);
        }
    }

    public override void Dispose()
    {
        lock (Tracked)
        {
            if (Root.HasExited)
            {
                Tracked.Remove(Root.Id);
            }
        }

        base.Dispose();
    }

    private static void AdoptOrphans()
    {
        if (OperatingSystem.IsLinux())
        {
            _ = Unix.Control(Unix.SetChildSubreaper, 1, 0, 0, 0);
        }
    }

    /// <summary>Ends what finished calls have left to the server. Returns whether to look again.</summary>
    private static bool KillAdopted()
    {
        lock (Tracked)
        {
            var isAnyLeft = false;
            foreach (var child in ChildrenOf(Environment.ProcessId))
            {
                if (!Tracked.Contains(child) && Unix.SessionOf(child) != Unix.SessionOf(0))
                {
                    isAnyLeft |= Unix.Signal(child, Unix.SigKill) == 0;
                    _ = Unix.Reap(child, 0, Unix.NoHang);
                }
            }

            return isAnyLeft;
        }
    }

    private static void KillWithDescendants(int process)
    {
        var children = ChildrenOf(process);
        _ = Unix.Signal(process, Unix.SigKill);
        children.ForEach(KillWithDescendants);
    }

    /// <summary>Only Linux lists them, under the thread that started or adopted each.</summary>
    private static List<int> ChildrenOf(int process)
    {
        var children = new List<int>();
        foreach (var thread in UnlessGone(() => Directory.GetDirectories($"/proc/{process}/task")))
        {
            var listed = UnlessGone(() =>
                File.ReadAllText(thread + "/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)
            );
            children.AddRange(listed.Select(child => int.Parse(child, CultureInfo.InvariantCulture)));
        }

        return children;
    }

    private static string[] UnlessGone(Func<string[]> read)
    {
        try
        {
            return OperatingSystem.IsLinux() ? read() : [];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
