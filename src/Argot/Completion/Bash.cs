using System.Text;
using Argot.Text;
using Argot.Values;

namespace Argot.Completion;

/// <summary>Bash, from version 3.2, which macOS ships.</summary>
internal sealed class Bash() : Shell("bash", ShellSyntax.Bourne)
{
    private const string WithoutCompopt = "marked-without-compopt";

    protected override string Template =>
        """
            @FUNCTION@() {
                local line=${COMP_LINE:0:COMP_POINT} program=@NAME@ form=marked paths=
                local rest=$1 word alias seen=' ' is_first=1
                local next='^[[:space:]]*(([^[:space:]"'\''\\]|\\.|"[^"]*"|'\''[^'\'']*'\'')+)'
                line=${line#*"$1"}
                # Bash leaves the command word as it was typed: an alias, perhaps with arguments, or $HOME/bin/app.
                while [[ $rest =~ $next ]]; do
                    word=${BASH_REMATCH[1]} rest=${rest:${#BASH_REMATCH[0]}}
                    if [[ $seen != *" $word "* ]] && alias -- "$word" >/dev/null 2>&1; then
                        seen="$seen$word " alias=$(alias -- "$word")
                        eval "rest=${alias#*=}\$rest"
                        continue
                    fi
                    if [[ $word != *[\`\(\)\;\&\|\<\>]* ]] && eval "word=$word" 2>/dev/null &&
                        [[ ${word##*/} == "$program" || ${word##*/} == "$program".exe || ($is_first && ! $rest) ]]; then
                        type -P -- "$word" >/dev/null && program=$word
                        line=$rest$line
                        break
                    fi
                    is_first=
                done
                local run=("$program")
                type -P -- "$program" >/dev/null && run=(command "$program")
                type compopt >/dev/null 2>&1 || form=marked-without-compopt
                COMPREPLY=()
                while IFS= read -r word; do
                    [[ $word == *@MARK@* ]] || continue
                    word=${word#*@MARK@}
                    if [[ $paths ]]; then COMPREPLY+=("$word"); else paths=${word%%$'\t'*}; fi
                done < <("${run[@]}" @QUERY@ -- "@FUNCTION@$line" "${2-}" "$form" 2>/dev/null </dev/null)
                if [[ $form == marked ]]; then
                    case $paths in
                        files) compopt -o default ;;
                        directories) compopt +o default -o dirnames ;;
                        *) compopt +o default ;;
                    esac 2>/dev/null
                    if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *[/=] ]]; then compopt -o nospace 2>/dev/null; fi
                # Given a word twice, once with a space, bash inserts just the word, and does not go on to offer files.
                elif [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *[/=] ]]; then
                    COMPREPLY+=("${COMPREPLY[0]} ")
                elif [[ ${#COMPREPLY[@]} == 0 && $paths != files ]]; then
                    COMPREPLY=("${2-}" "${2-} ")
                fi
                return 0
            }
            complete -o default -F @FUNCTION@ -- @NAME@
            # Bash looks a name up as it was typed, with its quotes.
            [[ @NAME@ != *[^[:alnum:]._+-]* ]] ||
                complete -o default -F @FUNCTION@ -- "$(printf %q @NAME@)" \'@NAME@\' \"@NAME@\"
            @FUNCTION@_aliases() {
                local line name
                while IFS= read -r line; do
                    case ${line#*=} in "'"@NAME@[\ \']*) ;; *) continue ;; esac
                    name=${line%%=*} name=${name##* }
                    complete -p -- "$name" >/dev/null 2>&1 || complete -o default -F @FUNCTION@ -- "$name"
                done <<< "$(alias -p)"
            }
            @FUNCTION@_aliases
            unset -f @FUNCTION@_aliases

            """;

    /// <summary>
    /// Each candidate is the text that replaces the end of the line. Bash takes that end to start after an equals sign,
    /// a colon or an open quote, wherever the value starts, and inserts the text as it is.
    /// </summary>
    public override Reply Answer(Query query, Offer offer)
    {
        var line = query.Line;
        var kept = line.UpTo(Math.Max(line.Text.Length - query.Word.Length, 0));
        var reply = new Reply(query, offer.Paths, offer.Head);
        foreach (var candidate in offer.Candidates)
        {
            reply.Add(Replacement(line, kept, offer.Head, candidate.Value));
        }

        if (NeedsPathsListed(query, offer, kept))
        {
            var typed = line.Current[offer.Head.Length..];
            var folder = PathListing.FolderOf(typed);
            foreach (var name in PathListing.Names(WithVariable(folder), typed[folder.Length..], offer.Paths))
            {
                reply.Add(Replacement(line, kept, offer.Head + folder, name));
            }
        }

        return reply;
    }

    public override string ScriptPath(UserFolders folders, string name) =>
        Path.Join(
            folders.From("BASH_COMPLETION_USER_DIR", isList: true) ?? Path.Join(folders.Data, "bash-completion"),
            "completions",
            name
        );

    // Whether the user's bash has loaded bash-completion cannot be seen from outside. A Mac's terminals log in.
    public override string ProfileAdvice(Wording wording, UserFolders folders, string path) =>
        Advice(
            wording.AddBashProfileLine,
            OperatingSystem.IsMacOS() ? "~/.bash_profile" : "~/.bashrc",
            SourceLine(path)
        );

    // Bash's own listing sees only the end that it replaces, and compopt is the only way to limit it to directories.
    private static bool NeedsPathsListed(Query query, Offer offer, TypedLine kept) =>
        offer.Paths != PathKind.None
        && (
            kept.Current.Length != offer.Head.Length
            || (offer.Paths == PathKind.Directory && query.Form == WithoutCompopt)
        );

    private static string WithVariable(string folder) =>
        folder is ['$', ..]
        && folder.IndexOf('/') is > 1 and var end
        && Environment.GetEnvironmentVariable(folder[1..end].Trim('{', '}')) is { } value
            ? value + folder[end..]
            : folder;

    private static string Replacement(TypedLine line, TypedLine kept, string head, string value)
    {
        // The head stays as it was typed, so that a tilde or a variable in it keeps its meaning.
        var place = line.PlaceAfter(head.Length);
        if (place > kept.Text.Length && line.UpTo(place).Quote == line.Quote)
        {
            return line.Text[kept.Text.Length..place] + Escaped(value, line.Quote);
        }

        return Escaped((head + value)[Math.Min(kept.Current.Length, line.Current.Length)..], kept.Quote);
    }

    private static string Escaped(string text, char quote)
    {
        var escaped = new StringBuilder();
        foreach (var letter in text)
        {
            _ = (quote, letter) switch
            {
                ('\'', '\'') => escaped.Append(@"'\''"),
                ('"', '!') => escaped.Append("\"'!'\""),
                ('"', '"' or '$' or '`' or '\\') => escaped.Append('\\').Append(letter),
                ('\0', _) when !SafeText.IsPlainInShell(letter) => escaped.Append('\\').Append(letter),
                _ => escaped.Append(letter),
            };
        }

        return escaped.ToString();
    }
}
