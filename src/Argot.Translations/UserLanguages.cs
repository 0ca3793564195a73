using System.Runtime.InteropServices;

namespace Argot.Translations;

/// <summary>
/// Finds the languages that the user wants. It never asks <c>CultureInfo</c>, which loads ICU, and under invariant
/// globalization knows none.
/// </summary>
internal static partial class UserLanguages
{
    public const string English = "en";

    /// <summary>The tags of the translations that would do, the best first.</summary>
    /// <param name="given">Reads the variables that stand in for the whole machine, if there are such.</param>
    public static string[] Wanted(Func<string, string?>? given)
    {
        var variable = given ?? Environment.GetEnvironmentVariable;
        if (TagOf(variable("DOTNET_CLI_UI_LANGUAGE") ?? "") is { Length: > 0 } chosen)
        {
            return [chosen];
        }

        return Array.ConvertAll(given is null && OperatingSystem.IsWindows() ? OfWindows() : OfUnix(variable), TagOf);
    }

    /// <summary>The order of gettext, in which the C locale turns <c>LANGUAGE</c> off.</summary>
    private static string[] OfUnix(Func<string, string?> variable)
    {
        var locale = Set("LC_ALL") ?? Set("LC_MESSAGES") ?? Set("LANG") ?? "";
        return IsC(PartsOf(locale)[0]) ? [] : Set("LANGUAGE")?.Split(':') ?? [locale];

        string? Set(string name) => variable(name) is { Length: > 0 } value ? value : null;
    }

    private static unsafe string[] OfWindows()
    {
        const uint AsNames = 8;
        const int Room = 512;
        var names = stackalloc char[Room];
        var length = Room;
        return GetUserPreferredUILanguages(AsNames, out _, names, ref length) == 0
            ? []
            : new string(names, 0, length).Split('\0');
    }

    /// <summary>The tag for a name such as <c>de_AT.UTF-8@euro</c> or <c>zh-Hant-CN</c>. Empty for garbage.</summary>
    private static string TagOf(string locale) =>
        PartsOf(locale) switch
        {
            [var language, ..] when IsC(language) => English,
            ["pt", ..] => "pt-BR",
            ["zh", "hant" or "cht" or "tw" or "hk" or "mo", ..] => "zh-Hant",
            ["zh", ..] => "zh-Hans",
            [{ Length: 2 or 3 } language, ..] when char.IsAsciiLetter(language[0]) => language,
            _ => "",
        };

    private static bool IsC(string language) => language is "c" or "posix";

    private static string[] PartsOf(string locale)
    {
        // Even ToLowerInvariant loads ICU.
        var letters = locale.Trim().ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            letters[i] = letters[i] switch
            {
                >= 'A' and <= 'Z' => (char)(letters[i] - 'A' + 'a'),
                '_' or '.' or '@' => '-',
                var other => other,
            };
        }

        return new string(letters).Split('-');
    }

    [LibraryImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static unsafe partial int GetUserPreferredUILanguages(uint form, out int count, char* names, ref int size);
}
