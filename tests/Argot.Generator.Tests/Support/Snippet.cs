using System.Reflection;
using System.Runtime.Loader;
using Argot.Generator.Analyzing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Argot.Generator.Tests;

/// <summary>Source that is compiled with the generator and the analyzer, as in a new console project.</summary>
internal sealed class Snippet
{
    public const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;
        """;

    public const string MoreUsings = "global using Argot; global using System.ComponentModel.DataAnnotations;";

    public static readonly MetadataReference[] References =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        .. Directory
            .GetFiles(AppContext.BaseDirectory, "*.dll")
            .Where(path =>
                Path.GetFileNameWithoutExtension(path)
                    is "Argot"
                        or "Argot.Hosting"
                        or "Argot.Mcp"
                        or "Argot.Translations"
                        or "Argot.Testing"
                        or "Argot.Conformance"
                        or "xunit.assert"
                        or "xunit.core"
                || path.Contains("Microsoft.Extensions.")
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Snippet? library;
    private byte[]? image;

    /// <param name="source">The source.</param>
    /// <param name="library">Another snippet that it references.</param>
    /// <param name="documents">Whether the project makes a documentation file.</param>
    /// <param name="isWhole">Whether it must bring its own usings for Argot.</param>
    /// <param name="name">The assembly's name.</param>
    /// <param name="language">Its version of C#.</param>
    /// <param name="build">The properties that the package's targets would show, each as <c>Name=value</c>.</param>
    public Snippet(
        string source,
        Snippet? library = null,
        bool documents = false,
        bool isWhole = false,
        string name = "tool",
        LanguageVersion language = LanguageVersion.CSharp14,
        string[]? build = null
    )
    {
        this.library = library;
        var options = new CSharpParseOptions(
            language,
            documents ? DocumentationMode.Diagnose : DocumentationMode.None
        ).WithFeatures([new("FileBasedProgram", "true")]);
        Tree = CSharpSyntaxTree.ParseText(source, options, "Snippet.cs");
        var isProgram = Tree.GetCompilationUnitRoot().Members.Any(member => member.IsKind(SyntaxKind.GlobalStatement));
        Input = CSharpCompilation.Create(
            name,
            [Tree, CSharpSyntaxTree.ParseText(Usings + (isWhole ? "" : MoreUsings), options)],
            library is null ? References : [.. References, MetadataReference.CreateFromImage(library.Image)],
            new(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 10
            )
        );
        Driver = CSharpGeneratorDriver
            .Create(
                [new DeclarationGenerator().AsSourceGenerator()],
                parseOptions: options,
                optionsProvider: new BuildProperties(build ?? []),
                driverOptions: new(default, trackIncrementalGeneratorSteps: true)
            )
            .RunGeneratorsAndUpdateCompilation(Input, out var output, out var generated);
        Output = output;
        var analyzed = output.WithAnalyzers([new BuilderAnalyzer(), new FormatAnalyzer()]);
        var compiled = analyzed.GetAllDiagnosticsAsync().GetAwaiter().GetResult();
        Problems =
        [
            .. generated
                .Concat(compiled)
                .Where(problem => problem is { Severity: >= DiagnosticSeverity.Warning, Id: not "CS1701" })
                .Where(problem => !problem.IsSuppressed),
        ];
    }

    public SyntaxTree Tree { get; }

    public CSharpCompilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>Every error and warning, whether of the generator, the analyzer or the compiler.</summary>
    public List<Diagnostic> Problems { get; }

    public byte[] Image
    {
        get
        {
            Assert.True(
                Problems.Count == 0,
                string.Join(
                    '\n',
                    Problems
                        .Take(10)
                        .Select(problem =>
                            $"{problem}\n    {problem.Location.SourceTree?.GetText().Lines[problem.Location.GetLineSpan().StartLinePosition.Line]}"
                        )
                )
            );
            using var bytes = new MemoryStream();
            Assert.True(image is not null || Output.Emit(bytes).Success);
            return image ??= bytes.ToArray();
        }
    }

    public static App AppOf(Type type) =>
        (App)
            typeof(Cli)
                .GetMethod(nameof(Cli.For))!
                .MakeGenericMethod(type)
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;

    /// <summary>Asserts that it has exactly these warnings, and lets it be run in spite of them.</summary>
    public Snippet Warning(params string[] ids)
    {
        Assert.Equal(ids, Problems.Select(problem => problem.Id));
        Assert.All(Problems, problem => Assert.Equal(DiagnosticSeverity.Warning, problem.Severity));
        Problems.Clear();
        return this;
    }

    public Assembly Load()
    {
        var context = new AssemblyLoadContext(null);
        if (library is not null)
        {
            context.LoadFromStream(new MemoryStream(library.Image));
        }

        return context.LoadFromStream(new MemoryStream(Image));
    }

    /// <summary>The app that the type named Tool declares.</summary>
    public App App() => App(_ => { });

    public App App(Action<App> configure)
    {
        var app = AppOf(Load().GetTypes().Single(type => type.Name == "Tool"));
        configure(app);
        return app.Validate();
    }
}
