using Argot.Collections;
using Argot.Definition;

namespace Argot.Help;

/// <summary>The usage that an author wrote, in place of Argot's.</summary>
internal sealed class OwnUsage(string[] lines)
{
    public readonly string[] Lines = (string[])lines.Clone();
}

internal sealed class Example(string line, string? description)
{
    public readonly string Line = line ?? throw new ArgumentNullException(nameof(line));
    public readonly string? Description = description;
}

/// <summary>Text at the end of help: a section if it has a heading.</summary>
internal sealed class Note(string text, string? heading)
{
    public readonly string Text = text ?? throw new ArgumentNullException(nameof(text));
    public readonly string? Heading = heading;

    /// <summary>The heading of one of Argot's own notes, which follows the app's wording.</summary>
    public Func<Wording, string>? BuiltInHeading;
}

internal static class HelpAdditions
{
    /// <summary>What the author added to a command's help. For the root, the app's additions come first.</summary>
    public static T[] Of<T>(BuiltCommand command)
        where T : class
    {
        var found = new GrowingArray<T>();
        (command.Node.IsRoot ? command.App.Features : null)?.AddAllTo(found);
        command.Definition.Features?.AddAllTo(found);
        return found.ToArray();
    }
}
