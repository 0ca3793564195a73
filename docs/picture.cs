// Makes picture.svg from the real output of the Convert sample. Run it from the repository's root.
using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

const int Columns = 84;
var styles = new Dictionary<string, string>
{
    ["1"] = """font-weight="bold" fill="#fff" """,
    ["1;36"] = """font-weight="bold" fill="#6cd4e0" """,
    ["36"] = """fill="#6cd4e0" """,
    ["2"] = """fill="#8b949e" """,
    ["1;31"] = """font-weight="bold" fill="#ff7b72" """,
};

Run("dotnet", "build ../Convert -v quiet");
var screen = string.Concat(
    from line in "--help|music.yaml --to jsn --verbos".Split('|')
    select $"\e[2m$ \e[1mconvert {line}\e[0m\n{Run("dotnet", "bin/Debug/net10.0/convert.dll " + line)}\n"
);
var rows = screen.TrimEnd().Split('\n');
var svg = new StringBuilder(
    $"""
    <svg xmlns="http://www.w3.org/2000/svg" width="{(Columns * 8.5) + 32:F0}" height="{(rows.Length * 19)
        + 28}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#d0d7de">
    <rect width="100%" height="100%" rx="8" fill="#161b22"/>

    """
);
for (var i = 0; i < rows.Length; i++)
{
    var spans = Regex
        .Matches("\e[0m" + rows[i], @"\e\[([0-9;]*)m([^\e]+)")
        .Select(span =>
            $"<tspan {styles.GetValueOrDefault(span.Groups[1].Value)}>{WebUtility.HtmlEncode(span.Groups[2].Value)}</tspan>"
        );
    svg.Append(null, $"<text xml:space=\"preserve\" x=\"16\" y=\"{(i * 19) + 28}\">{string.Concat(spans)}</text>\n");
}

File.WriteAllText("docs/picture.svg", svg + "</svg>\n");

static string Run(string program, string arguments)
{
    using var process = Process.Start(
        new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = "samples/Convert",
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["FORCE_COLOR"] = "1",
                ["NO_COLOR"] = "",
                ["COLUMNS"] = $"{Columns}",
            },
        }
    )!;
    return (process.StandardOutput.ReadToEnd() + process.StandardError.ReadToEnd()).ReplaceLineEndings("\n");
}
