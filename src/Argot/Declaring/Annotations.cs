using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Argot.Declaring;
using Argot.Values;

namespace Argot.CompilerServices;

/// <summary>
/// The rules of <c>DataAnnotations</c> whose meaning differs from the builder's. Generated code calls these.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Annotations
{
    /// <summary><c>[RegularExpression]</c>, which must match all of the text.</summary>
    public static CliType<string> MatchesWhole(this CliType<string> type, string pattern) =>
        new(type.Parser.With(new PatternRule(pattern, null, isAnchored: true)));

    /// <summary><c>[EmailAddress]</c>, which asks only for one <c>@</c> between other characters on one line.</summary>
    public static CliType<string> Mailbox(this CliType<string> type) =>
        new(
            type.Parser.With(
                new SimpleRule<string>(
                    nameof(Mailbox),
                    text => text.Split('@', 3) is [not "", not ""] && !text.AsSpan().ContainsAny('\r', '\n'),
                    wording => wording.Email
                )
            )
        );

    /// <summary><c>[Url]</c>, which asks only that the text starts with http://, https:// or ftp://.</summary>
    public static CliType<string> WebUrl(this CliType<string> type) =>
        new(type.Parser.With(new SimpleRule<string>(nameof(WebUrl), HasWebScheme, wording => wording.WebUrl)));

    /// <summary><c>[Required]</c> on text, which refuses white space alone.</summary>
    public static CliType<string> NotBlank(this CliType<string> type) =>
        new(
            type.Parser.With(
                new SimpleRule<string>(
                    nameof(NotBlank),
                    text => !string.IsNullOrWhiteSpace(text),
                    wording => wording.NotBlank
                )
            )
        );

    /// <summary><c>[AllowedValues]</c> on a type that is neither text nor an enum.</summary>
    public static CliType<T> OneOf<T>(this CliType<T> type, params T[] values) =>
        new(
            type.Parser.With(
                new SimpleRule<T>(
                    nameof(OneOf),
                    value => Array.IndexOf(values, value) >= 0,
                    wording => wording.Either(Texts(type, values)),
                    () => Texts(type, values)
                )
            )
        );

    /// <summary><c>[DeniedValues]</c>.</summary>
    public static CliType<T> NoneOf<T>(this CliType<T> type, params T[] values) =>
        new(
            type.Parser.With(
                new SimpleRule<T>(
                    nameof(NoneOf),
                    value => Array.IndexOf(values, value) < 0,
                    wording => Wording.Fill(wording.AnythingBut, wording.Either(Texts(type, values))),
                    () => Texts(type, values)
                )
            )
        );

    /// <summary>The <c>ErrorMessage</c> of the rule that was added last.</summary>
    public static CliType<T> Saying<T>(this CliType<T> type, string message) =>
        new(type.Parser.WithLastRuleSaying(message));

    /// <summary>The <c>ErrorMessage</c> of the rule about the whole value that was added last.</summary>
    public static TInput CountSaying<TInput>(this TInput input, string message)
        where TInput : Input =>
        (TInput)input.With(input.Definition with { Rules = Rule.WithLastSaying(input.Definition.Rules!, message) });

    /// <summary>Checks a command's object with its own <see cref="IValidatableObject.Validate"/>.</summary>
    /// <param name="command">The command.</param>
    /// <param name="values">The set that makes the object.</param>
    /// <param name="members">The flags and positionals, by the names of their members.</param>
    public static CommandBuilder Validate<T>(
        this CommandBuilder command,
        FlagSet<T> values,
        params (string Name, Input Handle)[] members
    )
        where T : class, IValidatableObject => command.WithFeature(new ValidationCheck<T>(values, members));

    private static bool HasWebScheme(string text) =>
        text.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("ftp://", StringComparison.OrdinalIgnoreCase);

    private static string[] Texts<T>(CliType<T> type, T[] values) =>
        Array.ConvertAll(values, value => type.Parser.Format(value!));
}
