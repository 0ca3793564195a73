using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace Argot.Configuration;

/// <summary>Tells whether a file is the user's own. Anyone can leave one in a shared folder, such as /tmp.</summary>
internal static partial class FileOwner
{
    /// <summary>
    /// The C library's <c>stat</c> has another layout on each system. .NET's own wrapper has one for all, in which the
    /// owner is the third number.
    /// </summary>
    private const string Runtime = "libSystem.Native";

    private const int OwnerAt = 2;

    private const int ModeAt = 1;
    private const uint KindBits = 0xF000;
    private const uint PlainFile = 0x8000;

    /// <summary>A link must be the user's, and so must what it leads to.</summary>
    public static bool IsThisUser(string path) => OperatingSystem.IsWindows() ? OnWindows(path) : OnUnix(path);

    /// <summary>Whether a path leads to a pipe or a device, which could keep its reader waiting for ever.</summary>
    public static bool IsPipeOrDevice(string path)
    {
        Span<uint> status = stackalloc uint[128];
        return !OperatingSystem.IsWindows() && Status(path, status) == 0 && (status[ModeAt] & KindBits) != PlainFile;
    }

    /// <summary>Whether a folder is there but may not be entered, so that every file in it seems absent.</summary>
    public static bool IsClosed(string folder) =>
        !OperatingSystem.IsWindows() && Directory.Exists(folder) && Status(folder + "/.", stackalloc uint[128]) != 0;

    // Where a link leads nowhere, reading it says so.
    private static bool OnUnix(string path)
    {
        Span<uint> status = stackalloc uint[128];
        var user = EffectiveUser();
        return LinkStatus(path, status) == 0
            && status[OwnerAt] == user
            && (Status(path, status) != 0 || status[OwnerAt] == user);
    }

    // What an elevated process makes belongs to the administrators. A disk such as FAT has no owners.
    [SupportedOSPlatform("windows")]
    private static bool OnWindows(string path)
    {
        try
        {
            using var user = WindowsIdentity.GetCurrent();
            var security = new FileInfo(path).GetAccessControl(AccessControlSections.Owner);
            return security.GetOwner(typeof(SecurityIdentifier)) is not SecurityIdentifier owner
                || owner == user.User
                || owner.IsWellKnown(WellKnownSidType.WorldSid)
                || (owner.IsWellKnown(WellKnownSidType.BuiltinAdministratorsSid) && IsAmong(user, owner));
        }
        catch (NotSupportedException)
        {
            return true;
        }
        catch (SystemException exception)
            when (exception is UnauthorizedAccessException or IOException or InvalidOperationException)
        {
            return false;
        }
    }

    // The claims have the group even while the process is not elevated.
    [SupportedOSPlatform("windows")]
    private static bool IsAmong(WindowsIdentity user, SecurityIdentifier group) =>
        user.UserClaims.Any(claim => claim.Value == group.Value);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_GetEUid")]
    private static partial uint EffectiveUser();

    [LibraryImport(Runtime, EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Status(string path, Span<uint> status);

    [LibraryImport(Runtime, EntryPoint = "SystemNative_LStat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int LinkStatus(string path, Span<uint> status);
}
