using System.Text;
using Argot.Text;
using Argot.Values;

namespace Argot.Completion;

/// <summary>
/// PowerShell. Its script and the program exchange only ASCII with no quotes, because 5.1 mangles the quotes in an
/// argument, and every version reads a program's output in the console's code page.
/// </summary>
internal sealed class PowerShell() : Shell("powershell", Rules)
{
    private static ShellSyntax Rules =>
        new()
        {
            Escape = '`',
            DoublesQuotes = true,
            HasBlocks = true,
            RedirectsInsideWords = false,
            Keywords = ["."],
        };

    protected override string Template =>
        """
            Register-ArgumentCompleter -Native -CommandName @(
                @NAME@
                Get-Alias | Where-Object { ($_.Definition -replace '^.*[\\/]|\.exe$') -eq @NAME@ } | ForEach-Object Name
            ) -ScriptBlock {
                param($word, $ast, $cursor)
                $ErrorActionPreference = 'SilentlyContinue'
                $length = $cursor - $ast.Extent.StartOffset
                $line = $ast.Extent.Text.PadRight($length).Substring(0, $length)
                # The letter keeps an empty argument from being dropped.
                $query = $line, $word |
                    ForEach-Object { 'b' + [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($_)) }
                $exitCode = Get-Variable LASTEXITCODE -Scope Global -ValueOnly -ErrorAction Ignore
                try { $lines = @(& $ast.GetCommandName() @QUERY@ $query marked 2>$null) }
                finally { $global:LASTEXITCODE = $exitCode }
                $lines = @($lines -cmatch '@MARK@' -creplace '^.*?@MARK@')
                if (-not $lines) { return }
                $fields = { param($text) $text -split "`t" | ForEach-Object { [regex]::Unescape($_) } }
                $paths, $typed, $quoted = & $fields $lines[0]
                # A list with a bare comma cannot hold quotes, and only the line's editor can put them around all of it.
                if ($quoted -and ($editor = 'Microsoft.PowerShell.PSConsoleReadLine' -as [type])) {
                    $buffer, $at = '', 0
                    $editor::GetBufferState([ref]$buffer, [ref]$at)
                    if ($at -eq $cursor -and $buffer.Substring(0, $at).EndsWith($line)) {
                        $editor::Replace($at - $typed.Length, $typed.Length, $quoted)
                        return $null
                    }
                }
                $results = @($lines | Select-Object -Skip 1 | ForEach-Object {
                    $text, $label, $tip = & $fields $_
                    [System.Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $tip)
                })
                if ($paths -ne 'none') {
                    $results += @([System.Management.Automation.CompletionCompleters]::CompleteFilename($word) |
                        Where-Object { $paths -eq 'files' -or $_.ResultType -eq 'ProviderContainer' })
                }
                # With no result at all, PowerShell would offer files.
                if ($results) { $results } else { $null }
            }

            """;

    public override string Decode(string argument, string form)
    {
        if (form.Length == 0 || argument is not ['b', .. var encoded])
        {
            return argument;
        }

        var bytes = new byte[encoded.Length];
        return Convert.TryFromBase64String(encoded, bytes, out var count)
            ? Encoding.UTF8.GetString(bytes, 0, count)
            : argument;
    }

    /// <summary>
    /// Each candidate is the text to insert, its label and its tip. If the whole word needs quotes that a candidate
    /// cannot give it, the first line also has the word as it was typed, and as it should be.
    /// </summary>
    public override Reply Answer(Query query, Offer offer)
    {
        if (!query.IsMarked)
        {
            return base.Answer(query, offer);
        }

        var line = query.Line;
        var kept = KeptStart(line);
        var listsPaths = offer.Paths != PathKind.None && (offer.Head.Length > 0 || kept.Length > 0);
        if (listsPaths)
        {
            AddPaths(query, offer);
        }

        var candidates = offer.Candidates;
        var words = candidates.ConvertAll(candidate => offer.Head + candidate.Value).ToArray();
        var requoted = kept.Length > 0 && !Array.TrueForAll(words, IsPlainList) ? Requoted(words) : "";
        var typed = line.Text[line.PlaceAfter(0)..];
        var reply = new Reply(query, listsPaths ? PathKind.None : offer.Paths, InAscii(typed), InAscii(requoted));
        for (var i = 0; i < words.Length; i++)
        {
            if (Insertion(words[i], kept) is { } text)
            {
                var label = candidates[i].Value;
                var tip = Reply.Summary(candidates[i]) is { Length: > 0 } summary ? summary : label;
                reply.Add(InAscii(text), InAscii(label), InAscii(SafeText.Escaped(tip, keepLines: false)));
            }
        }

        return reply;
    }

