using System.Text;
using Argot.Terminal;
using Argot.Text;

namespace Argot;

/// <summary>The part that a piece of text plays. On a terminal with colour, it decides how the text looks.</summary>
public enum HelpStyle
{
    /// <summary>Running text.</summary>
    Plain,

    /// <summary>A heading.</summary>
    Heading,

    /// <summary>What is typed as it stands: a command's or flag's name.</summary>
    Literal,

    /// <summary>What stands for a value.</summary>
    Placeholder,

    /// <summary>A fact of lesser weight, such as a default.</summary>
    Note,

    /// <summary>The label of a mistake.</summary>
    Error,

    /// <summary>The label of a warning.</summary>
    Warning,
}

/// <summary>
/// Lays text out for a <see cref="HelpRenderer"/>. It wraps at words, measures in terminal cells, adds colour where
/// the stream has it, and spells out control characters.
/// </summary>
public sealed class HelpWriter
{
    private readonly StringBuilder text = new();
    private readonly bool usesColour;
    private readonly string?[]? palette;
    private readonly bool breaksWords;
    private HelpStyle current;

    // Spaces are held back until a word follows, so that no line ends in them.
    private int written,
        spaces;

    internal HelpWriter(int width, UserTerminal terminal, Channel channel, bool breaksWords)
    {
        Width = width;
        (usesColour, palette) = (terminal.UsesColour(channel), terminal.Palette);
        this.breaksWords = breaksWords;
    }

    /// <summary>The width of a line, in cells.</summary>
    public int Width { get; }

    /// <summary>The column at which wrapped lines go on. <see cref="EndLine"/> sets it back to 0.</summary>
    public int Indent
    {
        get;
        set => field = Math.Clamp(value, 0, Width - 10);
    }

    /// <summary>The column that the next text would start in, counted from 0.</summary>
    public int Column => written + spaces;

    /// <summary>
    /// The column at which the descriptions of this document's tables start, or 0 if they are stacked.
    /// </summary>
    internal int DescriptionColumn { get; set; }

    /// <summary>How many cells the text takes on a terminal.</summary>
    public static int Measure(string text) => TextWidth.Width(SafeText.Escaped(text, keepLines: false));

    /// <summary>
    /// Adds text. Where it reaches <see cref="Width"/> or has a line break, it goes on at <see cref="Indent"/>.
    /// </summary>
    public HelpWriter Write(string text, HelpStyle style = HelpStyle.Plain)
    {
        text = SafeText.Escaped(text, keepLines: true);
        for (int at = 0, end; at < text.Length; at = end)
        {
            end = at + 1;
            if (text[at] == '\n')
            {
                Wrap();
            }
            else if (text[at] == ' ')
            {
                spaces++;
            }
            else
            {
                // What is typed, or stands for that, stays in one piece in any script.
                var isProse = style is not (HelpStyle.Literal or HelpStyle.Placeholder);
                end = LineBreaks.EndOfWord(text, at, isProse);
                WriteWord(text, at, end, style);
            }
        }

        return this;
    }

    /// <summary>Moves right to a column, and makes wrapped lines go on there.</summary>
    public HelpWriter MoveTo(int column)
    {
        Indent = column;
        spaces = Math.Max(Indent - written, spaces);
        return this;
    }

    /// <summary>Ends the line.</summary>
    public HelpWriter EndLine()
    {
        Indent = 0;
        Wrap();
        return this;
    }

    /// <summary>All that was written.</summary>
    public override string ToString()
    {
        Switch(HelpStyle.Plain);
        return text.ToString();
    }

    /// <summary>Starts a new line now if that keeps the text that comes next in one piece.</summary>
    internal HelpWriter KeepTogether(string next)
    {
        if (Measure(next) is var width && Column + width > Width && Indent + width <= Width)
        {
            Wrap();
        }

        return this;
    }

    private void WriteWord(string source, int start, int end, HelpStyle style)
    {
        var width = TextWidth.Width(source, start, end);
        if (Column + width > Width && Column > Indent)
        {
            if (written > 0)
            {
                Wrap();
            }

            spaces = Indent;
        }

        while (
            breaksWords
            && Column + width > Width
            && TextWidth.Fit(source, start, end, Width - Column) is var cut
            && cut > start
            && cut < end
        )
        {
            cut = source.LastIndexOf('|', cut - 1, cut - start) is var bar && bar > start ? bar + 1 : cut;
            width -= Append(source, start, cut, style);
            Wrap();
            start = cut;
        }

        Append(source, start, end, style);
    }

    private int Append(string source, int start, int end, HelpStyle style)
    {
        Switch(style == current ? style : HelpStyle.Plain);

        // Appending a run of one character would have vector code jitted for it.
        for (var i = 0; i < spaces; i++)
        {
            text.Append(' ');
        }

        Switch(style);
        text.Append(source, start, end - start);
        var width = TextWidth.Width(source, start, end);
        (written, spaces) = (Column + width, 0);
        return width;
    }

    private void Wrap()
    {
        Switch(HelpStyle.Plain);
        text.Append('\n');
        (written, spaces) = (0, Indent);
    }

    // The sixteen-colour palette and plain weights follow the user's theme, be it light or dark.
    private void Switch(HelpStyle style)
    {
        if (usesColour && style != current)
        {
            text.Append(
                ((uint)style < palette?.Length ? palette[(int)style] : null) ?? style switch
                {
                    HelpStyle.Heading => "\e[1m",
                    HelpStyle.Literal => "\e[1;36m",
                    HelpStyle.Placeholder => "\e[36m",
                    HelpStyle.Note => "\e[2m",
                    HelpStyle.Error => "\e[1;31m",
                    HelpStyle.Warning => "\e[1;33m",
                    _ => "\e[0m",
                }
            );
        }

        current = style;
    }
}
