namespace Argot.Completion;

/// <summary>Zsh. Its script can be evaluated, or saved as <c>_name</c> in a folder of <c>fpath</c>.</summary>
internal sealed class Zsh() : Shell("zsh", ShellSyntax.Bourne)
{
    protected override string Template =>
        """
            #compdef @BARE_NAME@
            (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
            @FUNCTION@() {
                local -a typed seen run lines finished unfinished expl
                local program=@NAME@ word line paths head value found=1
                typed=("${(@)words[1,CURRENT-1]}")
                # Zsh has expanded an alias by now, unless the option complete_aliases is set.
                while [[ -o complete_aliases && -n ${aliases[$typed[1]]} ]] && (( ! ${seen[(Ie)$typed[1]]} )); do
                    seen+=("$typed[1]")
                    typed=(${(z)aliases[$typed[1]]} "${(@)typed[2,-1]}")
                    while [[ $typed[1] == ([[:IDENT:]]##=*|command|noglob|nocorrect|sudo) ]]; do shift typed; done
                done
                word=$typed[1]
                [[ $word != *[\`\(]* ]] && eval "word=$word" 2>/dev/null &&
                    whence -p -- "$word" >/dev/null && program=$word
                run=("$program")
                whence -p -- "$program" >/dev/null && run=(command "$program")
                line="@FUNCTION@ ${typed[2,-1]} $QIPREFIX$PREFIX"
                lines=("${(@f)$("$run[@]" @QUERY@ -- "$line" '' marked 2>/dev/null </dev/null)}")
                lines=("${(@)${(@M)lines:#*@MARK@*}#*@MARK@}")
                paths=${lines[1]%%$'\t'*}
                head=${lines[1]#*$'\t'}
                # The head is matched against the word as it was typed, which may have escapes.
                for word in {1..$#PREFIX}; do
                    [[ -z $head ]] && break
                    value=$QIPREFIX${PREFIX[1,word]}$QIPREFIX
                    [[ ${(Q)value} == "$head" ]] && compset -p $word && break
                done
                for line in "${(@)lines[2,-1]}"; do
                    word=${line%%$'\t'*}
                    line=${line#*$'\t'}
                    value=${${word//\\/\\\\}//:/\\:}${line:+:$line}
                    if [[ $word == *[/=] ]]; then unfinished+=("$value"); else finished+=("$value"); fi
                done
                (( $#finished + $#unfinished )) && _describe -V value finished -- unfinished -S '' && found=0
                case $paths in
                    files) _files && found=0 ;;
                    directories) _wanted directories expl directory _path_files -/ && found=0 ;;
                esac
                return found
            }
            compdef @FUNCTION@ @NAME@
            # Loaded from fpath, this file is itself the function that the first Tab calls.
            if [[ $zsh_eval_context[-1] == loadautofunc ]]; then @FUNCTION@ "$@"; fi

            """;

    public override string ScriptPath(UserFolders folders, string name) =>
        Path.Join(folders.From("ZDOTDIR") ?? folders.Home, ".zfunc", "_" + name);

    // The line works wherever the profile runs compinit: a later one finds the file on fpath.
    public override string ProfileAdvice(Wording wording, UserFolders folders, string path) =>
        Advice(
            wording.AddProfileLine,
            Path.Join(folders.From("ZDOTDIR") ?? "~", ".zshrc"),
            $"fpath+=({Quoted(Path.GetDirectoryName(path)!)}); {SourceLine(path)}"
        );
}
