using System.Text;
using Argot.Parsing.Files;

namespace Argot.Testing.Compatibility;

/// <summary>The file on disk.</summary>
internal sealed class ContractFile(string path)
{
    private const int MostBytes = 256 << 20;

    public string FullPath { get; } = FullPathOf(path);

    /// <summary>The text, or null if there is no such file.</summary>
    /// <exception cref="InvalidDataException">It is not text.</exception>
    public string? Read()
    {
        var file = TextFile.Read(FullPath, MostBytes);
        return file.Fault switch
        {
            TextFault.None or TextFault.Missing => file.Text,
            TextFault.Encoding => throw new InvalidDataException("it is not text in UTF-8, UTF-16 or UTF-32"),
            TextFault.TooLarge => throw new InvalidDataException("it is larger than 256 MiB"),
            TextFault.Directory => throw Fault("it is a folder; name a file, such as cli.json"),
            _ => throw Fault($"it cannot be read: {file.Reason(new()).TrimEnd('.')}"),
        };
    }

    /// <summary>Replaces the file in one step, as the tests of several frameworks may run at once.</summary>
    public void Write(string text)
    {
        string? draft = null;
        try
        {
            var file = new FileInfo(FullPath);
            var target = file.LinkTarget is null ? FullPath : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            draft = Path.Combine(folder.FullName, $".{Guid.NewGuid():N}.tmp");
            File.WriteAllBytes(draft, Encoding.UTF8.GetBytes(text));
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            // Windows does not replace a file that is being read, but another run may have written the same.
            if (TextFile.Read(FullPath, MostBytes).Text != text)
            {
                throw Fault($"it cannot be written: {exception.Message.TrimEnd('.')}");
            }
        }
    }

    public DefinitionException Fault(string fault) => new($"File '{FullPath}'", fault);

    private static string FullPathOf(string path)
    {
        if (Path.IsPathRooted(path))
        {
            return Path.GetFullPath(path);
        }

        var folder = ProjectFolder.Find()
            ?? throw new DefinitionException(
                $"File '{path}'",
                $"the test project's folder cannot be found from '{AppContext.BaseDirectory}'. Run the tests where "
                    + "they were built, or give a full path. A project that refers to the source of Argot.Testing, "
                    + "and not to its package, can import Argot.Testing.targets from there"
            );

        // The same call must find the same file on every platform.
        return Path.GetFullPath(path.Replace('\\', '/'), folder);
    }
}
