using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Argot.Mcp.Processes;

/// <summary>A job object, whose processes Windows ends when its one handle closes, as at the server's death.</summary>
internal sealed partial class WindowsJob : ProcessTree
{
    private const int ExtendedLimits = 9;
    private const int FlagsOffset = 16;
    private const uint KillOnClose = 0x2000;

    private readonly SafeFileHandle job = CreateJobObjectW(0, 0);

    /// <summary>The child waits for its request, so it is in the job before its handler can start anything.</summary>
    public WindowsJob(Process root)
        : base(root)
    {
        // JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags are set.
        var limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BitConverter.TryWriteBytes(limits.AsSpan(FlagsOffset), KillOnClose);
        _ = SetInformationJobObject(job, ExtendedLimits, limits, limits.Length);
        _ = AssignProcessToJobObject(job, root.SafeHandle);
    }

    public override bool AskToStop() => false;

    public override Task KillAsync()
    {
        _ = TerminateJobObject(job, Running.ExitCodes.Terminated);
        Root.Kill();
        return Root.WaitForExitAsync();
    }

    public override void Dispose()
    {
        job.Dispose();
        base.Dispose();
    }

    [LibraryImport("kernel32")]
    private static partial SafeFileHandle CreateJobObjectW(nint attributes, nint name);

    [LibraryImport("kernel32")]
    private static partial int SetInformationJobObject(SafeFileHandle job, int kind, ReadOnlySpan<byte> data, int size);

    [LibraryImport("kernel32")]
    private static partial int AssignProcessToJobObject(SafeFileHandle job, SafeProcessHandle process);

    [LibraryImport("kernel32")]
    private static partial int TerminateJobObject(SafeFileHandle job, int exitCode);
}
