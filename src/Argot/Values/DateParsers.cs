using System.Globalization;

namespace Argot.Values;

/// <summary>What dates share: a date in a local order is refused with the days that it could mean.</summary>
internal abstract class CalendarParser : ValueParser
{
    protected const string ClockFormat = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";

    public override string Name(Wording wording) => wording.DateTimeName;

    public override string Expectation(Wording wording) => Wording.Fill(wording.DateAndTime, "2031-04-03T14:30:00Z");

    protected abstract object? Read(string text);

    protected override object Convert(string text) =>
        Read(text.Trim()) ?? Refuse(text, wording => IsoText.Readings(text) switch
            {
                [var first, var second] => Wording.Fill(wording.AmbiguousDate, first, second),
                var readings => wording.Suggest(readings),
            });

    protected static bool FitsInUtc(Moment moment, TimeSpan offset) =>
        moment.Clock.Ticks - offset.Ticks is var ticks && ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
}

internal sealed class DateOnlyParser : CalendarParser
{
    public override string TypeName => "DateOnly";

    public override string Name(Wording wording) => wording.DateName;

    public override string Expectation(Wording wording) => wording.Date;

    public override string Format(object value) =>
        ((DateOnly)value).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    protected override object? Read(string text) => IsoText.ReadDate(text);
}

/// <summary>
/// With a zone, the moment in UTC; without one, the clock time with no kind. Never the machine's zone.
/// </summary>
internal sealed class DateTimeParser : CalendarParser
{
    public override string TypeName => "DateTime";

    public override string Format(object value) =>
        ((DateTime)value).ToString(ClockFormat, CultureInfo.InvariantCulture);

    protected override object? Read(string text) =>
        IsoText.ReadMoment(text) switch
        {
            { Offset: { } offset } moment => FitsInUtc(moment, offset)
                ? DateTime.SpecifyKind(moment.Clock - offset, DateTimeKind.Utc)
                : null,
            var moment => moment?.Clock,
        };
}

/// <summary>Keeps the offset as written. Without one, the user means the clock on their wall.</summary>
internal sealed class DateTimeOffsetParser : CalendarParser
{
    public override string TypeName => "DateTimeOffset";

    public override string Format(object value) =>
        ((DateTimeOffset)value).ToString(ClockFormat, CultureInfo.InvariantCulture);

    protected override object? Read(string text) =>
        IsoText.ReadMoment(text) is { } moment
        && (moment.Offset ?? TimeZoneInfo.Local.GetUtcOffset(moment.Clock)) is var offset
        && FitsInUtc(moment, offset)
            ? new DateTimeOffset(moment.Clock, offset)
            : null;
}

internal sealed class TimeOnlyParser : ValueParser
{
    public override string TypeName => "TimeOnly";

    public override string Name(Wording wording) => wording.TimeName;

    public override string Expectation(Wording wording) => wording.Time;

    public override string Format(object value) =>
        ((TimeOnly)value).ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);

    protected override object Convert(string text) =>
        (object?)IsoText.ReadTime(text.Trim() is [_, ':', ..] unpadded ? "0" + unpadded : text.Trim()) ?? Refuse(text);
}
