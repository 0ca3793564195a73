using System.Globalization;
using Argot;

namespace Lookalikes;

public enum Colouring
{
    Always,
    Auto,
    Never,
}

/// <summary>Show commits.</summary>
/// <param name="Revisions">The commits or ranges to show.</param>
/// <param name="Paths">Show only what touches these.</param>
/// <param name="MaxCount">Stop after so many. -3 is short for -n 3.</param>
/// <param name="Since">Show none that is older.</param>
/// <param name="Oneline">Give each one line.</param>
/// <param name="Patch">Show the changes.</param>
/// <param name="NameStatus">Name the files that changed.</param>
/// <param name="Follow">Follow a file through its renames.</param>
/// <param name="Merges">Show only merges, or none.</param>
/// <param name="Color">When to colour.</param>
[Command(Ignore = nameof(SetCountAside)), Example("git log --oneline -5 v1.0..main -- src")]
public sealed partial record Log(
    [Arg] string[] Revisions,
    [Arg(AfterDoubleDash = true)] string[] Paths,
    [Flag("-n")] uint? MaxCount,
    [Flag("--since", "--after")] string? Since,
    bool Oneline,
    [Flag("-p")] bool Patch,
    bool NameStatus,
    bool Follow,
    bool? Merges,
    [Flag(AttachedValue = true)] Union<bool, Colouring>? Color
)
{
    private static uint? CountIn(string word) =>
        word is ['-', .. var digits] && uint.TryParse(digits, CultureInfo.InvariantCulture, out var count)
            ? count
            : null;

    private static TokenAction SetCountAside(Token token) =>
        CountIn(token.Text) is null ? TokenAction.Parse : TokenAction.Skip;

    private void Run(Git git, RunContext context) =>
        Understood.Print("log", git, context.Ignored is [.., var last] ? this with { MaxCount = CountIn(last) } : this);
}
