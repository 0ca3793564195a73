using System.Text.RegularExpressions;

namespace Argot.Generator;

/// <summary>
/// Tries a constant default against a format. The tests are looser than the engine's, so that a good default is never
/// refused.
/// </summary>
internal static class Formats
{
    public static bool MayBe(string format, string text) =>
        Regex.IsMatch(
            text,
            format switch
            {
                "Email" => @"\A[^@\s]+@[^@\s]+\.[^@\s]+\z",
                "Url" => @"\A[A-Za-z][A-Za-z0-9+.-]*:\S+\z",
                "IP" => @"\A(\d{1,3}(\.\d{1,3}){3}|\S*:\S*:\S*)\z",
                "IPv4" => @"\A\d{1,3}(\.\d{1,3}){3}\z",
                "IPv6" => @"\A\S*:\S*:\S*\z",
                "Emoji" => @"\A[^A-Za-z\s]+\z",
                "Ulid" => @"\A[0-7][0-9A-Za-z]{25}\z",
                "Uuid" => @"\A[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}\z",
                "Cuid" => @"\A[cC][0-9A-Za-z]{8,}\z",
                "Cuid2" => @"\A[0-9a-z]+\z",
                "Timestamp" => @"\A\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\S+\z",
                _ => "",
            }
        );

    public static bool MatchesInTime(Regex pattern, string text)
    {
        try
        {
            return pattern.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }
}
