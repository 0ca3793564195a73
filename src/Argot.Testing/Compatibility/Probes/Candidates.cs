using System.Globalization;

namespace Argot.Testing.Compatibility;

/// <summary>
/// Texts on which two versions of a type could disagree: those at and around each limit of either. The plainest come
/// first, since the first that shows a break is its example.
/// </summary>
internal static class Candidates
{
    private const string Uuid = "3b1f8c52-7d04-4e9a-b6c3-91a2e5d7f048";
    private const int LongestText = 10_000;

    private static readonly string[] Formats =
    [
        "ada@example.com", "ada@localhost", "https://example.com", "ssh://example.com", "192.0.2.1", "2001:db8::1", "🙂",
        "01HV3K8Q7M2X9T4B6N5R0C1D2E", Uuid, "clx4k9q2m0000a8h3v7t1b5zr",
    ];

    public static IEnumerable<string> For(ReplicaInput was, ReplicaInput now)
    {
        TypeContract[] types = [.. was.Type.Contract.Variants, .. now.Type.Contract.Variants];
        NamedRule[] rules =
        [
            .. types.Append(was.Type.Contract).Append(now.Type.Contract).SelectMany(type => type.Rules),
        ];
        var written = rules.Where(rule => rule.Name is "oneOf" or "noneOf").SelectMany(rule => rule.Arguments);
        var own = types.SelectMany(type => type.Name == "custom" ? Custom(was) : For(type, rules));
        return own.Concat(written).Distinct();
    }

    private static string[] Custom(ReplicaInput input) =>
        [
            .. input.Contract.Kind == Kinds.Map ? [] : input.Settings.List(Keys.Default) ?? [],
            ReplicaRules.AnyValue, "<other>",
        ];

    private static IEnumerable<string> For(TypeContract type, NamedRule[] rules) =>
        type.Name switch
        {
            "text" => Texts(type.Rules).Concat(Texts(rules)).Append(ReplicaRules.AnyValue),
            "bool" => ["true", "false", "yes", "off", "1", "0", "TRUE"],
            "choice" or "flags" => Words(type),
            "char" => ["a", "B", "1", " ", .. Limits(rules, text => text is [var letter] ? Near(letter) : [])],
            "complex" => ["<1.5; -2>", "<0; 1>"],
            "guid" => [Uuid, "{" + Uuid + "}", Guid.Empty.ToString(), .. Limits(rules, _ => [])],
            "uri" => ["https://example.com/", "ssh://example.com/a"],
            "ipAddress" => ["192.0.2.1", "2001:db8::1"],
            "version" => ["1.2", "1.2.3", "0.0", "9999.0", .. Limits(rules, text => [text + ".1"])],
            "file" or "fileOrStdin" or "fileOrStdout" => ["file.txt", "other.txt", "-", ReplicaRules.MissingPath],
            "directory" => ["folder", "other", ReplicaRules.MissingPath],
            "dateOnly" => ["2031-04-03", "0001-01-01", "9999-12-31", .. Limits(rules, Days)],
            "timeOnly" => ["14:30", "00:00", "23:59:59.9999999", .. Limits(rules, Times)],
            "dateTime" or "dateTimeOffset" =>
            [
                "2031-04-03T14:30:00Z", "2031-04-03T14:30:00+02:00", "2031-04-03T14:30:00", "0001-01-02T00:00:00Z",
                "9999-12-30T00:00:00Z",
                .. Limits(rules, Moments),
            ],
            "timeSpan" => ["90s", "1h", "0s", "-1s", "10000000d", "-10000000d", .. Limits(rules, Durations)],
            _ => NumberCandidates.For(rules),
        };

    private static IEnumerable<string> Words(TypeContract type)
    {
        string[] words = [.. type.Choices.SelectMany(choice => choice.Words)];
        string[] sums = type is { Name: "flags", Choices: [var first, var second, ..] }
            ? [$"{first.Word},{second.Word}"]
            : [];
        return
        [
            .. words,
            .. words.Select(word => word.ToUpperInvariant()),
            .. words.Select(word => word.ToLowerInvariant()),
            .. words.Select(word => string.Concat(word.Select(MixCase))),
            .. sums,
        ];

        static char MixCase(char letter, int at) =>
            at % 2 == 1 ? char.ToUpperInvariant(letter) : char.ToLowerInvariant(letter);
    }

