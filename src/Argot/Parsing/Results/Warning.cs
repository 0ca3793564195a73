namespace Argot.Parsing.Results;

/// <summary>Something in a source that is probably not what the user meant, but does not stop the command.</summary>
internal sealed class Warning(string message, string? hint, Source? source)
{
    public readonly string Message = message;
    public readonly string? Hint = hint;
    public readonly Source? Source = source;
}
