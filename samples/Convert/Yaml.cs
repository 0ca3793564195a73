using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace Converter;

/// <summary>
/// YAML by the core schema of version 1.2: quoted scalars are text, and plain ones may be numbers, booleans or null.
/// </summary>
internal static partial class Yaml
{
    private const int MostDepth = 64;
    private const int MostValues = 5_000_000;

    public static object? Read(string text)
    {
        // The loader recurses, so depth is checked on the flat stream of events first.
        var (parser, depth) = (new Parser(new StringReader(text)), 0);
        try
        {
            while (parser.MoveNext() && (depth += parser.Current!.NestingIncrease) < MostDepth) { }
        }
        catch (InvalidOperationException)
        {
            throw new InvalidDataException("a bracket or brace is not closed");
        }

        var stream = new YamlStream();
        stream.Load(
            depth < MostDepth
                ? new StringReader(text)
                : throw new InvalidDataException($"it nests more than {MostDepth} deep")
        );
        var budget = MostValues;
        return stream.Documents switch
        {
            [] => null,
            [var only] => Read(only.RootNode, 0, ref budget),
            _ => throw new InvalidDataException("it holds several documents; split them into files"),
        };
    }

    public static string Write(object? document)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var emitter = new Emitter(text, EmitterSettings.Default.WithIndentedSequences());
        foreach (
            var next in (ParsingEvent[])
                [
                    new StreamStart(),
                    new DocumentStart(),
                    .. Events(document),
                    new DocumentEnd(isImplicit: true),
                    new StreamEnd(),
                ]
        )
        {
            emitter.Emit(next);
        }

        return text.ToString();
    }

    private static object? Read(YamlNode node, int depth, ref int budget)
    {
        if (depth > MostDepth || --budget < 0)
        {
            throw new InvalidDataException("its aliases lead in a circle, or expand too far");
        }

        if (node is YamlScalarNode scalar)
        {
            return (scalar.Tag.IsEmpty ? scalar.Style == ScalarStyle.Plain : scalar.Tag != "tag:yaml.org,2002:str")
                ? Plain(scalar.Value!)
                : scalar.Value;
        }

        var (table, list) = (new Table(), new List<object?>());
        foreach (var item in (node as YamlSequenceNode)?.Children ?? [])
        {
            list.Add(Read(item, depth + 1, ref budget));
        }

        foreach (var (key, child) in (node as YamlMappingNode)?.Children.AsEnumerable() ?? [])
        {
            var value = Read(child, depth + 1, ref budget);
            if (
                key is YamlScalarNode { Value: "<<", Style: ScalarStyle.Plain }
                && (value as List<object?> ?? [value]) is var merged
                && merged.TrueForAll(part => part is Table)
            )
            {
                merged
                    .Cast<Table>()
                    .SelectMany(part => part)
                    .ToList()
                    .ForEach(pair => table.TryAdd(pair.Key, pair.Value));
            }
            else
            {
                table[
                    (key as YamlScalarNode)?.Value
                        ?? throw new InvalidDataException($"line {key.Start.Line}: a key must be plain text")
                ] = value;
            }
        }

        return node is YamlSequenceNode ? list : table;
    }

    private static object? Plain(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => bool.Parse(text),
            ".nan" or ".NaN" or ".NAN" => double.NaN,
            _ when Infinity().IsMatch(text) => text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity,
            _ when Radix().IsMatch(text) => Number.Of(
                text[2..]
                    .Aggregate(BigInteger.Zero, (sum, digit) =>
                        (sum * (text[1] == 'x' ? 16 : 8)) + Convert.ToInt32($"{digit}", 16)
                    )
            ),
            _ when Decimal().Match(text)
                    is { Success: true, Groups: [_, var sign, var whole, var fraction, var power] } => new Number(
                $"{sign.Value.TrimStart('+')}{whole.Value.TrimStart('0').PadLeft(1, '0')}{(fraction.Value == "." ? ".0" : fraction.Value)}{power}"
            ),
            _ => text,
        };

    private static IEnumerable<ParsingEvent> Events(object? value) =>
        value switch
        {
            Table table =>
            [
                new MappingStart(),
                .. table.SelectMany(pair => Events(pair.Key).Concat(Events(pair.Value))),
                new MappingEnd(),
            ],
            List<object?> list =>
            [
                new SequenceStart(default, default, isImplicit: true, SequenceStyle.Any),
                .. list.SelectMany(Events),
                new SequenceEnd(),
            ],
            string text when Plain(text) is not string || LooksTyped().IsMatch(text) =>
            [
                new Scalar(default, default, text, ScalarStyle.DoubleQuoted, true, true),
            ],
            null => [new Scalar("null")],
            bool truth => [new Scalar(truth ? "true" : "false")],
            double odd =>
            [
                new Scalar(
                    double.IsNaN(odd) ? ".nan"
                    : odd > 0 ? ".inf"
                    : "-.inf"
                ),
            ],
            _ => [new Scalar((value as Number)?.Text ?? value.ToString()!)],
        };

    [GeneratedRegex(@"\A[-+]?\.(inf|Inf|INF)\z")]
    private static partial Regex Infinity();

    [GeneratedRegex(@"\A0(x[0-9a-fA-F]+|o[0-7]+)\z")]
    private static partial Regex Radix();

    [GeneratedRegex(@"\A([-+]?)(?=\.?[0-9])([0-9]*)(\.[0-9]*)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex Decimal();

    // Readers of version 1.1 would take these for booleans, dates, numbers or a merge, and line breaks are safest in
    // quotes.
    [GeneratedRegex(@"\A(y|n|yes|no|on|off|<<|[-+]?[0-9][0-9_:.TZ+ -]*)\z|\n", RegexOptions.IgnoreCase)]
    private static partial Regex LooksTyped();
}
