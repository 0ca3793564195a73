namespace Argot;

/// <summary>A well-known format that text can be held to.</summary>
public enum TextFormat
{
    /// <summary>Any text.</summary>
    None,

    /// <summary>An email address with no display name.</summary>
    Email,

    /// <summary>A URL with a scheme.</summary>
    Url,

    /// <summary>An IP address of either version.</summary>
    IP,

    /// <summary>An IP address of four decimal parts.</summary>
    IPv4,

    /// <summary>An IP address of version 6.</summary>
    IPv6,

    /// <summary>One or more emoji, and nothing else.</summary>
    Emoji,

    /// <summary>A ULID: 26 characters of Crockford's base 32.</summary>
    Ulid,

    /// <summary>A UUID with its four dashes.</summary>
    Uuid,

    /// <summary>A CUID: a <c>c</c> and at least eight more letters or digits.</summary>
    Cuid,

    /// <summary>A CUID of version 2: lower-case letters and digits.</summary>
    Cuid2,

    /// <summary>An ISO 8601 date and time that ends in <c>Z</c>.</summary>
    Timestamp,
}
