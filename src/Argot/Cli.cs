namespace Argot;

/// <summary>The way in: parse or run a declared type, or start to build an app.</summary>
public static partial class Cli
{
    /// <summary>Starts an app that is defined in code.</summary>
    /// <param name="name">The program's name, as its users type it.</param>
    public static App Create(string name) => new(name);
}
