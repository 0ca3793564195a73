// Counts what a plain run costs. Unlike times, these counts are the same on every machine.
using System.Runtime;
using Argot;

var before = AppDomain.CurrentDomain.GetAssemblies();
var jitted = JitInfo.GetCompiledMethodCount();
Start(args);
jitted = JitInfo.GetCompiledMethodCount() - jitted;
Report(jitted, before, AppDomain.CurrentDomain.GetAssemblies());

static void Start(string[] args) => Cli.Run<Options>(args);

static void Report(long jitted, System.Reflection.Assembly[] before, System.Reflection.Assembly[] after) =>
    Console.WriteLine(
        $"{Options.Seen?.Name} {Options.Seen?.Count} {Options.Seen?.Verbose}: {jitted} jitted; loaded {string.Join(' ', after.Except(before).Select(assembly => assembly.GetName().Name))}"
    );

[Command]
internal sealed partial record Options(string Name, int Count, bool Verbose)
{
    internal static Options? Seen;

    private void Run() => Seen = this;
}
