using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Argot.Generator.Tests;

public class GeneratorTests
{
    [Theory, InlineData("\n", false), InlineData("\r\n", false), InlineData("\n", true), InlineData("\r\n", true)]
    public void Comments_become_the_same_plain_text_however_the_project_is_set_up(string lineEnd, bool documents)
    {
        var source = """
            /// <summary>
            /// Copy <c>a &lt; b</c> to a <see cref="System.IO.Stream"/>,
            /// with "quotes" and \ too.
            /// </summary>
            /// <remarks><para>See <paramref name="Kind"/>.</para></remarks>
            /// <param name="Kind">Which
            ///   one, or <see langword="null"/>.</param>
            [Command]
            partial record Tool(Kind? Kind);

            enum Kind
            {
                /// <summary>The first.</summary>
                HTTPProxy,
                [System.ComponentModel.Description("The second.")] Sha256Sum,
                [Hidden] Old,
            }
            """.ReplaceLineEndings(lineEnd);
        var help = new Snippet(source, documents: documents).App().Test("-h", new() { Width = 120 }).Output;
        Assert.StartsWith("tool\nCopy a < b to a Stream, with \"quotes\" and \\ too.\n\nSee Kind.\n\nUsage", help);
        Assert.Matches(
            @"--kind <http-proxy\|sha256-sum> +Which one, or null\.\n +http-proxy +The first\.\n +sha256-sum +The second\.\n",
            help
        );
    }

    [Fact]
    public void A_comment_that_is_not_well_formed_is_still_read() =>
        Assert.StartsWith(
            "tool\nR&D reads <file> if a < b.\n",
            new Snippet("/// <summary>R&D reads <file> if a < b.</summary>\n[Command] partial record Tool;")
                .App()
                .Test("-h")
                .Output
        );

    [Fact]
    public void A_base_type_passes_on_its_inputs_with_their_rules_and_comments()
    {
        var app = new Snippet(
            """
            /// <param name="Size">How big.</param>
            abstract record Sized([Flag("-s"), Range(1, 5)] int Size, [Range(1, 2)] int Kept) { [Range(1, 3)] public virtual int Depth { get; init; } = 1; }
            [Command] partial record Tool(int Size, DateTime Since = default) : Sized(Size, 2)
            {
                public override int Depth { get; init; } = 2;
                public List<int> Ids { get; init; } = new() { 1, 2 };
                [Obsolete("use --depth")] public bool Deep { get; init; }
            }
            """
        ).App();
        Assert.Equal(
            ["size", "kept", "depth"],
            app.Test("-s 9 --kept 9 --depth 9").Given.Mistakes.Select(mistake => mistake.Subject!.Name)
        );
        var help = app.Test("-h", new() { Width = 120 }).Output;
        Assert.All(["How big.", "--since <datetime>\n", "default: 1, 2)", "(deprecated: use --depth)"], part =>
            Assert.Contains(part, help)
        );
    }

    [Fact]
    public void Names_and_literals_of_CSharp_survive()
    {
        var app = new Snippet(
            """
            namespace @event
            {
                enum Flag { @class, @int = -1 }
                class Types;
                [App, Include<A.Go>, Include<B.Go>, Include<B.GO>]
                partial class Tool
                {
                    public bool Arg { get; init; }
                    [Command] static void @for(string @string = "a \"b\"\n\\", char command = '\'', Flag given = Flag.@int, float value = 1.5f, long values = long.MinValue, int @field = -1) =>
                        Console.Write($"{@string}{command}{given}{value == 1.5f}{values}{@field}");
                }
            }
            namespace A { [Command("a")] partial record Go { void Run() => Console.Write("A"); } }
            namespace B { [Command("b")] partial record Go { void Run() => Console.Write("B"); } [Command("c")] partial record GO { void Run() => Console.Write("C"); } }
            """
        ).App();
        Assert.Equal(
            ["a \"b\"\n\\'intTrue-9223372036854775808-1", "x'classTrue1-1", "A", "B", "C"],
            new[] { "for", "for --string x --given class --values 1", "a", "b", "c" }.Select(line =>
                app.Test(line).Output
            )
        );
    }