    // PowerShell looks in no folder by itself.
    public override string ScriptPath(UserFolders folders, string name) =>
        Path.Join(OperatingSystem.IsWindows() ? folders.PlatformData : folders.Data, "powershell", "completions", name)
        + ".ps1";

    public override string ProfileAdvice(Wording wording, UserFolders folders, string path) =>
        Advice(
            wording.AddProfileLine,
            "$PROFILE",
            $"if (Test-Path -LiteralPath {Quoted(path)}) {{ . {Quoted(path)} }}"
        );

    protected override string SetUpLine(string program, string install) =>
        $"{program} completions powershell | Out-String | Invoke-Expression";

    protected override string Quoted(string text)
    {
        var quoted = new StringBuilder("'");
        foreach (var letter in text)
        {
            // Typographic quotes end a string too.
            quoted.Append(letter, letter is '\'' or (>= '\u2018' and <= '\u201b') ? 2 : 1);
        }

        return quoted.Append('\'').ToString();
    }

    /// <summary>The word up to its last bare comma. PowerShell replaces only what follows.</summary>
    private static string KeptStart(TypedLine line)
    {
        for (var length = line.Current.Length; length > 0; length--)
        {
            var end = line.PlaceAfter(length);
            if (line.Current[length - 1] == ',' && line.UpTo(end).Quote == '\0' && line.Text[..end] is not [.., '`', _])
            {
                return line.Current[..length];
            }
        }

        return "";
    }

    private static void AddPaths(Query query, Offer offer)
    {
        // In the word that it passes, PowerShell has expanded the variables.
        var isExpanded =
            query.Line.Current.Contains('$') && query.Word.StartsWith(offer.Head, StringComparison.Ordinal);
        offer.AddPaths((isExpanded ? query.Word : query.Line.Current)[offer.Head.Length..]);
    }

    /// <summary>The only word in quotes, or what several words share after a quote that stays open.</summary>
    private string Requoted(string[] words)
    {
        var shared = words[0];
        foreach (var word in words)
        {
            shared = shared[..shared.AsSpan().CommonPrefixLength(word)];
        }

        var isFinished = words is [not [.., '/' or '\\' or '=']];
        return isFinished ? Quoted(shared) : Quoted(shared)[..^1];
    }

    private string? Insertion(string word, string kept)
    {
        if (kept.Length > 0)
        {
            return IsPlainList(word) && word.StartsWith(kept, StringComparison.Ordinal) ? word[kept.Length..] : null;
        }

        return IsPlainList(word) && !word.Contains(',') ? word : Quoted(word);
    }

    private static bool IsPlainList(string word)
    {
        // PowerShell takes -o=a.txt for a parameter of its own, which ends at the dot, and ~ for the home folder.
        var isSplit = word is ['-', not '-', ..] && word.AsSpan().IndexOfAny('.', ':', ',') >= 0;
        return !isSplit && word is not ['~', ..] && Array.TrueForAll(word.ToCharArray(), IsPlain);
    }

    private static bool IsPlain(char letter) => char.IsLetterOrDigit(letter) || @"_./\:=+%-~,".Contains(letter);

    /// <summary>The text as the script's <c>[regex]::Unescape</c> reads it.</summary>
    private static string InAscii(string text)
    {
        var escaped = new StringBuilder();
        foreach (var letter in text)
        {
            _ = letter is < ' ' or > '~' or '\\'
                ? escaped.Append(@"\u").Append(Convert.ToHexString([(byte)(letter >> 8), (byte)letter]))
                : escaped.Append(letter);
        }

        return escaped.ToString();
    }
}
