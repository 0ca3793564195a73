using System.ComponentModel.DataAnnotations;
using Argot;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Shipping;

internal enum Level
{
    Major,
    Minor,
    Patch,
}

internal enum Channel
{
    /// <summary>The team's room.</summary>
    Chat,

    /// <summary>The mailing list.</summary>
    Mail,
}

[Exclusive]
internal abstract partial record Method
{
    /// <summary>Publish as this version.</summary>
    public sealed record Exact(
        [
            RegularExpression(@"\d{1,9}\.\d{1,9}\.\d{1,9}", ErrorMessage = "expected a version, as in 1.2.0"),
            Flag(Placeholder = "x.y.z")
        ]
            string Value
    ) : Method;

    /// <summary>Raise this part of the latest version.</summary>
    public sealed record Bump([Flag("-b")] Level Value) : Method;
}

/// <summary>Release packages to a folder.</summary>
[App("ship", Version = "1.2.0"), EnvPrefix("SHIP"), Configure(nameof(Configure))]
[Include<Status>]
[Example("ship release publish app.zip --bump minor", "Publish the next minor version.")]
public sealed partial class Ship
{
    /// <summary>Log more.</summary>
    [Counter("-v")]
    public int Verbose { get; init; }

    /// <summary>The folder that holds the releases.</summary>
    [Flag("--feed")]
    public DirectoryInfo Folder { get; init; } = new("feed");

    private static void Configure(App app) =>
        app.UseCompletions()
            .UseResponseFiles()
            .UseConfigFile()
            .UseProjectConfig()
            .UseUserConfig()
            .UseConfiguration(configuration => configuration.AddJsonFile(Path.GetFullPath("ship.json"), optional: true))
            .UseExplain()
            .UseTiming()
            .UseDocs()
            .UseHost((host, given) => host.Services.AddScoped(_ => new Feed(given.Get<Ship>().Folder)))
            .OnError((exception, _) => exception is UnauthorizedAccessException ? Refused(exception) : null);

    private static int Refused(Exception exception)
    {
        Console.Error.WriteLine($"error: {exception.Message} Choose another folder with --feed.");
        return 77;
    }

    private static IEnumerable<string> Versions(CompletionContext context) =>
        new Feed(context.Given.Get<Ship>().Folder).Versions().Select(version => version.ToString());

    /// <summary>Withdraw a release.</summary>
    /// <param name="version">The release to withdraw.</param>
    [Command("release yank")]
    private static void Yank([Arg, Complete(nameof(Versions))] Version version, [Service] Feed feed)
    {
        feed.Remove(version);
        Console.WriteLine($"withdrew {version}");
    }

    /// <summary>Print each new release as it appears, until you stop it.</summary>
    /// <param name="every">How often to look.</param>
    [Command]
    private static async Task Watch(
        [Service] Feed feed,
        [Range(typeof(TimeSpan), "0:0:0.1", "1:0:0")] TimeSpan? every,
        CancellationToken cancellation
    )
    {
        var seen = feed.Versions().ToHashSet();
        Console.WriteLine("watching");
        try
        {
            while (true)
            {
                await Task.Delay(every ?? TimeSpan.FromSeconds(1), cancellation);
                feed.Versions().FindAll(seen.Add).ForEach(Console.WriteLine);
            }
        }
        finally
        {
            Console.WriteLine("stopped");
        }
    }

    /// <summary>Publish a release.</summary>
    /// <param name="packages">The files of the release.</param>
    /// <param name="token">The feed's token. The first release sets it.</param>
    /// <param name="retries">How often to try a failed copy again.</param>
    /// <param name="announce">Print an announcement too.</param>
    [Command("release publish", Aliases = ["pub"])]
    [Example("ship pub app.zip --exact 2.0.0 --announce mail")]
    private async Task<int> Publish(
        [Arg, MinLength(1), MustExist] FileInfo[] packages,
        Method method,
        [Env("SHIP_TOKEN"), Secret, Prompt] string token,
        [Service] Feed feed,
        [Range(0, 10)] int retries = 3,
        Union<bool, Channel>? announce = null,
        CancellationToken cancellation = default
    )
    {
        var version = method.Match(exact: exact => Version.Parse(exact.Value), bump: bump => feed.Next(bump.Value));
        if (Verbose > 0)
        {
            Console.Error.WriteLine($"copying {packages.Length} to {Folder}, with {retries} retries");
        }

        await feed.Add(version, packages, token, retries, cancellation);
        Console.WriteLine($"published {version}");
        if (announce?.Match<Channel?>(isOn => isOn ? Channel.Chat : null, channel => channel) is { } place)
        {
            Console.WriteLine(place == Channel.Chat ? $"@here {version} is out" : $"Subject: {version} is out");
        }

        return 0;
    }
}
