using System.ComponentModel.DataAnnotations;
using Argot;

namespace Notebook;

/// <summary>Keep notes as Markdown files in a folder.</summary>
[App("notes", Version = "1.0.0")]
internal sealed partial class Notes
{
    // A name has no dots or slashes, so it cannot lead out of the folder.
    private const string Plain = "[a-z0-9-]{1,60}";

    /// <summary>The folder that holds the notes.</summary>
    [Env("NOTES_DIR")]
    public string Dir { get; init; } = "notes";

    /// <summary>Write a new note.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="text">What it says.</param>
    /// <param name="tag">Words to find it by.</param>
    [Command, McpTool(Destructive = false, OpenWorld = false)]
    private void Add([Arg, RegularExpression(Plain)] string name, [Arg] string text, [Flag("-t")] string[] tag)
    {
        if (File.Exists(PathOf(name)))
        {
            throw new CliException($"there is already a note '{name}'");
        }

        Directory.CreateDirectory(Dir);
        File.WriteAllText(PathOf(name), string.Join(' ', [text, .. tag.Select(word => "#" + word)]) + "\n");
        Console.WriteLine($"Added {name}.");
    }

    /// <summary>List the notes that hold all the words, each with its first line.</summary>
    /// <param name="words">What to look for, in any letter case.</param>
    /// <param name="limit">The most notes to list.</param>
    [Command, McpTool(ReadOnly = true, OpenWorld = false)]
    private void Find([Arg] string[] words, [Range(1, 100)] int limit = 10)
    {
        var found =
            from path in Paths()
            let text = File.ReadAllText(path)
            where words.All(word => text.Contains(word, StringComparison.OrdinalIgnoreCase))
            select $"{Path.GetFileNameWithoutExtension(path)}: {text.Split('\n')[0]}";
        Console.WriteLine(string.Join('\n', found.Take(limit).DefaultIfEmpty("No note matches.")));
    }

    /// <summary>Print a note.</summary>
    /// <param name="name">The note's name.</param>
    [Command, McpTool(ReadOnly = true, OpenWorld = false)]
    private void Show([Arg, RegularExpression(Plain)] string name) => Console.Write(File.ReadAllText(Existing(name)));

    // It has no mark, so only a person can run it.
    /// <summary>Delete a note.</summary>
    /// <param name="name">The note's name.</param>
    [Command]
    private void Remove([Arg, RegularExpression(Plain)] string name) => File.Delete(Existing(name));

    private string PathOf(string name) => Path.Combine(Dir, name + ".md");

    private string Existing(string name) =>
        File.Exists(PathOf(name)) ? PathOf(name) : throw new CliException($"there is no note '{name}'");

    private string[] Paths() =>
        Directory.Exists(Dir) ? [.. Directory.GetFiles(Dir, "*.md").Order(StringComparer.Ordinal)] : [];
}
