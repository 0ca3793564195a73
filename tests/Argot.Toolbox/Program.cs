using Argot;
using Microsoft.Extensions.DependencyInjection;
using Tools;

// The tests of Argot.Mcp serve this program. A variable picks one of several shapes of app.
switch (Environment.GetEnvironmentVariable("SHAPE"))
{
    case "script":
        var script = Cli.For<Script>().UseMcp().ParseOrExit(args).Get<Script>();
        Console.Write($"{script.Name} {script.Key}");
        return 0;
    case "default":
        return Cli.Create("shy")
            .Command("list", "List.", command => command.Run(context => Console.Write(context.Command)), [""])
            .Extend(command => command.McpTool())
            .UseCompletions()
            .UseMcp()
            .Run(args);
    case "unmarked":
        return Cli.Create("bare").Command("go", "Go.", command => command.Run(_ => { })).UseMcp().Run(args);
    case "leaving" when Environment.GetEnvironmentVariable("ARGOT_MCP_CALL") is not null:
        return 0;
    default:
        return await Cli.For<Toolbox>()
            .Command("built", "Take odd inputs.", Built.Define)
            .UseMcp()
            .UseConfigFile()
            .UseResponseFiles()
            .UseExplain()
            .UseServices(services => services.AddSingleton(new Greeter("served")))
            .Use(
                (context, next) =>
                {
                    Console.Write(context.Command == "service" ? "wrapped " : "");
                    return next();
                }
            )
            .ShutdownTimeout(TimeSpan.FromSeconds(Environment.GetEnvironmentVariable("HASTY") is null ? 50 : 0.2))
            .RunAsync(args);
}