    private static IEnumerable<string> Texts(NamedRule[] rules)
    {
        var lengths = rules.Where(rule => rule.Name == "length").SelectMany(rule => rule.Arguments);
        var sizes = lengths.Select(ReplicaRules.Count).OfType<int>().Where(size => size < LongestText).ToArray();
        var matches = rules.Where(rule => rule.Name is "matches" or "matchesWhole").SelectMany(rule => rule.Arguments);
        string[] cores =
        [
            "value", "other", "Value",
            .. matches.SelectMany(PatternSamples.For),
            .. Limits(rules, text => [text + "a"]),
            .. rules.Any(rule => rule.Name is "format" or "mailbox" or "webUrl") ? Formats : [],
            .. rules.Any(rule => rule.Name is "format" or "timestamp") ? Timestamps() : [],
            "a", "B", "1", " a ", " ", "",
        ];
        var (start, part, end) = (Longest("startsWith"), string.Concat(All("includes")), Longest("endsWith"));
        var frame = start.Length + part.Length + end.Length;
        var padding = sizes.SelectMany(size => new[] { size, size - 1, size + 1 }).Where(size => size > frame);
        var padded = padding.SelectMany(size => "aA ".Select(letter => new string(letter, size - frame)));
        return cores.Concat(padded).Select(core => start + part + core + end).Concat(cores);

        IEnumerable<string> All(string name) =>
            rules.Where(rule => rule.Name == name).SelectMany(rule => rule.Arguments).Distinct();

        string Longest(string name) => All(name).MaxBy(text => text.Length) ?? "";
    }

    private static IEnumerable<string> Timestamps() =>
        from zone in (string[])["Z", "+02:00"]
        from digits in Enumerable.Range(0, 10)
        select "2031-04-03T14:30:00" + (digits > 0 ? "." + new string('0', digits) : "") + zone;

    private static IEnumerable<string> Limits(NamedRule[] rules, Func<string, IEnumerable<string>> near) =>
        rules
            .Where(rule => rule.Name is "min" or "above" or "max" or "below")
            .SelectMany(rule => rule.Arguments)
            .SelectMany(limit => near(limit).Prepend(limit));

    private static IEnumerable<string> Near(char letter) => [$"{(char)(letter + 1)}", $"{(char)(letter - 1)}"];

    private static IEnumerable<string> Days(string text) =>
        Types.DateOnly.Parser.Parse(text) is DateOnly day
            ? Near(day.DayNumber, 1, 0, DateOnly.MaxValue.DayNumber)
                .Select(near => Round(DateOnly.FromDayNumber((int)near)))
            : [];

    private static IEnumerable<string> Times(string text) =>
        Types.TimeOnly.Parser.Parse(text) is TimeOnly time
            ? NearTicks(time.Ticks, 0, TimeOnly.MaxValue.Ticks).Select(near => Round(new TimeOnly(near)))
            : [];

    private static IEnumerable<string> Moments(string text) =>
        Types.DateTime.Parser.Parse(text) is DateTime moment
            ? NearTicks(moment.Ticks, 0, DateTime.MaxValue.Ticks).Select(near => Round(new DateTime(near, moment.Kind)))
            : [];

    private static IEnumerable<string> Durations(string text) =>
        Types.TimeSpan.Parser is var parser && parser.Parse(text) is TimeSpan span
            ? NearTicks(span.Ticks, long.MinValue, long.MaxValue).Select(near => parser.Format(new TimeSpan(near)))
            : [];

    private static IEnumerable<long> NearTicks(long ticks, long min, long max) =>
        Near(ticks, TimeSpan.TicksPerSecond, min, max).Concat(Near(ticks, 1, min, max));

    private static IEnumerable<long> Near(long value, long step, long min, long max) =>
        [value <= max - step ? value + step : value, value >= min + step ? value - step : value];

    private static string Round(IFormattable value) => value.ToString("O", CultureInfo.InvariantCulture);
}
