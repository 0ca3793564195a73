using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Argot;

namespace ToolNamespace;

/// <summary>Greet people and count text.</summary>
[App(VersionFromBuild = true), Configure(nameof(Configure))]
public sealed partial class Commands
{
    // Settings stand here and not in Program.cs, so that the tests get the same app.
    private static void Configure(App app) => app.UseCompletions();

    /// <summary>Greet someone.</summary>
    /// <param name="name">Who to greet.</param>
    /// <param name="times">How often to say it.</param>
    [Command, Example("command-name greet Ada --times 2")]
    private static void Greet([Arg] string name, [Flag("-t"), Range(1, 5)] int times = 1)
    {
        for (var i = 0; i < times; i++)
        {
            Console.WriteLine($"Hello, {name}!");
        }
    }

    /// <summary>Count the lines or words of a text.</summary>
    /// <param name="file">The file to read.</param>
    /// <param name="unit">What to count.</param>
    [Command, Example("command-name count README.md --unit words")]
    private static void Count([Arg, MustExist, DefaultValue("-")] FileOrStdin file, [Flag("-u")] Unit unit = Unit.Lines)
    {
        using var reader = file.OpenText();
        var count = 0L;
        while (reader.ReadLine() is { } line)
        {
            count += unit == Unit.Lines ? 1 : line.Split().Count(word => word.Length > 0);
        }

        Console.WriteLine(count);
    }
}

public enum Unit
{
    Lines,
    Words,
}
