using System.Runtime.InteropServices;

namespace Argot.Mcp.Processes;

/// <summary>The calls of the C library that .NET does not offer.</summary>
internal static partial class Unix
{
    public const int SigKill = 9;
    public const int SigTerm = 15;
    public const int NoHang = 1;
    public const int SetChildSubreaper = 36;

    /// <summary>Keeps a descriptor from the programs that this process starts.</summary>
    public static void CloseOnExec(SafeHandle handle)
    {
        var isBsdStyle = !OperatingSystem.IsLinux() || RuntimeInformation.ProcessArchitecture == Architecture.Ppc64le;
        _ = ControlFile((int)handle.DangerousGetHandle(), isBsdStyle ? 0x20006601u : 0x5451u);
    }

    [LibraryImport("libc", EntryPoint = "kill")]
    public static partial int Signal(int process, int signal);

    [LibraryImport("libc", EntryPoint = "setsid")]
    public static partial int StartSession();

    [LibraryImport("libc", EntryPoint = "getsid")]
    public static partial int SessionOf(int process);

    [LibraryImport("libc", EntryPoint = "waitpid")]
    public static partial int Reap(int process, nint status, int options);

    [LibraryImport("libc", EntryPoint = "prctl")]
    public static partial int Control(int option, nuint second, nuint third, nuint fourth, nuint fifth);

    [LibraryImport("libc", EntryPoint = "dup2")]
    public static partial int Duplicate(int descriptor, int onto);

    /// <summary>.NET changes only its own copy of the environment, and native code passes on the original.</summary>
    [LibraryImport("libc", EntryPoint = "unsetenv", StringMarshalling = StringMarshalling.Utf8)]
    public static partial void Unset(string variable);

    // Not fcntl, whose third argument is variadic, and so cannot be passed on Apple's processors.
    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int ControlFile(int descriptor, nuint request);
}
