using Argot.Text;

namespace Argot.Completion;

/// <summary>The one file that installing writes. It has a mark, and whatever lacks that is left alone.</summary>
internal sealed class ScriptFile
{
    /// <summary>Installed files are known by this line, so it never changes.</summary>
    private const string Mark = "# Installed by Argot. The completions command replaces and removes this file.";

    private const int LargestScript = 1 << 16;

    private readonly Shell shell;
    private readonly string program;
    private readonly Wording wording;
    private readonly UserFolders folders;
    private readonly string path;

    public ScriptFile(Shell shell, string program, Wording wording, UserFolders folders)
    {
        (this.shell, this.program, this.wording, this.folders) = (shell, program, wording, folders);
        path = shell.ScriptPath(folders, string.Join('_', program.Split(Path.GetInvalidFileNameChars())));
    }

    /// <summary>Installs or removes it. Returns whether that is done, and what to tell the user either way.</summary>
    public bool TryChange(bool isInstalling, out string report)
    {
        if (folders.Missing is { } variable)
        {
            report = Wording.Fill(wording.NoHomeFolder, variable);
            return false;
        }

        try
        {
            var present = Read();
            if (present is not null && !IsMarked(present))
            {
                report = Wording.Fill(wording.ForeignScript, path);
                return false;
            }

            report = isInstalling ? Install(present) : Remove(present);
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            report = Wording.Fill(wording.ScriptNotChanged, path, exception.Message);
            return false;
        }
    }

    private static bool IsMarked(string text) => Array.IndexOf(text.Replace("\r", "").Split('\n'), Mark) is 0 or 1;

    /// <summary>The text at the path: null if nothing is there, and empty for what cannot be a script.</summary>
    private string? Read()
    {
        var file = new FileInfo(path);
        if ((int)file.Attributes == -1)
        {
            return null;
        }

        // A pipe or a device has no length, and to read it could take for ever.
        var isPlain = file is { Exists: true, LinkTarget: null, Length: > 0 and < LargestScript };
        return isPlain ? File.ReadAllText(path) : "";
    }

    private string Install(string? present)
    {
        // Zsh reads #compdef only on the first line.
        var script = shell.Script(program);
        script = script.Insert(script[0] == '#' ? script.IndexOf('\n') + 1 : 0, Mark + "\n");
        if (script != present)
        {
            Write(script, replaces: present is not null);
        }

        return Said(script == present ? wording.ScriptUpToDate : wording.ScriptInstalled)
            + SafeText.Escaped(shell.ProfileAdvice(wording, folders, path), keepLines: true);
    }

    private string Remove(string? present)
    {
        if (present is null)
        {
            return Said(wording.ScriptNotInstalled);
        }

        File.Delete(path);
        return Said(wording.ScriptRemoved);
    }

    // A shell that starts meanwhile sees the old script or the new one, and loads no file with the draft's name.
    private void Write(string script, bool replaces)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        var draft = Path.Join(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            File.WriteAllText(draft, script);
            File.Move(draft, path, replaces);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private string Said(string phrase) =>
        SafeText.Escaped(Wording.Fill(phrase, shell.Name, path), keepLines: false) + "\n";
}
