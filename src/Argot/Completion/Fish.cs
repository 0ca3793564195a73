namespace Argot.Completion;

/// <summary>Fish.</summary>
internal sealed class Fish() : Shell("fish", Rules)
{
    private static ShellSyntax Rules => new() { EscapedInSingleQuotes = @"'\", EscapedInDoubleQuotes = "\"$\\\n" };

    protected override string Template =>
        """
            function @FUNCTION@
                set -l word (commandline -opc | string match -rv '^\w+=')[1]
                # Fish leaves the command word as it was typed. Only its tilde and its variables are to be expanded.
                set word (string replace -ra '[^\w/~${}.-]' '\\\\$0' -- $word)
                eval "set word $word" 2>/dev/null
                set -l program @NAME@
                command -q -- "$word[1]"; and set program $word[1]
                set -l query @QUERY@ -- (commandline -cp | string collect) '' marked
                set -l lines
                if command -q -- $program
                    set lines (command $program $query 2>/dev/null </dev/null)
                else if functions -q -- $program
                    set lines ($program $query 2>/dev/null </dev/null)
                end
                set lines (string replace -rf '^.*?@MARK@' '' -- $lines '')
                set -q lines[1]; or return
                set -l first (string split \t -- $lines[1])
                set -e lines[1]
                switch $first[1]
                    case files
                        set -a lines (complete -C "__argot_any_path $first[3]")
                    case directories
                        set -a lines (complete -C "__argot_any_path $first[3]" | string match -r '^.*/$')
                end
                for line in $lines
                    printf '%s%s\n' "$first[2]" "$line"
                end
            end
            complete -c @NAME@ -e
            complete -c @NAME@ -f -k -a '(@FUNCTION@)'

            """;

    /// <summary>Adds the value as it was typed, with its quote, for fish to complete as a path.</summary>
    public override Reply Answer(Query query, Offer offer)
    {
        if (!query.IsMarked)
        {
            return base.Answer(query, offer);
        }

        var place = query.Line.PlaceAfter(offer.Head.Length);
        var quote = query.Line.UpTo(place).Quote;
        var value = (quote == '\0' ? "" : quote.ToString()) + query.Line.Text[place..];
        return new Reply(query, offer.Paths, offer.Head, value).List(offer);
    }

    public override string ScriptPath(UserFolders folders, string name) =>
        Path.Join(folders.Config, "fish", "completions", name + ".fish");

    protected override string SetUpLine(string program, string install) => $"{program} completions fish | source";

    protected override string Quoted(string text) => $"'{text.Replace(@"\", @"\\").Replace("'", @"\'")}'";
}
