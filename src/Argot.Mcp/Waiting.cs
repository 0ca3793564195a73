using System.Runtime.CompilerServices;

namespace Argot.Mcp;

/// <summary>Waits that end quietly, however the task does.</summary>
internal static class Waiting
{
    public static ConfiguredTaskAwaitable Settled(this Task task) =>
        task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    public static ConfiguredTaskAwaitable Within(this Task task, int milliseconds) =>
        task.WaitAsync(TimeSpan.FromMilliseconds(milliseconds)).Settled();
}
