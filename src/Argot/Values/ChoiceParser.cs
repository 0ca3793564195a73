using Argot.Text;

namespace Argot.Values;

/// <summary>One word that a choice takes.</summary>
internal sealed class Choice(string name, object? value, string? description = null, bool isHidden = false)
{
    public string Name { get; } = name;

    public object? Value { get; } = value;

    public string? Description => description ?? LazyDescription?.Invoke();

    public Func<string?>? LazyDescription { get; set; }

    public bool IsHidden { get; } = isHidden;

    /// <summary>Further words for it, which help does not show.</summary>
    public string[]? Aliases { get; init; }

    /// <summary>If it is a member of an enum, its name in C#.</summary>
    public string? MemberName { get; set; }

    public bool Answers(string text, bool ignoresCase)
    {
        for (var i = -1; i < (Aliases?.Length ?? 0); i++)
        {
            var word = i < 0 ? Name : Aliases![i];
            if (ignoresCase ? Names.SameIgnoringCase(word, text) : word == text)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>One of a list of words: an exact match, or else the only one that matches when case is ignored.</summary>
internal class ChoiceParser : ValueParser
{
    private readonly string? name;

    public ChoiceParser(string? name, Choice[] choices)
    {
        this.name = name;
        All =
            choices.Length > 0
                ? choices
                : throw new DefinitionException("A choice", "it needs at least one value");
        for (var i = 1; i < choices.Length; i++)
        {
            for (var earlier = 0; earlier < i; earlier++)
            {
                if (choices[earlier].Name == choices[i].Name)
                {
                    throw new DefinitionException($"Choice '{choices[i].Name}'", "it is listed twice");
                }
            }
        }
    }

    public override string TypeName => TakesSeveral ? "Flags" : "Choice";

    public override VariantRank Rank => VariantRank.Choice;

    public override Choice[] Choices => Array.FindAll(All, choice => !choice.IsHidden);

    public Choice[] All { get; private set; }

    public static ulong BitsOf(object value) =>
        ((Enum)value).GetTypeCode() == TypeCode.UInt64
            ? ((IConvertible)value).ToUInt64(null)
            : unchecked((ulong)((IConvertible)value).ToInt64(null));

    public override string? Name(Wording wording) => name;

    public override string Display(Wording wording) => string.Join("|", Words());

    public override string Expectation(Wording wording) => wording.Either(Words());

    public override string Format(object value) =>
        Array.Find(All, choice => value.Equals(choice.Value))?.Name ?? base.Format(value);

    public override bool IsMemberName(string text) =>
        Array.Exists(TakesSeveral ? text.Split(',', StringSplitOptions.TrimEntries) : [text], word =>
            FindWord(word) is null && FindMember(word) is not null
        );

    /// <summary>The same choices, of which one has further words.</summary>
    public ChoiceParser WithAliases(string word, string[] aliases)
    {
        var index = Array.FindIndex(All, choice => choice.Name == word);
        var taken =
            Array.Find(aliases, alias => Array.Exists(All, choice => choice.Answers(alias, ignoresCase: false)));
        if (index < 0 || taken is not null)
        {
            throw new DefinitionException(
                $"Choice '{taken ?? word}'",
                taken is null ? "it is given aliases, but is not listed" : "it is listed twice"
            );
        }

        var (copy, old) = ((ChoiceParser)MemberwiseClone(), All[index]);
        copy.All = (Choice[])All.Clone();
        copy.All[index] = new(old.Name, old.Value, description: null, old.IsHidden)
        {
            LazyDescription = () => old.Description,
            Aliases = [.. old.Aliases ?? [], .. aliases],
            MemberName = old.MemberName,
        };
        return copy;
    }

    protected string[] Words() => Array.ConvertAll(Choices, choice => choice.Name);

    protected Choice? Find(string text) => FindWord(text) ?? FindMember(text);

    protected Refusal RefuseWord(string text, string word) =>
        Refuse(text, wording => wording.Suggest(Spelling.Nearest(word, Words())));

    protected override object? Convert(string text) => Find(text) is { } choice ? choice.Value : RefuseWord(text, text);

    private Choice? FindWord(string text)
    {
        Choice? loose = null;
        var looseCount = 0;
        foreach (var choice in All)
        {
            if (choice.Answers(text, ignoresCase: false))
            {
                return choice;
            }

            if (choice.Answers(text, ignoresCase: true))
            {
                loose = choice;
                looseCount++;
            }
        }

        return looseCount == 1 ? loose : null;
    }

    private Choice? FindMember(string text) =>
        Array.FindAll(All, choice => choice.MemberName is { } own && Names.SameIgnoringCase(own, text)) is [var only]
            ? only
            : null;
}

/// <summary>Members of a <c>[Flags]</c> enum, separated by commas.</summary>
internal sealed class FlagsParser<T>(string? name, Choice[] choices) : ChoiceParser(name, choices)
    where T : struct, Enum
{
    public override bool TakesSeveral => true;

    public override string Display(Wording wording) => base.Display(wording) + ",...";

    public override string Expectation(Wording wording) => Wording.Fill(wording.SeveralOf, string.Join(", ", Words()));

    public override string Format(object value)
    {
        var bits = BitsOf(value);
        var covered = 0UL;
        var words = new List<string>();
        foreach (var choice in Array.Find(All, choice => BitsOf(choice.Value!) == bits) is { } exact ? [exact] : All)
        {
            var own = BitsOf(choice.Value!);
            if (own == bits || ((own & ~bits) == 0 && (own & ~covered) != 0))
            {
                words.Add(choice.Name);
                covered |= own;
            }
        }

        return string.Join(",", words);
    }

    protected override object Convert(string text)
    {
        var bits = 0UL;
        foreach (var word in text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (Find(word) is not { } choice)
            {
                return RefuseWord(text, word);
            }

            bits |= BitsOf(choice.Value!);
        }

        return Enum.ToObject(typeof(T), bits);
    }
}
