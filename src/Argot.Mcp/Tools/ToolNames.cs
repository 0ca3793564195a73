using System.Globalization;
using Argot.Definition;

namespace Argot.Mcp.Tools;

/// <summary>Names tools and their properties in the few letters that every client takes.</summary>
internal static class ToolNames
{
    private const int Longest = 64;

    public static bool IsLegal(string name) => name.Length is > 0 and <= Longest && name.All(IsLegal);

    /// <summary>Letters beyond ASCII stay, to be refused: a name of underscores would tell a model nothing.</summary>
    public static string OfTool(CommandNode node, ToolMark mark) =>
        mark.Name
        ?? string.Concat(
            (node.IsRoot ? node.App.Name : node.Path).Select(letter =>
                IsLegal(letter) || !char.IsAscii(letter) ? letter : '_'
            )
        );

    /// <summary>The name of an input's property, with a number after it if another has taken it.</summary>
    public static string OfProperty(string input, Func<string, bool> isTaken)
    {
        var plain = string.Concat(input.Take(Longest).Select(letter => IsLegal(letter) ? letter : '_'));
        var name = plain;
        for (var number = 2; isTaken(name); number++)
        {
            var ending = "_" + number.ToString(CultureInfo.InvariantCulture);
            name = plain[..Math.Min(plain.Length, Longest - ending.Length)] + ending;
        }

        return name;
    }

    private static bool IsLegal(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-';
}
