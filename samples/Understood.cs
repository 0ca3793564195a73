using System.Collections;
using System.Globalization;
using Argot;

namespace Lookalikes;

/// <summary>
/// Prints what a lookalike of a well-known tool made of its line: the command, and each value that is not empty.
/// </summary>
internal static class Understood
{
    public static void Print(string command, params object[] values) =>
        Console.WriteLine(string.Join(' ', values.SelectMany(Members).Prepend(command)));

    private static IEnumerable<string> Members(object values) =>
        from property in values.GetType().GetProperties()
        let value = property.GetValue(values)
        where
            value is not (null or ICollection { Count: 0 })
            && !(value is false or 0 && Nullable.GetUnderlyingType(property.PropertyType) is null)
        select $"{char.ToLowerInvariant(property.Name[0])}{property.Name[1..]}={Text(value)}";

    private static string? Text(object? value) =>
        value switch
        {
            Union union => Text(union.Value),
            bool truth => truth ? "true" : "false",
            IEnumerable items and not string => $"[{string.Join('|', items.Cast<object>().Select(Text))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
