using System.Security.Cryptography;
using System.Text;
using Argot;

namespace Shipping;

/// <summary>A folder with one folder for each release.</summary>
internal sealed class Feed(DirectoryInfo root)
{
    public List<Version> Versions() =>
        Directory.Exists(root.FullName)
            ?
            [
                .. root.GetDirectories()
                    .Select(folder => Version.TryParse(folder.Name, out var version) ? version : null)
                    .OfType<Version>()
                    .Order(),
            ]
            : [];

    public IEnumerable<string> Files(Version version) => Folder(version).GetFiles().Select(file => file.Name).Order();

    public Version Next(Level level) =>
        (Versions().LastOrDefault() ?? new Version(0, 0, 0), level) switch
        {
            (var latest, Level.Major) => new(latest.Major + 1, 0, 0),
            (var latest, Level.Minor) => new(latest.Major, latest.Minor + 1, 0),
            (var latest, _) => new(latest.Major, latest.Minor, latest.Build + 1),
        };

    public async Task Add(
        Version version,
        FileInfo[] packages,
        string token,
        int retries,
        CancellationToken cancellation
    )
    {
        Admit(token);
        if (Folder(version).Exists)
        {
            throw new CliException($"{version} is already published; choose another version", exitCode: 3);
        }

        // A release appears whole or not at all.
        var draft = root.CreateSubdirectory("." + Path.GetRandomFileName());
        try
        {
            foreach (var package in packages)
            {
                await Copy(package, Path.Combine(draft.FullName, package.Name), retries, cancellation);
            }

            draft.MoveTo(Folder(version).FullName);
        }
        catch
        {
            draft.Delete(recursive: true);
            throw;
        }
    }

    public void Remove(Version version) =>
        (
            Folder(version) is { Exists: true } folder
                ? folder
                : throw new CliException($"there is no release {version}; see 'ship status'")
        ).Delete(recursive: true);

    private static async Task Copy(FileInfo package, string target, int retries, CancellationToken cancellation)
    {
        try
        {
            package.CopyTo(target);
        }
        catch (IOException) when (retries > 0 && !File.Exists(target))
        {
            await Task.Delay(200, cancellation);
            await Copy(package, target, retries - 1, cancellation);
        }
    }

    private DirectoryInfo Folder(Version version) => new(Path.Combine(root.FullName, version.ToString()));

    private void Admit(string token)
    {
        root.Create();
        var (file, digest) = (
            Path.Combine(root.FullName, ".token"),
            Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(token)))
        );
        if (!File.Exists(file))
        {
            File.WriteAllText(file, digest);
        }
        else if (File.ReadAllText(file) != digest)
        {
            throw new CliException("the token is not that of this feed", exitCode: 4);
        }
    }
}
