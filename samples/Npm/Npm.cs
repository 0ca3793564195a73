using Argot;

namespace Lookalikes;

public enum DependencyKind
{
    Prod,
    Dev,
    Optional,
    Peer,
}

/// <summary>Where to record the packages.</summary>
[Exclusive]
public abstract partial record SaveAs
{
    /// <summary>As a dependency.</summary>
    [Flag("-P")]
    public sealed record SaveProd : SaveAs;

    /// <summary>As a dependency for development.</summary>
    [Flag("-D")]
    public sealed record SaveDev : SaveAs;

    /// <summary>As an optional dependency.</summary>
    [Flag("-O")]
    public sealed record SaveOptional : SaveAs;

    /// <summary>As a peer dependency.</summary>
    public sealed record SavePeer : SaveAs;
}

/// <summary>Reads a line as npm does, and prints what it understood.</summary>
[App("npm"), EnvPrefix("NPM_CONFIG"), Configure(nameof(Configure))]
public sealed partial class Npm
{
    /// <summary>Act on this workspace.</summary>
    [Flag("-w")]
    public string[] Workspace { get; init; } = [];

    /// <summary>Act on all workspaces.</summary>
    public bool Workspaces { get; init; }

    /// <summary>Print nothing but errors.</summary>
    [Flag("-s")]
    public bool Silent { get; init; }

    // npm has hundreds of settings, and this lookalike knows a few.
    private static void Configure(App app) => app.AllowUnknownEnv();

    /// <summary>Install packages.</summary>
    /// <param name="packages">Names, folders or URLs. With none, all that the project lists.</param>
    /// <param name="save">Record the packages in the project.</param>
    /// <param name="saveExact">Record the exact version, not a range.</param>
    /// <param name="saveBundle">Ship the packages inside this one too.</param>
    /// <param name="installLinks">Copy a folder, and do not link to it.</param>
    /// <param name="production">Leave out what only development needs.</param>
    /// <param name="global">Install for the whole machine.</param>
    /// <param name="omit">Leave out this kind of dependency.</param>
    /// <param name="tag">The tag to install where no version is given.</param>
    /// <param name="registry">Where to fetch from.</param>
    /// <param name="force">Fetch again what is on disk.</param>
    /// <param name="dryRun">Change nothing.</param>
    [Command(Aliases = ["i", "add"]), Example("npm install left-pad@1.3.0 --save-dev")]
    private void Install(
        [Arg] string[] packages,
        SaveAs? saveAs,
        [Flag("-S")] bool? save,
        [Flag("-E")] bool saveExact,
        [Flag("-B")] bool saveBundle,
        bool installLinks,
        bool? production,
        [Flag("-g")] bool global,
        DependencyKind[] omit,
        string? tag,
        Uri? registry,
        [Flag("-f")] bool force,
        bool dryRun
    ) =>
        Understood.Print(
            "install",
            this,
            new
            {
                packages,
                saveAs = saveAs?.GetType().Name,
                save,
                saveExact,
                saveBundle,
                installLinks,
                production,
                global,
                omit,
                tag,
                registry,
                force,
                dryRun,
            }
        );

    /// <summary>Run a script of the project.</summary>
    /// <param name="script">Its name. With none, list them.</param>
    /// <param name="args">What to pass on to it.</param>
    /// <param name="ifPresent">Do not fail if there is no such script.</param>
    [Command(Aliases = ["run-script"]), Example("npm run test -- --grep=parser")]
    private void Run([Arg] string? script, [Arg(AfterDoubleDash = true)] string[] args, bool ifPresent) =>
        Understood.Print(
            "run",
            this,
            new
            {
                script,
                args,
                ifPresent,
            }
        );
}