    [Fact]
    public void An_app_includes_the_command_of_a_library_that_shows_it_its_internals()
    {
        var library = new Snippet(
            """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("tool")]
            [FlagSet] public partial record Common(bool Quiet);
            [Exclusive] public abstract partial record How { public sealed record Fast : How; }
            public class Basics { public int Tries { get; init; } = 4; }
            /// <summary>Show the state.</summary>
            /// <param name="Depth">How deep.</param>
            [Command("status", Aliases = ["st"])] partial record Status(int Depth = 1) { void Run(Common common) => Console.Write($"{Depth} {common.Quiet}"); }
            """,
            name: "library"
        );
        var app = new Snippet(
            """[App, Include<Status>] partial class Tool : Basics { public required Common Common { get; init; } [Command] void Go(How how) => Console.Write($"{how} {Tries}"); }""",
            library
        ).App();
        Assert.Equal(
            ["2 True", "Fast { } 4"],
            new[] { "--quiet st --depth 2", "go --fast" }.Select(line => app.Test(line).Output)
        );
        Assert.Matches("status, st +Show the state.", app.Test("-h").Output);
        Assert.Contains("How deep. (default: 1)", app.Test("st -h").Output);
        Assert.Equal(
            "ARGOT002",
            new Snippet(
                "[App, Include<Status>] partial class Tool { public required Common Common { get; init; } public int Depth { get; init; } }",
                library
            )
                .Problems.Single()
                .Id
        );
    }

    [Theory, InlineData(9), InlineData(70)]
    public void A_large_app_reaches_each_command(int count)
    {
        var methods = Enumerable
            .Range(0, count)
            .Select(i =>
                $"/// Task {i}.\n[Command(\"task n{i}\", Aliases = [\"t{i}\"])] int Task{i}(int add) => {i} + add;\n"
            );
        var app = new Snippet(
            $$"""
            [App, Include<Last>] partial class Tool { [Command("")] int Root() => -1; [Command, Hidden] int Secret() => -2; {{"\n"
                + string.Concat(methods)}} }
            [Command] partial record Last { int Run() => -3; }
            """
        ).App();
        Assert.Equal(
            Enumerable.Range(100, count),
            Enumerable.Range(0, count).Select(i => app.Test($"t{i} --add 100").ExitCode)
        );
        Assert.Equal([-1, -2, -3], new[] { "", "secret", "last" }.Select(line => app.Test(line).ExitCode));
        Assert.Matches(@"task n8, t8 +Task 8\.\n", app.Test("-h").Output);
        Assert.StartsWith("tool task n8\nTask 8.\n", app.Test("t8 -h").Output);
    }

    [Fact]
    public void An_unrelated_edit_beside_200_commands_leaves_every_output_cached()
    {
        string Source(string other, string first) =>
            $$"""
                [App, Include<Go0>] partial class Tool { void Other() { {{other}} } {{string.Concat(
                    Enumerable.Range(1, 100).Select(i => $"[Command] void Do{i}([Range(1, 9)] int size = 1) {{ }}\n")
                )}} }
                [Command] partial record Go0(int {{first}}) { void Run() { } }
                {{string.Concat(
                    Enumerable.Range(1, 99).Select(i =>
                        $"[Command] partial record Go{i}(DayOfWeek Day, string[] Tags);\n"
                    )
                )}}
                """;
        var before = new Snippet(Source("", "Size"));
        List<IncrementalStepRunReason> After(string source) =>
            [
                .. before
                    .Driver.RunGenerators(
                        before.Input.ReplaceSyntaxTree(
                            before.Tree,
                            CSharpSyntaxTree.ParseText(
                                source,
                                (CSharpParseOptions)before.Tree.Options,
                                before.Tree.FilePath
                            )
                        )
                    )
                    .GetRunResult()
                    .Results.Single()
                    .TrackedOutputSteps.SelectMany(steps => steps.Value)
                    .SelectMany(step => step.Outputs)
                    .Select(output => output.Reason),
            ];
        Assert.Equal(
            Enumerable.Repeat(IncrementalStepRunReason.Cached, 102),
            After(Source("Console.WriteLine();\n", "Size"))
        );
        Assert.Single(After(Source("", "Length")), reason => reason != IncrementalStepRunReason.Cached);
    }

    [Fact]
    public void Half_typed_source_never_makes_the_generator_throw()
    {
        var source = File.ReadAllText(Repository.Path("tests", "Argot.Generator.Tests", "Declarations.cs"));
        var start = new Snippet("");
        for (var at = 0; at + 9 < source.Length; at += 23)
        {
            var broken = CSharpSyntaxTree.ParseText(
                source.Remove(at, 1 + (at % 9)),
                (CSharpParseOptions)start.Tree.Options
            );
            Assert.Null(
                start
                    .Driver.RunGenerators(start.Input.ReplaceSyntaxTree(start.Tree, broken))
                    .GetRunResult()
                    .Results.Single()
                    .Exception
            );
        }
    }
}
