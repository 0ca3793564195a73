using Argot;

internal static class Contestant
{
    public static int Run(string[] args) => Cli.Run<Options>(args);
}

#if POSITIONALS
[Command]
internal sealed partial record Options([Arg] string[] Files)
{
    private void Run() => Probe.Handle("", Files.Length, false);
}
#else
/// <summary>Greet someone.</summary>
/// <param name="Name">Who to greet.</param>
/// <param name="Count">How often.</param>
/// <param name="Verbose">Say more.</param>
[Command]
internal sealed partial record Options(string Name, int Count, bool Verbose)
{
    private void Run() => Probe.Handle(Name, Count, Verbose);
}
#endif
