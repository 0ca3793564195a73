using ConsoleAppFramework;

internal static class Contestant
{
    public static int Run(string[] args)
    {
        ConsoleApp.Run(args, Greet);
        return Environment.ExitCode;
    }

#if POSITIONALS
    private static void Greet([Argument] params string[] files) => Probe.Handle("", files.Length, false);
#else
    /// <summary>Greet someone.</summary>
    /// <param name="name">Who to greet.</param>
    /// <param name="count">How often.</param>
    /// <param name="verbose">Say more.</param>
    private static void Greet(string name, int count, bool verbose) => Probe.Handle(name, count, verbose);
#endif
}
