using System.Diagnostics;

namespace Argot.Mcp.Processes;

/// <summary>A call's process and all that it starts.</summary>
internal abstract class ProcessTree(Process root) : IDisposable
{
    public Process Root { get; } = root;

    public static ProcessTree Start(ProcessStartInfo start) =>
        OperatingSystem.IsWindows() ? new WindowsJob(Process.Start(start)!) : UnixTree.StartTracked(start);

    /// <summary>Asks the processes to stop. Returns false if the system has no way to.</summary>
    public abstract bool AskToStop();

    /// <summary>Ends every process that is left.</summary>
    public abstract Task KillAsync();

    public virtual void Dispose()
    {
        Root.StandardOutput.Dispose();
        Root.StandardError.Dispose();
        Root.Dispose();
    }
}
