using Argot;

namespace Shipping;

/// <summary>List the releases.</summary>
/// <param name="Latest">Show only the newest.</param>
[Command("status", Aliases = ["st"])]
internal sealed partial record Status(bool Latest = false)
{
    private void Run(Feed feed, Ship ship)
    {
        var versions = feed.Versions();
        foreach (var version in Latest ? versions.TakeLast(1) : versions)
        {
            Console.WriteLine(ship.Verbose > 0 ? $"{version}: {string.Join(", ", feed.Files(version))}" : $"{version}");
        }
    }
}
