namespace Argot.Values;

/// <summary>The path of a file, or <c>-</c> for a standard stream.</summary>
internal sealed class StreamPathParser(Func<string, object> make, Func<Wording, string> dash)
    : PathParser(PathKind.File)
{
    public override string TypeName => make("-") is FileOrStdin ? "FileOrStdin" : "FileOrStdout";

    public override List<string> Limits(Wording wording) => [.. base.Limits(wording), dash(wording)];

    protected override object Convert(string text) =>
        text == "-" ? make(text) : base.Convert(text) switch
        {
            FileInfo file => make(file.ToString()),
            var refusal => refusal,
        };
}
