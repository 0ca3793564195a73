using System.Text;

namespace Argot.Generator;

/// <summary>Collects lines of C# at their depth.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new();
    private int depth;

    /// <summary>Writes one line, or several that keep their own indentation among themselves.</summary>
    public CodeWriter Line(string lines = "")
    {
        foreach (var line in lines.Split('\n'))
        {
            text.Append(' ', line.Length == 0 ? 0 : depth * 4).Append(line).Append('\n');
        }

        return this;
    }

    /// <summary>Writes a statement that is a chain of calls, each on its own line.</summary>
    public CodeWriter Chain(string start, IEnumerable<string> calls) =>
        Line(start + string.Concat(calls.Select(call => ("\n" + call).Replace("\n", "\n    "))) + ";");

    public CodeWriter Open(string header)
    {
        Line(header).Line("{");
        depth++;
        return this;
    }

    public CodeWriter Close(string after = "")
    {
        depth--;
        return Line("}" + after);
    }

    /// <summary>Writes a blank line, unless a block has just begun.</summary>
    public CodeWriter Gap() => text[text.Length - 2] == '{' ? this : Line();

    /// <summary>A call, with its arguments on lines of their own if there are several.</summary>
    public static string Invocation(string callee, IReadOnlyList<string> arguments) =>
        $"{callee}({(arguments.Count > 1 ? "\n    " : "")}{string.Join(",\n    ", arguments)})";

    public override string ToString() => text.ToString();
}
