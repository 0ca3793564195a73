using System.Globalization;
using System.Numerics;
using Argot.Text;
using Argot.Values;

namespace Argot;

// Each type is made when it is asked for. Static fields would run them all at start-up, and keep them all under AOT.

/// <summary>The types that flags and positionals can have. None depends on the machine's culture.</summary>
public static class Types
{
    /// <summary>Text, as it is given.</summary>
    public static CliType<string> Text => new(new TextParser());

    /// <summary>True, false, yes, no, on, off, 1 or 0. A flag of this type is a switch.</summary>
    public static CliType<bool> Bool => new(new BoolParser());

    /// <summary>A whole number of 32 bits: <c>42</c>, <c>-7</c>, <c>1e3</c>, <c>0xff</c>.</summary>
    public static CliType<int> Int => new(new SignedParser(isLong: false));

    /// <summary>A whole number of 64 bits.</summary>
    public static CliType<long> Long => new(new SignedParser(isLong: true));

    /// <summary>A finite number of single precision.</summary>
    public static CliType<float> Float => new(new FractionParser<float>());

    /// <summary>A finite number: <c>2.5</c>, <c>-.5</c>, <c>1e-3</c>.</summary>
    public static CliType<double> Double => new(new DoubleParser());

    /// <summary>An exact decimal number, as for money.</summary>
    public static CliType<decimal> Decimal => new(new DecimalParser());

    /// <summary>One UTF-16 character.</summary>
    public static CliType<char> Char =>
        new(
            new SimpleParser(
                "Char",
                wording => wording.CharacterName,
                wording => wording.Character,
                text => text.Length == 1 ? text[0] : null
            )
        );

    /// <summary>A GUID, with or without dashes and braces.</summary>
    public static CliType<Guid> Guid =>
        new(
            new SimpleParser(
                "Guid",
                _ => "guid",
                wording => Wording.Fill(wording.Identifier, "GUID", "3b1f8c52-7d04-4e9a-b6c3-91a2e5d7f048"),
                text => System.Guid.TryParse(text, out var guid) ? guid : null
            )
        );

    /// <summary>An absolute URL, with its scheme.</summary>
    public static CliType<Uri> Uri =>
        new(new SimpleParser("Uri", _ => "url", wording => wording.Url, TextFormats.ReadUrl));

    /// <summary>A version of two to four numbers: <c>1.2.0</c>.</summary>
    public static CliType<Version> Version =>
        new(
            new SimpleParser(
                "Version",
                wording => wording.VersionName,
                wording => wording.Version,
                text => System.Version.TryParse(text, out var version) ? version : null
            )
        );

    /// <summary>An IP address of version 4 or 6.</summary>
    public static CliType<System.Net.IPAddress> IPAddress =>
        new(new SimpleParser("IPAddress", _ => "ip", wording => wording.IPAddress, TextFormats.ReadAddress));

    /// <summary>The path of a file, which need not exist.</summary>
    public static CliType<FileInfo> File => new(new PathParser(PathKind.File));

    /// <summary>The path of a file to read, or <c>-</c> for standard input.</summary>
    public static CliType<FileOrStdin> FileOrStdin =>
        new(new StreamPathParser(path => new FileOrStdin(path), wording => wording.DashIsInput));

    /// <summary>The path of a file to write, or <c>-</c> for standard output.</summary>
    public static CliType<FileOrStdout> FileOrStdout =>
        new(new StreamPathParser(path => new FileOrStdout(path), wording => wording.DashIsOutput));

    /// <summary>The path of a directory, which need not exist.</summary>
    public static CliType<DirectoryInfo> Directory => new(new PathParser(PathKind.Directory));

    /// <summary>An ISO 8601 date: <c>2031-04-03</c>.</summary>
    public static CliType<DateOnly> DateOnly => new(new DateOnlyParser());

    /// <summary>A time of day: <c>14:30</c>, <c>14:30:15</c>.</summary>
    public static CliType<TimeOnly> TimeOnly => new(new TimeOnlyParser());

    /// <summary>
    /// An ISO 8601 date and time. With <c>Z</c> or an offset it is that moment in UTC; without, its kind is
    /// unspecified.
    /// </summary>
    public static CliType<DateTime> DateTime => new(new DateTimeParser());

    /// <summary>An ISO 8601 date and time that keeps its offset. Without one, it has the machine's.</summary>
    public static CliType<DateTimeOffset> DateTimeOffset => new(new DateTimeOffsetParser());

