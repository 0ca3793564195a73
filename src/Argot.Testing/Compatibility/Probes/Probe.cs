namespace Argot.Testing.Compatibility;

/// <summary>A part of a line that a change might break. <see cref="LineFiller"/> adds what the line lacks.</summary>
/// <param name="Subject">The label of the input that it is about.</param>
/// <param name="Words">The part.</param>
internal sealed record Probe(string? Subject, params string[] Words)
{
    public Place Place { get; init; }

    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>The name, choice or variable that it tries. Each of those that breaks is listed by itself.</summary>
    public string? Aspect { get; init; }

    /// <summary>The changed setting of the app that it tries. That is listed once, however much it breaks.</summary>
    public string? Setting { get; init; }

    /// <summary>Probes that would show the same break more plainly. If one does, this is passed over.</summary>
    public Probe[] Simpler { get; init; } = [];
}

/// <summary>Where the words of a probe stand in its line.</summary>
internal enum Place
{
    /// <summary>After the required positionals and flags.</summary>
    Last,

    /// <summary>Right after the command's words.</summary>
    First,

    /// <summary>Before the command's words.</summary>
    BeforeCommand,
}
