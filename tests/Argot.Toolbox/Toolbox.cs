using System.ComponentModel.DataAnnotations;
using System.Diagnostics;
using System.Text.Json;
using Argot;

namespace Tools;

internal enum Colour { Red, Green }

[Flags]
internal enum Access { Read = 1, Write = 2 }

internal sealed record Greeter(string Word);

/// <summary>Its text does not tell what it holds.</summary>
internal sealed class Credential(string value)
{
    public string Value => value;
}

[Exclusive]
internal abstract partial record Start
{
    public sealed record Now : Start;

    public sealed record After(int Value) : Start;
}

[Command("plan"), McpTool]
internal sealed partial record Plan(
    [Arg, MinLength(1)] string[] Steps,
    FileOrStdin From,
    NestedMap Set,
    [DefaultFrom(nameof(Plan.Current), "the current one")] string Branch,
    [AllowedValues("a", "b", ErrorMessage = "no such zone")] string? Zone,
    [DeniedValues(Colour.Red, ErrorMessage = "too loud")] Colour? Colour,
    [Secret, Env("SIGNING_KEY")] string? Key,
    [Requires(nameof(Plan.Key))] bool Sign,
    long Most = long.MaxValue
)
{
    public Start Start { get; init; } = new Start.After(5);

    private static string Current() => "main";

    private static void Run() => throw new CliException("'--from' failed");
}

/// <summary>Greet.</summary>
[Command("script"), McpTool]
internal sealed partial record Script([Arg] string Name, [Secret] string Key = "default-key");

/// <summary>Tools to test with.</summary>
[App("toolbox", Version = "1.2.3"), Include<Plan>]
internal sealed partial class Toolbox
{
    /// <summary>Where to work.</summary>
    public string Region { get; init; } = "eu";

    internal static Credential ReadCredential(string text) => new(text);

    /// <summary>Say it back.</summary>
    /// <param name="text">What to say.</param>
    /// <param name="words">More.</param>
    /// <param name="note">A note.</param>
    /// <param name="force">Insist.</param>
    [Command("say back"), McpTool(ReadOnly = true)]
    private void Say([Arg, Prompt] string text, [Arg] string[] words, string note = "", bool force = false) =>
        Console.Write($"{text}|{string.Join('|', words)}|{note}|{force}|{Region}");

    [Command, McpTool]
    private void Typed(
        Dictionary<string, int> sizes,
        [Counter] int loud,
        [Range(1, 9)] int limit = 3,
        Colour colour = Colour.Red,
        Access access = Access.Read,
        Union<bool, int>? either = null,
        FileOrStdin? file = null,
        [Hidden] string inner = ""
    ) =>
        Console.Write(
            $"{limit} {colour} {access} {either?.Value} {file?.File?.Name} {loud}{inner} {string.Concat(sizes)}"
        );

    [Command, McpTool]
    private void Service([Service] Greeter greeter, [Env("OWNER")] string owner) =>
        Console.Write($"{greeter.Word} {owner}");

    [Command, McpTool]
    private void Leak(
        [Secret, Env("TOKEN")] string token,
        [Secret, Converter(nameof(ReadCredential))] Credential? login = null,
        int padding = 0,
        bool fail = false
    )
    {
        Console.Write($"{new string('.', padding)}{token} {login?.Value}");
        Console.Error.Write($"{Uri.EscapeDataString(token)} \"{JsonEncodedText.Encode(token)}\" ");
        if (fail)
        {
            Environment.FailFast(token);
        }
    }

    [Command, McpTool]
    private void Variable([Arg] string name) => Console.Write($"[{Environment.GetEnvironmentVariable(name)}]");

    [Command, McpTool]
    private int End([Arg] string how)
    {
        Console.Write("out");
        Console.Error.Write("err ");
        switch (how)
        {
            case "throw":
                throw new InvalidOperationException("it broke");
            case "exit":
                Environment.Exit(7);
                break;
            case "kill":
                Process.GetCurrentProcess().Kill();
                break;
        }

        return how == "code" ? 3 : 0;
    }

    [Command, McpTool]
    private void Read() => Console.Write($"[{Console.In.ReadToEnd()}]");

    /// <summary>Writes bytes that are not UTF-8.</summary>
    [Command, McpTool]
    private void Flood([Arg] long kilobytes)
    {
        using var output = Console.OpenStandardOutput();
        byte[] chunk = [0xFF, .. Enumerable.Repeat((byte)'x', 1023)];
        for (var i = 0L; i < kilobytes; i++)
        {
            output.Write(chunk);
        }
    }

    /// <summary>Makes a file that is named after its process in a folder, and waits for one named "go".</summary>
    [Command, McpTool]
    private void Wait([Arg] string folder, RunContext context, bool listens = false, bool obeys = false)
    {
        var token = listens ? context.Cancellation : default;
        File.Create(Path.Combine(folder, $"{Environment.ProcessId}.pid")).Dispose();
        while (!File.Exists(Path.Combine(folder, "go")) && !(obeys && token.IsCancellationRequested))
        {
            Thread.Sleep(50);
        }

        if (token.IsCancellationRequested)
        {
            File.Create(Path.Combine(folder, "cleaned")).Dispose();
        }
    }

    /// <summary>Runs a program on the handler's own streams.</summary>
    [Command, McpTool]
    private void Spawn([Arg] string program, [Arg] string[] words) => Process.Start(program, words).WaitForExit();

    [Command]
    private void Loaded() =>
        Console.Write(string.Join(' ', AppDomain.CurrentDomain.GetAssemblies().Select(one => one.GetName().Name)));
}