    /// <summary>A duration: <c>90s</c>, <c>1h30m</c>, <c>250ms</c>, <c>00:01:30</c>.</summary>
    public static CliType<TimeSpan> TimeSpan => new(new DurationParser());

    /// <summary>A whole number of any integer type, from <see cref="byte"/> to <see cref="BigInteger"/>.</summary>
    public static CliType<T> Integer<T>()
        where T : struct, IBinaryInteger<T> => new(new IntegerParser<T>());

    /// <summary>A finite number of any type that holds fractions, such as <see cref="Half"/>.</summary>
    public static CliType<T> Fraction<T>()
        where T : struct, IFloatingPoint<T>, IMinMaxValue<T> => new(new FractionParser<T>());

    /// <summary>
    /// One of these words. Letter case is ignored where that leaves one match; the value is spelled as here.
    /// </summary>
    public static CliType<string> Choice(params string[] words) =>
        new(new ChoiceParser(null, Array.ConvertAll(words, word => new Choice(word, word))));

    /// <summary>One of these words, each of which stands for a value and may have a description.</summary>
    public static CliType<T> Choice<T>(params (string Word, T Value, string? Description)[] choices) =>
        new(
            new ChoiceParser(
                null,
                Array.ConvertAll(choices, choice => new Choice(choice.Word, choice.Value, choice.Description))
            )
        );

    /// <summary>One member of an enum, by its name in kebab case. Numbers are refused.</summary>
    public static CliType<T> Enum<T>()
        where T : struct, Enum => new(new ChoiceParser(null, MembersOf<T>()));

    /// <summary>Members of a <c>[Flags]</c> enum, as in <c>read,write</c>. Several mentions add up.</summary>
    public static CliType<T> Flags<T>()
        where T : struct, Enum => new(new FlagsParser<T>(null, MembersOf<T>()));

    /// <summary>Any type that parses itself. It is given the invariant culture.</summary>
    /// <param name="display">What help calls it, such as <c>x.y.z</c>.</param>
    public static CliType<T> Parsable<T>(string display = "value")
        where T : IParsable<T> =>
        typeof(T) == typeof(Half) // Libraries that are already compiled read it through here.
            ? new(new FractionParser<Half>())
            : Custom(display, text => T.Parse(text, CultureInfo.InvariantCulture));

    /// <summary>A type that your own function reads.</summary>
    /// <param name="display">What help calls it, such as <c>host:port</c>.</param>
    /// <param name="read">Reads the text. If it throws, the exception's message is the mistake's.</param>
    /// <param name="write">
    /// Writes a value as a user would type it, for defaults in help. If null, <c>ToString</c> does.
    /// </param>
    public static CliType<T> Custom<T>(string display, Func<string, T> read, Func<T, string>? write = null) =>
        new(new CustomParser(display, text => read(text), write is null ? null : value => write((T)value)));

    /// <summary>
    /// Either of two types. They are tried in the order choice, number, bool, other, text. With a bool among them,
    /// a flag's value is optional, and the flag has a <c>--no-</c> form.
    /// </summary>
    public static CliType<Union<T1, T2>> Union<T1, T2>(CliType<T1> first, CliType<T2> second) =>
        new(new UnionParser([first.Parser, second.Parser], (index, value) => new Union<T1, T2>(index, value)));

    /// <summary>One of three types, tried as in a union of two.</summary>
    public static CliType<Union<T1, T2, T3>> Union<T1, T2, T3>(
        CliType<T1> first,
        CliType<T2> second,
        CliType<T3> third
    ) =>
        new(
            new UnionParser([first.Parser, second.Parser, third.Parser], (index, value) =>
                new Union<T1, T2, T3>(index, value)
            )
        );

    /// <summary>One of four types, tried as in a union of two.</summary>
    public static CliType<Union<T1, T2, T3, T4>> Union<T1, T2, T3, T4>(
        CliType<T1> first,
        CliType<T2> second,
        CliType<T3> third,
        CliType<T4> fourth
    ) =>
        new(
            new UnionParser([first.Parser, second.Parser, third.Parser, fourth.Parser], (index, value) =>
                new Union<T1, T2, T3, T4>(index, value)
            )
        );

    private static Choice[] MembersOf<T>()
        where T : struct, Enum
    {
        var names = System.Enum.GetNames<T>();
        var values = System.Enum.GetValues<T>();
        var choices = new Choice[names.Length];
        for (var i = 0; i < names.Length; i++)
        {
            choices[i] = new Choice(Names.FromIdentifier(names[i]), values[i]) { MemberName = names[i] };
        }

        return choices;
    }
}
