using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

/// <summary>
/// Turns <c>///</c> comments into plain text. It reads the source's own characters, because without a documentation
/// file the compiler keeps them as ordinary comments.
/// </summary>
internal sealed class DocComments
{
    private const string Break = "\u0001";

    private readonly XElement? root;

    public DocComments(ISymbol symbol)
    {
        var xml = symbol
            .DeclaringSyntaxReferences.Select(reference => CommentOf(reference.GetSyntax()))
            .FirstOrDefault(text => text.Length > 0)
            ?? (symbol.DeclaringSyntaxReferences.IsEmpty ? symbol.GetDocumentationCommentXml() : null);
        root = string.IsNullOrWhiteSpace(xml)
            ? null
            : Parse(xml!)
                ?? Parse(Mended(xml!))
                ?? new XElement("doc", WebUtility.HtmlDecode(Regex.Replace(xml, "<[^<>]*>", " ")));
    }

    public string? Summary =>
        Plain(
            root?.Descendants("summary").FirstOrDefault()?.Nodes()
                ?? root?.Nodes().Where(node => node is XText or XElement { Name.LocalName: "c" or "see" })
        );

    /// <summary>The summary and then the remarks.</summary>
    public string? Whole =>
        Plain(root?.Descendants("remarks").FirstOrDefault()?.Nodes()) is { } remarks
            ? $"{Summary}\n\n{remarks}".TrimStart()
            : Summary;

    public string? Parameter(string name) =>
        Plain(
            root?.Descendants("param")
                .FirstOrDefault(param => param.Attribute("name")?.Value.TrimStart('@') == name)
                ?.Nodes()
        );

    private static string CommentOf(SyntaxNode node)
    {
        var lines = new List<string>();
        foreach (var trivia in (node is VariableDeclaratorSyntax ? node.Parent!.Parent! : node).GetLeadingTrivia())
        {
            var text = trivia.IsKind(SyntaxKind.DisabledTextTrivia) ? "" : trivia.ToFullString();
            if (text is ['/', '/', '/'] or ['/', '/', '/', not '/', ..] or ['/', '*', '*', not '/', ..])
            {
                lines.Add(
                    Regex.Replace(
                        text.TrimEnd(),
                        text[1] == '/' ? "(?m)^[ \t]*///" : @"(?m)\A/\*\*|\*/\z|^[ \t]*\*(?!/)",
                        ""
                    )
                );
            }
        }

        return string.Join("\n", lines);
    }

    private static XElement? Parse(string xml)
    {
        try
        {
            return XElement.Parse($"<doc>{xml}</doc>", LoadOptions.PreserveWhitespace);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    // Nothing checks the comments of a program that makes no documentation file, and "R&D" or "<file>" is natural in
    // one.
    private static string Mended(string xml) =>
        Regex.Replace(
            Regex.Replace(xml, @"&(?!(amp|lt|gt|quot|apos|#\d+|#x[0-9a-fA-F]+);)", "&amp;"),
            @"<(?!/?(summary|remarks|param|returns|para|c|code|see|seealso|paramref|b|i|br|list|item|term|description|example|exception|inheritdoc)[\s/>])",
            "&lt;"
        );

    private static string? Plain(IEnumerable<XNode>? nodes)
    {
        var text = Regex.Replace(Flat(nodes ?? []), @"\s+", " ");
        text = Regex.Replace(text, $" ?{Break} ?", "\n").Replace('\u0002', ' ');
        return Regex.Replace(text, "\n{3,}", "\n\n").Trim('\n', ' ') is { Length: > 0 } plain ? plain : null;
    }

    private static string Flat(IEnumerable<XNode> nodes) =>
        string.Concat(
            nodes.Select(node =>
                node switch
                {
                    XText text => Regex.Replace(text.Value, @"\n[ \t\r]*\n", Break + Break),
                    XElement { Name.LocalName: "para" or "list" } block => Break
                        + Break
                        + Flat(block.Nodes())
                        + Break
                        + Break,
                    XElement { Name.LocalName: "code" } code => Break + Break + Verbatim(code.Value) + Break + Break,
                    XElement { Name.LocalName: "item" } item => Break + "- " + Flat(item.Nodes()),
                    XElement { Name.LocalName: "term" } term => Flat(term.Nodes()) + ": ",
                    XElement { Name.LocalName: "br" } => Break,
                    XElement { IsEmpty: true } empty when empty.Attribute("cref")?.Value is { } target => target
                        .Split('(', '{')[0]
                        .Split('.', ':')
                        .Last(),
                    XElement { IsEmpty: true } empty => (
                        empty.Attribute("name") ?? empty.Attribute("langword") ?? empty.Attribute("href")
                    )?.Value,
                    XElement element => Flat(element.Nodes()),
                    _ => "",
                }
            )
        );

    private static string Verbatim(string code)
    {
        var lines = code.Split('\n').Select(line => line.TrimEnd()).Where(line => line.Length > 0).ToList();
        var margin = lines.Count == 0 ? 0 : lines.Min(line => line.Length - line.TrimStart().Length);
        return string.Join(Break, lines.Select(line => ("  " + line[margin..]).Replace(' ', '\u0002')));
    }
}
