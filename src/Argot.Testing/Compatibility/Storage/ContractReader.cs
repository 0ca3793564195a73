using System.Text.Json;

namespace Argot.Testing.Compatibility;

/// <summary>Reads the file's text. It refuses what it does not know, as a skipped key guards nothing.</summary>
internal static class ContractReader
{
    /// <summary>Ctrl-Z, with which some tools of Windows end a file.</summary>
    private const char EndOfFile = '\u001a';

    /// <exception cref="InvalidDataException">The text is damaged.</exception>
    /// <exception cref="NotSupportedException">It has a newer format, which the message holds.</exception>
    public static Contract Read(string text)
    {
        using var document = Parse(text.TrimEnd(EndOfFile));
        var app = new JsonFields(document.RootElement, "");
        var format = app.Number("format") ?? throw app.Damage("it has no \"format\"");
        if (format != ContractWriter.Format)
        {
            throw format > ContractWriter.Format
                ? new NotSupportedException($"format {format}")
                : app.Damage($"there is no format {format}");
        }

        return app.Finish(
            new Contract(
                app.Text("name") is { Length: > 0 } name ? name : throw app.Damage("it has no \"name\""),
                app.Settings(Keys.OfApp),
                app.Object("globals") is { } globals ? globals.Finish(ReadInputs(globals)) : new([], [], [], []),
                app.Has("commands") ? app.Named("commands", ReadCommand) : throw app.Damage("it has no \"commands\"")
            )
        );
    }

    private static JsonDocument Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InvalidDataException("it is empty");
        }

        var marker = Array.FindIndex(text.Split('\n'), line => line.StartsWith("<<<<<<<", StringComparison.Ordinal));
        try
        {
            return marker < 0
                ? JsonDocument.Parse(text)
                : throw new InvalidDataException($"line {marker + 1} has the marker of a merge conflict");
        }
        catch (JsonException exception)
        {
            throw new InvalidDataException($"it is cut short, or is not JSON, at line {exception.LineNumber + 1}");
        }
    }

    private static CommandContract ReadCommand(string path, JsonFields command) =>
        new(path, command.Settings(Keys.OfCommand), ReadInputs(command));

    private static InputList ReadInputs(JsonFields owner) =>
        new(
            owner.Named("flags", ReadFlag),
            owner.Objects("positionals", ReadPositional),
            owner.Objects("groups", group => group.Settings(Keys.OfGroup)),
            owner.Rules("relations")
        );

    private static InputContract ReadFlag(string label, JsonFields fields)
    {
        var flag = new InputContract(label, fields.Settings(Keys.OfFlag), ReadType(fields));
        return Array.TrueForAll(flag.Names, name => name is ['-', _, ..] && !name.Contains(' '))
            ? flag
            : throw fields.Damage("each name of a flag is one word, with its dashes");
    }

    private static InputContract ReadPositional(JsonFields fields) =>
        new(
            $"<{fields.Text("name") ?? throw fields.Damage("it has no \"name\"")}>",
            fields.Settings(Keys.OfPositional),
            ReadType(fields)
        );

    private static TypeContract ReadType(JsonFields fields) =>
        new(
            fields.Settings(Keys.OfType),
            fields.Rules("rules"),
            fields.Named("choices", (word, choice) => new ChoiceContract(word, choice.Settings(Keys.OfChoice))),
            fields.Objects("union", ReadType)
        );
}
