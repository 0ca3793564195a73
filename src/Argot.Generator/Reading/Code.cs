using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Argot.Generator;

/// <summary>Writes names, types and constants as C# that means the same wherever it stands.</summary>
internal static class Code
{
    public const string Argot = "global::Argot.";
    public const string Declared = "global::Argot.CompilerServices.Declared";

    private static readonly SymbolDisplayFormat Format =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    public static string Of(ITypeSymbol type) => type.ToDisplayString(Format);

    /// <summary>A static member, with its type.</summary>
    public static string Member(ISymbol member) => $"{Of(member.ContainingType)}.{Identifier(member.Name)}";

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || name is "await" or "field" ? "@" + name : name;

    public static string Text(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Texts(IEnumerable<string> texts) => string.Join(", ", texts.Select(Text));

    /// <summary>A call of a modifier. Arguments that are null are left out.</summary>
    public static string Call(string method, params string?[] arguments) =>
        $".{method}({string.Join(", ", arguments.Where(argument => argument is not null))})";

    public static string Constant(object? value, ITypeSymbol type)
    {
        type = type.NotNull();
        if (value is null)
        {
            return $"default({Of(type)})!";
        }

        if (type.TypeKind == TypeKind.Enum)
        {
            return
                type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue))
                    is { } member
                ? Member(member)
                : $"({Of(type)})({Literal(value)})";
        }

        return type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr
            ? $"({Of(type)})({Literal(value)})"
            : Literal(value);
    }

    public static string Literal(object value) =>
        value switch
        {
            string text => Text(text),
            char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
            bool truth => truth ? "true" : "false",
            double number => double.IsNaN(number) || double.IsInfinity(number)
                ? "double." + NameOf(number)
                : number.ToString("R", CultureInfo.InvariantCulture) + "d",
            float number => float.IsNaN(number) || float.IsInfinity(number)
                ? "float." + NameOf(number)
                : number.ToString("R", CultureInfo.InvariantCulture) + "f",
            decimal => Plain(value) + "m",
            long => Plain(value) + "L",
            ulong => Plain(value) + "UL",
            uint => Plain(value) + "U",
            byte => $"(byte){Plain(value)}",
            ushort => $"(ushort){Plain(value)}",
            sbyte => $"(sbyte)({Plain(value)})",
            short => $"(short)({Plain(value)})",
            _ => Plain(value),
        };

    public static string Plain(object? value) =>
        value is bool truth
            ? truth
                ? "true"
                : "false"
            : Convert.ToString(value, CultureInfo.InvariantCulture);

    private static string NameOf(double number) =>
        double.IsNaN(number) ? "NaN"
        : number > 0 ? "PositiveInfinity"
        : "NegativeInfinity";
}
