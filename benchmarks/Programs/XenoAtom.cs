using XenoAtom.CommandLine;

internal static class Contestant
{
    public static int Run(string[] args)
    {
        var (name, count, verbose) = ("", 0, false);
        var app = new CommandApp("greet", "Greet someone.")
        {
            new HelpOption(),
            { "name=", "Who to greet.", value => name = value! },
            { "count=", "How often.", (int value) => count = value },
            { "verbose", "Say more.", value => verbose = value is not null },
            (_, _) =>
            {
                Probe.Handle(name, count, verbose);
                return ValueTask.FromResult(0);
            },
        };
        return app.RunAsync(args).AsTask().GetAwaiter().GetResult();
    }
}
