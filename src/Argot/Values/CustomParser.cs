using System.Globalization;

namespace Argot.Values;

/// <summary>A type that one function reads: it returns the value, or null to refuse the text.</summary>
internal sealed class SimpleParser(
    string typeName,
    Func<Wording, string> name,
    Func<Wording, string> expectation,
    Func<string, object?> read
) : ValueParser
{
    public override string TypeName => typeName;

    public override string Name(Wording wording) => name(wording);

    public override string Expectation(Wording wording) => expectation(wording);

    public override string Format(object value) => CustomParser.Write(value);

    protected override object Convert(string text) => read(text) ?? Refuse(text);
}

/// <summary>A type that an author's function reads. Its exception becomes the mistake's message.</summary>
internal sealed class CustomParser(string display, Func<string, object?> read, Func<object, string>? write)
    : ValueParser
{
    public override string TypeName => "Custom";

    /// <summary>An exception's message, without the name of a parameter that means nothing to a user.</summary>
    public static string MessageOf(Exception exception) =>
        exception is ArgumentException { ParamName: { } parameter }
            ? exception.Message.Replace($" (Parameter '{parameter}')", "")
            : exception.Message;

    public static string Write(object value) =>
        value switch
        {
            string text => text,
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            Array items => string.Join(",", items.Cast<object?>().Select(item => item is null ? "" : Write(item))),
            _ => value.ToString() ?? "",
        };

    public override string Name(Wording wording) => display;

    public override string Expectation(Wording wording) => display;

    public override string Format(object value) => write is null ? Write(value) : write(value);

    protected override object? Convert(string text)
    {
        try
        {
            return read(text);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return Refusal.Saying(text, MessageOf(exception));
        }
    }
}
