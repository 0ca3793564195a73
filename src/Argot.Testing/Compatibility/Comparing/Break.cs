namespace Argot.Testing.Compatibility;

/// <summary>A change that breaks a line.</summary>
/// <param name="Command">The command with the program's name, as in <c>git remote add</c>.</param>
/// <param name="Input">The label of the input, if it is about one.</param>
/// <param name="What">What has become of the line.</param>
/// <param name="Example">The line, as it is typed.</param>
/// <param name="Proof">The line, if both versions have read it and differed.</param>
internal sealed record Break(string Command, string? Input, string What, string Example, Line? Proof = null)
{
    public override string ToString() =>
        $"- {Command}{(Input is null ? "" : ", " + Input)}: {What}\n    {Example}";
}
