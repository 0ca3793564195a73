using System.Numerics;
using Argot.CompilerServices;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>The type of one value in a replica. A choice stands for its word, and a converter takes any text.</summary>
internal sealed class ReplicaType
{
    public ReplicaType(TypeContract contract)
    {
        Contract = contract;
        Variants = Array.ConvertAll(contract.Union, variant => new ReplicaType(variant));
        var isMisshapen =
            (Variants.Length > 0) != (Name == "union")
            || (contract.Choices.Length > 0 && Name is not ("choice" or "flags"));
        if (isMisshapen)
        {
            throw new InvalidDataException($"the type \"{Name}\" does not go with its \"union\" or \"choices\"");
        }

        Bare = Name == "union" ? UnionOf(variant => variant.Bare) : BareParser();
        Parser = ReplicaRules.Apply(contract, Name == "union" ? UnionOf(variant => variant.Parser) : Bare);
    }

    public TypeContract Contract { get; }

    public string Name => Contract.Name;

    public ValueParser Parser { get; }

    /// <summary>The parser without its transforms and rules.</summary>
    public ValueParser Bare { get; }

    /// <summary>The variants of a union, and otherwise none.</summary>
    public ReplicaType[] Variants { get; }

    public static ReplicaType Named(string name)
    {
        var contract = TypeContract.Text;
        contract.Settings.Set(Keys.Type, name);
        return new(contract);
    }

    public IEnumerable<Item> ItemsOf(object value, string? key) =>
        value switch
        {
            Union union => Variants[union.Index]
                .ItemsOf(union.Value!, key)
                .Select(item => item with { IsInUnion = true }),
            string words when Bare.TakesSeveral => words
                .Split(',', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => new Item(this, word, key)),
            _ => [new(this, value, key)],
        };

    private UnionParser UnionOf(Func<ReplicaType, ValueParser> parser) =>
        new([.. Variants.Select(parser)], (index, value) => new Union<object, object>(index, value));

    private ValueParser BareParser() =>
        Name switch
        {
            "text" => Types.Text.Parser,
            "bool" => Types.Bool.Parser,
            "char" => Types.Char.Parser,
            "int" => Types.Int.Parser,
            "long" => Types.Long.Parser,
            "integer" => Types.Integer<BigInteger>().Parser,
            "half" => Types.Fraction<Half>().Parser,
            "float" => Types.Float.Parser,
            "double" => Types.Double.Parser,
            "decimal" => Types.Decimal.Parser,
            "complex" => Declared.Complex().Parser,
            "guid" => Types.Guid.Parser,
            "uri" => Types.Uri.Parser,
            "version" => Types.Version.Parser,
            "ipAddress" => Types.IPAddress.Parser,
            "file" => Types.File.Parser,
            "directory" => Types.Directory.Parser,
            "fileOrStdin" => Types.FileOrStdin.Parser,
            "fileOrStdout" => Types.FileOrStdout.Parser,
            "dateOnly" => Types.DateOnly.Parser,
            "timeOnly" => Types.TimeOnly.Parser,
            "dateTime" => Types.DateTime.Parser,
            "dateTimeOffset" => Types.DateTimeOffset.Parser,
            "timeSpan" => Types.TimeSpan.Parser,
            "custom" => Types.Custom("value", text => text).Parser,
            "choice" => new ChoiceParser(null, Array.ConvertAll(Contract.Choices, ChoiceOf)),
            "flags" => new WordsParser(Array.ConvertAll(Contract.Choices, ChoiceOf)),
            _ => throw new InvalidDataException($"the type \"{Name}\" is unknown"),
        };

    private static Choice ChoiceOf(ChoiceContract choice) =>
        new(choice.Word, choice.Word)
        {
            Aliases = choice.Settings.List(Keys.Aliases),
            MemberName = choice.Settings.Text(Keys.Member),
        };

    /// <summary>A <c>[Flags]</c> enum, whose value is its words in order.</summary>
    private sealed class WordsParser(Choice[] choices) : ChoiceParser(null, choices)
    {
        public override bool TakesSeveral => true;

        protected override object Convert(string text)
        {
            var words = new SortedSet<string>(StringComparer.Ordinal);
            foreach (var word in text.Split(',', StringSplitOptions.TrimEntries))
            {
                if (Find(word) is not { } choice)
                {
                    return RefuseWord(text, word);
                }

                words.Add(choice.Name);
            }

            return string.Join(',', words);
        }
    }
}
