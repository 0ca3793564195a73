using System.ComponentModel.DataAnnotations;
using Argot;
using Benchmarks;

return Cli.Run<Options>(args);

/// <summary>Pack Argot, and measure the package beside its peers. Prints Markdown.</summary>
/// <param name="Parts">What to measure. With none, everything.</param>
/// <param name="Rounds">How often each program is started. The programs take turns.</param>
[Command("benchmarks")]
internal sealed partial record Options([Arg] Part[] Parts, [Range(1, 1000)] int Rounds = 41)
{
    private void Run() =>
        Array.ForEach(Parts.Length == 0 ? Enum.GetValues<Part>() : Parts, new Suite(new Workshop(), Rounds).Run);
}
