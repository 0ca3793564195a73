using Argot.Definition;
using Argot.Text;

namespace Argot.Help;

/// <summary>How an app's help differs from the usual.</summary>
internal sealed class HelpSettings
{
    public bool ShowsHelpAfterMistakes;

    /// <summary>Whether mistakes go without the usage and help, for a reader who types no line.</summary>
    public bool ShowsMistakesAlone;
    public bool ExpandsUnions;
    public Action<HelpDocument>? Editor;
    public HelpRenderer? Renderer;

    /// <summary>The escape code of each style that the author has changed.</summary>
    public string?[]? Palette;

    public static HelpSettings Of(AppDefinition app) => app.Features?.Find<HelpSettings>() ?? new();

    public static HelpSettings Open(AppDefinition app) =>
        app.Open().Features?.Find<HelpSettings>() ?? app.Add(new HelpSettings());

    public void SetColour(HelpStyle style, ConsoleColor? colour, bool isBold)
    {
        if (style is <= HelpStyle.Plain or > HelpStyle.Warning || colour is < 0 or > ConsoleColor.White)
        {
            throw new DefinitionException("A colour of help", "it must be a ConsoleColor, and not for Plain");
        }

        // ConsoleColor has blue in its lowest bit and red in its third, and the escape codes have them the other way.
        var bits = (int?)colour;
        var code = ((bits & 8) == 0 ? 30 : 90) + ((bits & 1) << 2) + (bits & 2) + ((bits & 4) >> 2);
        (Palette ??= new string?[(int)HelpStyle.Warning + 1])[(int)style] =
            $"\e[{(isBold ? "1" : "22")}{(code is { } number ? ";" + Integers.Write(number) : "")}m";
    }
}
