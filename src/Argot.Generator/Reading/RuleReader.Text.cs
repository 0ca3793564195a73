using System.Text.RegularExpressions;

namespace Argot.Generator;

// The rules that are about text.
internal sealed partial class RuleReader
{
    private string? ReadTextLength(AttributeData attribute, int min, int max) =>
        !AreLimits(attribute, min, max)
            ? null
            : ForText(leaf =>
                Add(
                    attribute,
                    leaf,
                    Code.Call("Length", Code.Plain(min), max == int.MaxValue ? null : Code.Plain(max)),
                    value =>
                        ((string)value).Count(letter => !char.IsLowSurrogate(letter)) is var length
                        && length >= min
                        && length <= max
                )
            );

    private void ReadPattern(AttributeData attribute, TypePlan leaf)
    {
        var pattern = attribute.Argument(0) as string ?? "";
        try
        {
            _ = new Regex(pattern);
            var whole = new Regex($@"\A(?:{pattern})\z", RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));
            Add(attribute, leaf, Code.Call("MatchesWhole", Code.Text(pattern)), value =>
                Formats.MatchesInTime(whole, (string)value)
            );
        }
        catch (ArgumentException exception)
        {
            scope.Report(
                attribute.Syntax()?.GetLocation() ?? attribute.Place(),
                Faults.InvalidPattern,
                $"Correct this regular expression: {exception.Message}"
            );
        }
    }

    private void ReadText(AttributeData attribute, TypePlan leaf)
    {
        foreach (var pair in attribute.NamedArguments)
        {
            switch (pair.Key, pair.Value.Value)
            {
                case ("Trim" or "Lower" or "Upper", true):
                    leaf.Calls.Add(Code.Call(pair.Key));
                    Transforms = true;
                    break;
                case ("StartsWith" or "EndsWith" or "Includes", string part):
                    var pattern =
                        (pair.Key == "StartsWith" ? @"\A" : "")
                        + Regex.Escape(part)
                        + (pair.Key == "EndsWith" ? @"\z" : "");
                    Add(attribute, leaf, Code.Call(pair.Key, Code.Text(part)), value =>
                        Regex.IsMatch((string)value, pattern)
                    );
                    break;
                case ("Format", int number)
                    when Code.Constant(number, pair.Value.Type!) is var format
                        && format.Split('.').Last() is var name and not "None":
                    var call =
                        name == "Timestamp"
                            ? Code.Call(
                                name,
                                attribute.Named("AllowOffset") is true ? "allowOffset: true" : null,
                                attribute.Named("Precision") is int digits and >= 0
                                    ? "precision: " + Code.Plain(digits)
                                    : null
                            )
                            : Code.Call("Format", format);
                    Add(attribute, leaf, call, value => Formats.MayBe(name, (string)value));
                    break;
                case ("AllowOffset" or "Precision", _)
                    when attribute.NamedArguments.All(other =>
                        other.Key != "Format" || ValueTypes.Typed(other.Value.Value, other.Value.Type!) != "timestamp"
                    ):
                    scope.Report(
                        attribute.Place(pair.Key),
                        Faults.Misfit,
                        $"{pair.Key} is about timestamps; add Format = TextFormat.Timestamp, or remove it"
                    );
                    break;
            }
        }
    }
}
