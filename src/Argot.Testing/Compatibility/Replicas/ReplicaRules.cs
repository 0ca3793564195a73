using System.Globalization;
using System.Numerics;
using Argot.CompilerServices;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>Gives a parser the transforms and rules of a contract.</summary>
internal static class ReplicaRules
{
    /// <summary>Stands in an example for text that keeps the rules, where none could be made.</summary>
    public const string AnyValue = "<value>";

    /// <summary>The one path that does not exist. No disk is asked.</summary>
    public const string MissingPath = "no-such-path";

    public static ValueParser Apply(TypeContract contract, ValueParser bare)
    {
        var parser = (contract.Settings.List(Keys.Transforms) ?? []).Aggregate(bare, Transform);
        var ruled = contract.Rules.Aggregate(parser, (before, rule) => Add(before, rule, bare));
        var isListed = Array.Exists(contract.Rules, rule => rule.Name == "oneOf");
        var mayLackSample = bare is TextParser && ruled.Rules is not null && !isListed;
        return mayLackSample ? parser.With(new UnlessAnyValue(ruled)) : ruled;
    }

    private static ValueParser Transform(ValueParser parser, string name) =>
        (name, new CliType<string>(parser)) switch
        {
            ("trim", var text) => text.Trim().Parser,
            ("lower", var text) => text.Lower().Parser,
            ("upper", var text) => text.Upper().Parser,
            _ => throw new InvalidDataException($"the transform \"{name}\" is unknown"),
        };

    private static ValueParser Add(ValueParser parser, NamedRule rule, ValueParser bare)
    {
        var values = rule.Name is "min" or "above" or "max" or "below" or "multipleOf" or "oneOf" or "noneOf"
            ? Array.ConvertAll(rule.Arguments, bare.Parse)
            : [];
        var any = new CliType<object?>(parser);
        var isOrdered = bare.TypeName is not ("Custom" or "Choice" or "Flags");
        var ruled = (rule.Name, values) switch
        {
            // How such values compare is in the author's code, so the rule is compared as it is written.
            ("min" or "above" or "max" or "below" or "multipleOf", [_]) when !isOrdered => parser,
            ("min" or "above", [IComparable min]) => parser.With(new RangeRule(min, null, rule.Name == "above")),
            ("max" or "below", [IComparable max]) => parser.With(new RangeRule(null, max, false, rule.Name == "below")),
            ("multipleOf", [var step]) => MultipleOf(parser, step),
            ("oneOf", _) => any.OneOf([.. values.Where(value => value is not Refusal)]).Parser,
            ("noneOf", _) => any.NoneOf([.. values.Where(value => value is not Refusal)]).Parser,
            ("whole", _) when rule.Arguments is [] => bare is NumberParser
                ? MultipleOf(parser, bare.Parse("1"))
                : parser,
            ("mustExist", _) when rule.Arguments is [] => parser.With(new Exists()),
            _ => TextRule(new(parser), rule, GivesText(bare))?.Parser,
        };
        return ruled ?? throw new InvalidDataException($"the rule \"{rule}\" is unknown, or does not fit its type");
    }

    private static bool GivesText(ValueParser bare) => bare.TypeName is "Text" or "Custom" or "Choice";

    private static ValueParser? MultipleOf(ValueParser parser, object? step) =>
        step switch
        {
            int number => new CliType<int>(parser).MultipleOf(number).Parser,
            long number => new CliType<long>(parser).MultipleOf(number).Parser,
            BigInteger number => new CliType<BigInteger>(parser).MultipleOf(number).Parser,
            Half number => new CliType<Half>(parser).MultipleOf(number).Parser,
            float number => new CliType<float>(parser).MultipleOf(number).Parser,
            double number => new CliType<double>(parser).MultipleOf(number).Parser,
            decimal number => new CliType<decimal>(parser).MultipleOf(number).Parser,
            _ => null,
        };

    private static CliType<string>? TextRule(CliType<string> type, NamedRule rule, bool givesText) =>
        (givesText ? rule.Name : null, rule.Arguments) switch
        {
            ("length", [var min, var max]) when Count(min) is { } least && Count(max) is { } most => type.Length(
                least,
                most
            ),
            ("startsWith", [var start]) => type.StartsWith(start),
            ("endsWith", [var end]) => type.EndsWith(end),
            ("includes", [var part]) => type.Includes(part),
            ("matches", [var pattern]) => type.Matches(pattern),
            ("matchesWhole", [var pattern]) => type.MatchesWhole(pattern),
            ("format", [var name]) when Enum.GetNames<TextFormat>().Contains(name) => type.Format(
                Enum.Parse<TextFormat>(name)
            ),
            ("timestamp", [("true" or "false") and var offset, var digits]) when digits == "" || Count(digits) >= 0 =>
                type.Timestamp(offset == "true", Count(digits)),
            ("mailbox", []) => type.Mailbox(),
            ("webUrl", []) => type.WebUrl(),
            ("notBlank", []) => type.NotBlank(),
            _ => null,
        };

    public static int? Count(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;

    private sealed class UnlessAnyValue(ValueParser ruled) : Rule
    {
        public override void Prepare() => ruled.Prepare();

        protected override Refusal? Check(object value, string text, ValueParser parser) =>
            text == AnyValue ? null : FirstBroken(ruled.Rules!, value, text, ruled);
    }

    private sealed class Exists : Rule
    {
        public override string Limit(ValueParser parser, Wording wording) => wording.MustExist;

        protected override Refusal? Check(object value, string text, ValueParser parser) =>
            text == MissingPath ? Refusal.Saying(text, "it must exist") : null;
    }
}
