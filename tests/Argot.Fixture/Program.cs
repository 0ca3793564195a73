using Argot;

var app = Cli.For<Fixture>().UseCompletions();
return Environment.GetEnvironmentVariable("FIXTURE_CHATTERS") is null
    ? app.Run(args)
    : Fixture.Chatter(() => app.Run(args));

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

internal enum Script
{
    [Choice("café")]
    Latin,

    [Choice("日本語")]
    Japanese,
}

/// <summary>Does what the tests of signals, shells and terminals need, and no sample should.</summary>
[App("fixture"), Configure(nameof(Configure))]
internal sealed partial class Fixture
{
    private static void Configure(App app)
    {
        app.ShutdownTimeout(
            Environment.GetEnvironmentVariable("FIXTURE_PATIENT") is null
                ? TimeSpan.FromMilliseconds(300)
                : Timeout.InfiniteTimeSpan
        );
        if (Environment.GetEnvironmentVariable("FIXTURE_ASKS_ANYWAY") is not null)
        {
            app.PromptOnStandardError();
        }
    }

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

    /// <summary>Set a variable, or remove it, and then echo.</summary>
    [Command, Hidden]
    private static int Sets([Arg] string name, [Arg] string? value)
    {
        Environment.SetEnvironmentVariable(name, value);
        return Cli.For<Fixture>().Run(["echo"]);
    }

    /// <summary>Print the paths.</summary>
    [Command]
    private static void Paths(
        [Arg, ExpandWildcards] string[] any,
        [ExpandWildcards, MustExist, Flag(Separator = ",")] FileInfo[] files,
        [ExpandWildcards] DirectoryInfo[] folders,
        string[] plain
    ) => Console.WriteLine(string.Join(' ', [.. any, .. files, .. folders, .. plain]));

    /// <summary>Ask for a word: 言葉, слово, Wörter.</summary>
    [Command, Prompt]
    private static void Word(Script script, string text) =>
        Console.WriteLine($"got [{script} {Uri.EscapeDataString(text)}]");

    /// <summary>Show help to a writer of the program's own.</summary>
    [Command("captured", Aliases = ["捕捉"])]
    private static void Captured(RunContext context)
    {
        using var captured = new StringWriter();
        Console.SetOut(captured);
        context.ShowHelp();
        Console.Error.WriteLine($"captured: {captured.ToString().Contains("捕捉")}");
    }

    /// <summary>Print the console's code pages and modes, before and after a run with questions and colour.</summary>
    [Command]
    private static void Modes()
    {
        var before = ConsoleState.Read();
        Cli.For<Fixture>().Run(["word"]);
        var after = ConsoleState.Read();
        Console.WriteLine(after == before ? "same modes" : $"{before} became {after}");
    }

    /// <summary>Print how many methods have been jitted.</summary>
    [Command]
    private static void Jitted() => Console.WriteLine(System.Runtime.JitInfo.GetCompiledMethodCount());

    /// <summary>Ask for values that can be left out.</summary>
    [Command, Prompt(PromptWhen.Omitted)]
    private static void Offer(Zone? zone, FileInfo? file, string? note) =>
        Console.WriteLine($"got [{zone}{file}{note}]");

    /// <summary>Ask for the values.</summary>
    [Command, Prompt]
    private static void Ask(string name, Zone zone, [Secret] string key) =>
        Console.WriteLine($"got [{name} {zone} {key.Length}]");
}
