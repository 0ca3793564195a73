using System.Collections.Concurrent;

namespace Argot.EndToEnd;

/// <summary>Packs Argot, and publishes the programs for another platform from those packages, once in a run.</summary>
internal static class Bundle
{
    private static readonly Lazy<string> Feed = new(Pack);
    private static readonly ConcurrentDictionary<string, Lazy<string>> Published = [];

    public static string Folder(params string[] parts) => Repository.Path(["artifacts", "platforms", .. parts]);

    public static string PathOf(string program, string platform) =>
        Path.Combine(
            Published.GetOrAdd(platform, _ => new(() => Publish(platform))).Value,
            Programs.AssemblyOf(program)
        );

    private static string Pack()
    {
        // NuGet would keep the packages of an earlier run, which have the same version.
        string[] projects = ["Argot", "Argot.Hosting", "Argot.Mcp"];
        string[] stale = [Folder("feed"), .. projects.Select(name => Folder("packages", name.ToLowerInvariant()))];
        foreach (var folder in stale.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }

        foreach (var project in projects)
        {
            Dotnet("pack", "src/" + project, Folder("feed"), "-p:ReadyToRunPlatforms=win-x64 linux-arm64");
        }

        return Folder("feed");
    }

    private static string Publish(string platform)
    {
        Dotnet(
            "publish",
            "tests/Argot.Bundle",
            Folder(platform),
            "--runtime",
            platform,
            "--self-contained",
            "-p:UseArgotPackages=true",
            "-p:RestoreAdditionalProjectSources=" + Feed.Value,
            "-p:RestorePackagesPath=" + Folder("packages")
        );
        return Folder(platform);
    }

    // A build server would outlive the build, and keep its output open.
    private static void Dotnet(string verb, string project, string output, params string[] more)
    {
        string[] common = ["--artifacts-path", output + ".build", "--disable-build-servers", "-p:RunAnalyzers=false"];
        var ended = Programs.Finish(
            Programs.Start("dotnet", [verb, project, "-o", output, .. common, .. more], Repository.Root),
            Programs.Patience * 5
        );
        Assert.True(ended.ExitCode == 0, ended.ToString());
    }
}
