using System.ComponentModel;
using Spectre.Console.Cli;

internal static class Contestant
{
    public static int Run(string[] args) => new CommandApp<Greet>().Run(args);
}

[Description("Greet someone.")]
internal sealed class Greet : Command<Greet.Options>
{
    public override int Execute(CommandContext context, Options settings, CancellationToken cancellationToken)
    {
        Probe.Handle(settings.Name, settings.Count, settings.Verbose);
        return 0;
    }

    internal sealed class Options : CommandSettings
    {
        [CommandOption("--name", isRequired: true), Description("Who to greet.")]
        public string Name { get; init; } = "";

        [CommandOption("--count", isRequired: true), Description("How often.")]
        public int Count { get; init; }

        [CommandOption("--verbose"), Description("Say more.")]
        public bool Verbose { get; init; }
    }
}
