namespace Benchmarks;

/// <summary>Writes programs that have many commands with ten flags each.</summary>
internal static class ManyCommands
{
    private const string Parameters =
        "string name, int count, bool verbose, string a1 = \"\", string a2 = \"\", string a3 = \"\", int n1 = 0, int n2 = 0, bool b1 = false, bool b2 = false";

    public static string ForArgot(int count) =>
        $$"""
            using Argot;
            static class Contestant { public static int Run(string[] args) => Cli.Run<Tool>(args); }
            [App] partial class Tool { {{Methods(count)}} }
            """;

    public static string ForConsoleAppFramework(int count) =>
        $$"""
            using ConsoleAppFramework;
            static class Contestant { public static int Run(string[] args) { var app = ConsoleApp.Create(); app.Add<Tool>(); app.Run(args); return 0; } }
            class Tool { {{Methods(count)}} }
            """;

    public static string ForSystemCommandLine(int count) =>
        $$"""
            using System.CommandLine;
            static class Contestant
            {
                public static int Run(string[] args)
                {
                    var root = new RootCommand();
                    for (var i = 0; i < {{count}}; i++)
                    {
                        Option<string> name = new("--name"); Option<int> count = new("--count"); Option<bool> verbose = new("--verbose");
                        var command = new Command("task" + i, "Does a task.")
                        {
                            name, count, verbose, new Option<string>("--a1"), new Option<string>("--a2"), new Option<string>("--a3"),
                            new Option<int>("--n1"), new Option<int>("--n2"), new Option<bool>("--b1"), new Option<bool>("--b2"),
                        };
                        command.SetAction(given => Probe.Handle(given.GetValue(name)!, given.GetValue(count), given.GetValue(verbose)));
                        root.Add(command);
                    }

                    return root.Parse(args).Invoke();
                }
            }
            """;

    private static string Methods(int count) =>
        string.Concat(
            Enumerable
                .Range(0, count)
                .Select(i =>
                    $"\n/// <summary>Does task number {i} of this tool.</summary>\n[Command(\"task{i}\")] public void Task{i}({Parameters}) => Probe.Handle(name, count, verbose);\n"
                )
        );
}
