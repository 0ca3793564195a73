using Argot;

namespace Lookalikes;

/// <summary>Reads a line as a slice of git does, and prints what it understood.</summary>
[App("git"), Env(false)]
[Branch("worktree", "Manage further checkouts."), Include<Log>]
public sealed partial class Git
{
    /// <summary>Run as if started in this folder.</summary>
    [Flag("-C", ShortOnly = true)]
    public DirectoryInfo? Folder { get; init; }

    /// <summary>Override a setting.</summary>
    [Flag("-c", ShortOnly = true)]
    public Dictionary<string, string> Settings { get; init; } = [];

    /// <summary>Record changes.</summary>
    /// <param name="paths">Record only these.</param>
    /// <param name="message">A paragraph of the message.</param>
    /// <param name="all">Include every tracked file that changed.</param>
    /// <param name="amend">Replace the last commit.</param>
    /// <param name="edit">Open the message in an editor.</param>
    [Command, Example("git commit -am \"Fix the parser\"")]
    private void Commit(
        [Arg] string[] paths,
        [Flag("-m", DashValues = true)] string[] message,
        [Flag("-a")] bool all,
        bool amend,
        [Flag("-e")] bool? edit
    ) =>
        Understood.Print(
            "commit",
            this,
            new
            {
                paths,
                message,
                all,
                amend,
                edit,
            }
        );

    /// <summary>List the remotes.</summary>
    /// <param name="verbose">Show their URLs.</param>
    [Command]
    private void Remote([Flag("-v")] bool verbose) => Understood.Print("remote", this, new { verbose });

    /// <summary>Add a remote.</summary>
    /// <param name="fetch">Fetch from it at once.</param>
    /// <param name="track">Follow only this branch.</param>
    /// <param name="master">The branch that its HEAD points at.</param>
    /// <param name="tags">Fetch all tags, or none.</param>
    [Command("remote add")]
    private void AddRemote(
        [Arg] string name,
        [Arg] string url,
        [Flag("-f")] bool fetch,
        [Flag("-t")] string[] track,
        [Flag("-m")] string? master,
        bool? tags
    ) =>
        Understood.Print(
            "remote add",
            this,
            new
            {
                name,
                url,
                fetch,
                track,
                master,
                tags,
            }
        );

    /// <summary>Forget a remote.</summary>
    [Command("remote remove", Aliases = ["remote rm"])]
    private void RemoveRemote([Arg] string name) => Understood.Print("remote remove", this, new { name });

    /// <summary>Change the URL of a remote.</summary>
    /// <param name="push">Change the one that is pushed to.</param>
    [Command("remote set-url")]
    private void SetUrl([Arg] string name, [Arg] string url, [Arg] string? oldUrl, bool push) =>
        Understood.Print(
            "remote set-url",
            this,
            new
            {
                name,
                url,
                oldUrl,
                push,
            }
        );

    /// <summary>Check a commit out into a new folder.</summary>
    /// <param name="branch">Make this branch for it.</param>
    /// <param name="force">Go on though the branch is in use; twice, though the folder is locked.</param>
    [Command("worktree add")]
    private void AddWorktree(
        [Arg] DirectoryInfo path,
        [Arg] string? commit,
        [Flag("-b", ShortOnly = true)] string? branch,
        [Counter("-f")] int force
    ) =>
        Understood.Print(
            "worktree add",
            this,
            new
            {
                path,
                commit,
                branch,
                force,
            }
        );

    /// <summary>List the checkouts.</summary>
    /// <param name="porcelain">Print for a program to read.</param>
    [Command("worktree list")]
    private void ListWorktrees(bool porcelain) => Understood.Print("worktree list", this, new { porcelain });
}
