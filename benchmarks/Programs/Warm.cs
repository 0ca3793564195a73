using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using ConsoleAppFramework;
using XenoAtom.CommandLine;
using Scl = System.CommandLine;

var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(6).WithIterationCount(12);
BenchmarkRunner.Run<Warm>(DefaultConfig.Instance.AddJob(job));

/// <summary>Reads three flags into typed values, with each library's definition already built.</summary>
[MemoryDiagnoser]
public class Warm
{
    private static readonly string[] Line = ["--name", "hello", "--count", "13", "--verbose"];
    private static readonly Dictionary<string, string> NoVariables = [];
    private static int sum;

    private readonly Scl.Option<string> name = new("--name") { Required = true };
    private readonly Scl.Option<int> count = new("--count") { Required = true };
    private readonly Scl.Option<bool> verbose = new("--verbose");
    private readonly Scl.RootCommand root;
    private readonly XenoAtom.CommandLine.CommandApp xenoAtom;
    private readonly Spectre.Console.Cli.CommandApp<Greet> spectre = new();

    public Warm()
    {
        root = [name, count, verbose];
        xenoAtom = new("greet")
        {
            { "name=", "", value => sum = value!.Length },
            { "count=", "", (int value) => sum += value },
            { "verbose", "", value => sum += value is null ? 0 : 1 },
            (_, _) => ValueTask.FromResult(0),
        };
    }

    [Benchmark(Description = "Argot")]
    public int WithArgot() =>
        Argot.Cli.TryParse<Options>(Line, NoVariables).Value is { } options
            ? Sum(options.Name, options.Count, options.Verbose)
            : throw new InvalidOperationException();

    [Benchmark(Description = "ConsoleAppFramework")]
    public void WithConsoleAppFramework() => ConsoleApp.Run(Line, (string name, int count, bool verbose) =>
        {
            sum = Sum(name, count, verbose);
        });

    [Benchmark(Description = "System.CommandLine", Baseline = true)]
    public int WithSystemCommandLine() =>
        root.Parse(Line) is { Errors.Count: 0 } given
            ? Sum(given.GetValue(name)!, given.GetValue(count), given.GetValue(verbose))
            : throw new InvalidOperationException();

    [Benchmark(Description = "XenoAtom")]
    public ValueTask<int> WithXenoAtom() => xenoAtom.RunAsync(Line);

    [Benchmark(Description = "Spectre")]
    public int WithSpectre() => spectre.Run(Line);

    internal static int Sum(string name, int count, bool verbose) => name.Length + count + (verbose ? 1 : 0);
}

[Argot.Command]
internal sealed partial record Options(string Name, int Count, bool Verbose);

internal static class Probe
{
    public static void Handle(string name, int count, bool verbose) => Warm.Sum(name, count, verbose);
}
