using System.Globalization;
using System.Text;

namespace Argot.Tests;

internal static class Shorthand
{
    /// <summary>The ways in which people's editors save one text.</summary>
    public static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["UTF-8"] = Encoding.UTF8.GetBytes,
        ["UTF-8 with a mark, CRLF"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text.Replace("\n", "\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-16 with no mark"] = Encoding.Unicode.GetBytes,
        ["UTF-16, big-endian"] = text => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + text),
        ["UTF-16, big-endian with no mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["UTF-32"] = text => Encoding.UTF32.GetBytes('\uFEFF' + text),
        ["UTF-32, big-endian"] = text => new UTF32Encoding(true, false).GetBytes('\uFEFF' + text),
        ["blank lines and Ctrl-Z"] = text => Encoding.UTF8.GetBytes("\n" + text.Replace("\n", " \n\n") + "\u001a"),
    };

    public static App Tool(params Input[] inputs) => Cli.Create("tool").Root(command => command.With(inputs));

    /// <summary>
    /// Parses a line of words. Those before the first that is no <c>NAME=value</c> in capitals are its variables.
    /// </summary>
    public static ParseResult Read(this App app, string line)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var variables = words
            .TakeWhile(word => char.IsUpper(word[0]) && word.Contains('='))
            .Select(word => word.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        return app.Read(variables, words[variables.Count..]);
    }

    public static ParseResult Read(this App app, Dictionary<string, string> variables, params string[] words) =>
        app.Parse(words, variables);

    public static string Said(this ParseResult result) => string.Join("\n", result.Mistakes);

    public static T Value<T>(CliType<T> type, string text)
    {
        var flag = Flag.Of("it", type);
        var result = Tool(flag).Read([], "--it=" + text);
        Assert.Equal("", result.Said());
        return result.Get(flag);
    }

    /// <summary>The hint that a type gives when it refuses the text.</summary>
    public static string? Refusal<T>(CliType<T> type, string text)
    {
        var mistake = Assert.Single(Tool(Flag.Of("it", type)).Read([], "--it=" + text).Mistakes);
        Assert.Equal(MistakeKind.InvalidValue, mistake.Kind);
        return mistake.Hint;
    }

    /// <summary>A value as help shows it, which is as a user would type it.</summary>
    public static string Written<T>(CliType<T> type, T value) =>
        RowOf(Flag.Of("it", type).Default(value))
            .Notes.Single(note => note.StartsWith("default: ", StringComparison.Ordinal))["default: ".Length..];

    public static HelpRow RowOf(Input input)
    {
        HelpRow? row = null;
        Tool(input)
            .EditHelp(help =>
                row = help.Nodes.OfType<HelpTable>().SelectMany(table => table.Rows).First(one => one.Input == input)
            )
            .Test("-h");
        return row!;
    }

    public static T Under<T>(string culture, Func<T> action)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    /// <summary>Compares with a file in Screens. With ARGOT_UPDATE_SCREENS set, writes the file first.</summary>
    public static void AssertScreen(string name, string screen)
    {
        var path = Repository.Path("tests", "Argot.Tests", "Screens", name + ".txt");
        if (Environment.GetEnvironmentVariable("ARGOT_UPDATE_SCREENS") is not null)
        {
            File.WriteAllText(path, screen);
        }

        Assert.Equal(File.ReadAllText(path), screen);
    }
}
