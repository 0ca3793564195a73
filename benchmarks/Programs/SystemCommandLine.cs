using System.CommandLine;

internal static class Contestant
{
    public static int Run(string[] args)
    {
#if POSITIONALS
        var files = new Argument<string[]>("files");
        var root = new RootCommand { files };
        root.SetAction(given => Probe.Handle("", given.GetValue(files)!.Length, false));
#else
        var name = new Option<string>("--name") { Description = "Who to greet.", Required = true };
        var count = new Option<int>("--count") { Description = "How often.", Required = true };
        var verbose = new Option<bool>("--verbose") { Description = "Say more." };
        var root = new RootCommand("Greet someone.") { name, count, verbose };
        root.SetAction(given => Probe.Handle(given.GetValue(name)!, given.GetValue(count), given.GetValue(verbose)));
#endif
        return root.Parse(args).Invoke();
    }
}
