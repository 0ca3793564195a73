using System.Text.Json;

namespace Argot.Tests.Testing.Compatibility;

/// <summary>A definition that can be changed. Ids say which parts stay the same, whatever their names.</summary>
internal sealed class Sketch
{
    public int LastId { get; set; }
    public HashSet<string> Settings { get; set; } = [];
    public string Delimiters { get; set; } = "=:.";
    public string[] Prefixes { get; set; } = ["CLI_PARAM"];
    public List<InputSketch> Globals { get; set; } = [];
    public List<CommandSketch> Commands { get; set; } = [];

    public Sketch Copy() => JsonSerializer.Deserialize<Sketch>(JsonSerializer.SerializeToUtf8Bytes(this))!;
}

internal sealed class CommandSketch
{
    public int Id { get; set; }
    public string Path { get; set; } = "";
    public List<string> Aliases { get; set; } = [];
    public HashSet<string> Settings { get; set; } = [];
    public List<InputSketch> Inputs { get; set; } = [];
    public List<RelationSketch> Relations { get; set; } = [];
}

internal sealed class InputSketch
{
    public int Id { get; set; }
    public bool IsFlag { get; set; }
    public List<string> Names { get; set; } = [];
    public FlagKind Kind { get; set; }
    public TypeSketch Type { get; set; } = new();
    public HashSet<string> Settings { get; set; } = [];
    public string? Default { get; set; }
    public string? Separator { get; set; }
    public string? Variable { get; set; }
    public string[]? Prefixes { get; set; }
    public int[]? Count { get; set; }
}

internal sealed class TypeSketch
{
    public string Name { get; set; } = "text";
    public int[]? Range { get; set; }
    public HashSet<string> Rules { get; set; } = [];
    public List<ChoiceSketch> Choices { get; set; } = [];
}

internal sealed record ChoiceSketch(string Id, List<string> Words);

internal sealed record RelationSketch(string Kind, int One, int Other, string Value);
