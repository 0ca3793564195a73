using Argot;

namespace Lookalikes;

public enum Target
{
    Es5,
    Es6,
    Es2015,
    Es2017,
    Es2020,
    Es2022,
    Esnext,
}

public enum ModuleKind
{
    None,
    Commonjs,
    Amd,
    System,
    Umd,
    Es2015,
    Es2022,
    Esnext,
    Node16,
    Nodenext,
    Preserve,
}

public enum Resolution
{
    Classic,
    Node,
    Node16,
    Nodenext,
    Bundler,
}

public enum Jsx
{
    Preserve,
    React,
    ReactJsx,
    ReactNative,
}

public enum LineEnd
{
    Crlf,
    Lf,
}

/// <summary>Reads a line as the TypeScript compiler does, and prints what it understood.</summary>
/// <remarks>A setting that is left out stays null, so that it can come from tsconfig.json.</remarks>
[App("tsc", AllowSwitchValues = true, IgnoreFlagCase = true), Command, Env(false), Configure(nameof(Configure))]
[Example("tsc src/app.ts --target es2020 --outDir dist --strict")]
public sealed partial class Tsc
{
    /// <summary>The files to compile. With none, those of the nearest tsconfig.json.</summary>
    [Arg]
    public string[] Files { get; init; } = [];

    /// <summary>Compile the project of this file or folder.</summary>
    [Flag("-p", Section = "Projects")]
    public string? Project { get; init; }

    /// <summary>Build a project and those that it needs.</summary>
    [Flag("-b", Section = "Projects")]
    public bool Build { get; init; }

    /// <summary>Compile again at each change.</summary>
    [Flag("-w", Section = "Projects")]
    public bool Watch { get; init; }

    /// <summary>Write a new tsconfig.json.</summary>
    [Flag(Section = "Projects")]
    public bool Init { get; init; }

    /// <summary>Print the settings that hold.</summary>
    [Flag(Section = "Projects")]
    public bool ShowConfig { get; init; }

    /// <summary>Keep what was learned for the next build.</summary>
    [Flag("-i", Section = "Projects")]
    public bool? Incremental { get; init; }

    /// <summary>Let other projects refer to this one.</summary>
    [Flag(Section = "Projects")]
    public bool? Composite { get; init; }

    /// <summary>Colour the messages.</summary>
    [Flag(Section = "Projects")]
    public bool? Pretty { get; init; }

    /// <summary>Name each file that is read.</summary>
    [Flag(Section = "Projects")]
    public bool? ListFiles { get; init; }

    /// <summary>The version of JavaScript to write.</summary>
    [Flag("-t", Section = "Language")]
    public Target? Target { get; init; }

    /// <summary>The built-in declarations to include.</summary>
    [Flag(Separator = ",", Section = "Language")]
    public string[] Lib { get; init; } = [];

    /// <summary>What to make of JSX.</summary>
    [Flag(Section = "Language")]
    public Jsx? Jsx { get; init; }

    /// <summary>Take JavaScript files too.</summary>
    [Flag(Section = "Language")]
    public bool? AllowJs { get; init; }

    /// <summary>Check JavaScript files too.</summary>
    [Flag(Section = "Language")]
    public bool? CheckJs { get; init; }

    /// <summary>Take the older form of decorators.</summary>
    [Flag(Section = "Language")]
    public bool? ExperimentalDecorators { get; init; }

    /// <summary>The kind of module to write.</summary>
    [Flag("-m", Section = "Modules")]
    public ModuleKind? Module { get; init; }

    /// <summary>How imports are found.</summary>
    [Flag(Section = "Modules")]
    public Resolution? ModuleResolution { get; init; }

    /// <summary>Where bare imports start.</summary>
    [Flag(Section = "Modules")]
    public string? BaseUrl { get; init; }

    /// <summary>The folder that holds the sources.</summary>
    [Flag(Section = "Modules")]
    public string? RootDir { get; init; }

    /// <summary>The only packages of types to include.</summary>
    [Flag(Separator = ",", Section = "Modules")]
    public string[] Types { get; init; } = [];

    /// <summary>Let JSON files be imported.</summary>
    [Flag(Section = "Modules")]
    public bool? ResolveJsonModule { get; init; }

    /// <summary>Ease imports of CommonJS modules.</summary>
    [Flag(Section = "Modules")]
    public bool? EsModuleInterop { get; init; }

    /// <summary>Demand that each file compiles alone.</summary>
    [Flag(Section = "Modules")]
    public bool? IsolatedModules { get; init; }

    /// <summary>Write into this folder.</summary>
    [Flag(Section = "Output")]
    public string? OutDir { get; init; }

    /// <summary>Write everything into this file.</summary>
    [Flag(Section = "Output")]
    public string? OutFile { get; init; }

    /// <summary>Write .d.ts files.</summary>
    [Flag("-d", Section = "Output")]
    public bool? Declaration { get; init; }

    /// <summary>Write source maps for .d.ts files.</summary>
    [Flag(Section = "Output")]
    public bool? DeclarationMap { get; init; }

    /// <summary>Write nothing but .d.ts files.</summary>
    [Flag(Section = "Output")]
    public bool? EmitDeclarationOnly { get; init; }

    /// <summary>Write source maps.</summary>
    [Flag(Section = "Output")]
    public bool? SourceMap { get; init; }

    /// <summary>Put source maps inside the output.</summary>
    [Flag(Section = "Output")]
    public bool? InlineSourceMap { get; init; }

    /// <summary>Drop comments.</summary>
    [Flag(Section = "Output")]
    public bool? RemoveComments { get; init; }

    /// <summary>Write nothing.</summary>
    [Flag(Section = "Output")]
    public bool? NoEmit { get; init; }

    /// <summary>Write nothing if there are errors.</summary>
    [Flag(Section = "Output")]
    public bool? NoEmitOnError { get; init; }

    /// <summary>How lines end.</summary>
    [Flag(Section = "Output")]
    public LineEnd? NewLine { get; init; }

    /// <summary>Turn on all strict checks.</summary>
    [Flag(Section = "Checks")]
    public bool? Strict { get; init; }

    /// <summary>Keep null apart from other types.</summary>
    [Flag(Section = "Checks")]
    public bool? StrictNullChecks { get; init; }

    /// <summary>Refuse types that fall back to any.</summary>
    [Flag(Section = "Checks")]
    public bool? NoImplicitAny { get; init; }

    /// <summary>Refuse paths that return nothing.</summary>
    [Flag(Section = "Checks")]
    public bool? NoImplicitReturns { get; init; }

    /// <summary>Refuse unused variables.</summary>
    [Flag(Section = "Checks")]
    public bool? NoUnusedLocals { get; init; }

    /// <summary>Refuse unused parameters.</summary>
    [Flag(Section = "Checks")]
    public bool? NoUnusedParameters { get; init; }

    /// <summary>Refuse cases that fall through.</summary>
    [Flag(Section = "Checks")]
    public bool? NoFallthroughCasesInSwitch { get; init; }

    /// <summary>Do not check .d.ts files.</summary>
    [Flag(Section = "Checks")]
    public bool? SkipLibCheck { get; init; }

    /// <summary>How deep to look for JavaScript in node_modules.</summary>
    [Flag(Section = "Checks")]
    public int? MaxNodeModuleJsDepth { get; init; }

    private static void Configure(App app) => app.UseResponseFiles();

    private void Run() => Understood.Print("tsc", this);
}
