using Argot;

return Cli.For<Fixture>().UseCompletions().Run(args);

internal enum Zone
{
    /// <summary>Europe: first.</summary>
    [Choice("eu:1")]
    Europe,

    [Choice("two words")]
    Spaced,

    [Choice("$HOME")]
    Dollar,

    [Choice("it's")]
    Quoted,
}

/// <summary>Does what the tests of signals, shells and terminals need, and no sample should.</summary>
[App("fixture"), Configure(nameof(Configure))]
internal sealed partial class Fixture
{
    private static void Configure(App app) =>
        app.ShutdownTimeout(
            Environment.GetEnvironmentVariable("FIXTURE_PATIENT") is null
                ? TimeSpan.FromMilliseconds(300)
                : Timeout.InfiniteTimeSpan
        );

    /// <summary>Take the token, and ignore it.</summary>
    [Command]
    private static void Stubborn(CancellationToken cancellation)
    {
        cancellation.Register(() => Console.WriteLine("cancelled"));
        Sleep();
    }

    /// <summary>Take no token.</summary>
    [Command]
    private static void Sleep()
    {
        Console.WriteLine("ready");
        Thread.Sleep(Timeout.Infinite);
    }

    /// <summary>Print the values.</summary>
    [Command]
    private static void Echo(Zone? zone, FileInfo? file, DirectoryInfo? folder, Zone[] also) =>
        Console.WriteLine($"got [{zone}{file}{folder}{string.Join('+', also)}]");

    /// <summary>Ask for the values.</summary>
    [Command, Prompt]
    private static void Ask(string name, Zone zone, [Secret] string key) =>
        Console.WriteLine($"got [{name} {zone} {key.Length}]");
}
