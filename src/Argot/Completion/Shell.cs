using Argot.Text;

namespace Argot.Completion;

/// <summary>
/// All that is particular to one shell: how it reads a line, the script that connects its Tab to the program, and
/// the reply that this script wants. A script holds no definition, so it never goes out of date.
/// </summary>
internal abstract class Shell(string name, ShellSyntax syntax)
{
    private static readonly Shell[] All = [new Bash(), new Zsh(), new Fish(), new PowerShell(), new Nushell()];

    public static string[] Names => Array.ConvertAll(All, shell => shell.Name);

    public string Name { get; } = name;

    public ShellSyntax Syntax { get; } = syntax;

    /// <summary>The script, with the placeholders that <see cref="Script"/> fills.</summary>
    protected abstract string Template { get; }

    /// <summary>The shell that has this name, or whose program has.</summary>
    public static Shell? Named(string name)
    {
        name = name switch
        {
            "nu" => "nushell",
            "pwsh" => "powershell",
            _ => name,
        };
        return Array.Find(All, shell => shell.Name == name);
    }

    /// <summary>A table of the line that each shell's profile needs.</summary>
    public static string SetUpLines(string program, string install) =>
        string.Join('\n', Array.ConvertAll(All, shell => shell.Name.PadRight(12) + shell.SetUpLine(program, install)));

    public string Script(string program)
    {
        var plainName = string.Concat(program.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return Template
            .Replace("@FUNCTION@", "_argot_" + plainName)
            .Replace("@QUERY@", $"{Query.Command} {Name}")
            .Replace("@MARK@", Reply.Mark)
            .Replace("@BARE_NAME@", SafeText.Escaped(program, keepLines: false))
            .Replace("@NAME@", Quoted(program));
    }

    /// <summary>An argument of the query, as it was before the script encoded it.</summary>
    public virtual string Decode(string argument, string form) => argument;

    /// <summary>The head of the word, and each candidate with its description, for the shell to quote.</summary>
    public virtual Reply Answer(Query query, Offer offer) => new Reply(query, offer.Paths, offer.Head).List(offer);

    /// <summary>Where the script of a program is installed. The name is fit for a file.</summary>
    public abstract string ScriptPath(UserFolders folders, string name);

    /// <summary>What to add to a profile so that an installed script loads, if the shell needs anything.</summary>
    public virtual string ProfileAdvice(Wording wording, UserFolders folders, string path) => "";

    protected static string Advice(string phrase, string profile, string line) =>
        $"{Wording.Fill(phrase, profile)}\n\n  {line}\n";

    /// <summary>Loads a file in bash and zsh, and does no harm once the file is gone.</summary>
    protected string SourceLine(string path) => $"[ ! -f {Quoted(path)} ] || . {Quoted(path)}";

    /// <summary>The profile's line for a program, whose flag that installs the script is given too.</summary>
    protected virtual string SetUpLine(string program, string install) => $"eval \"$({program} completions {Name})\"";

    /// <summary>The text as one literal word.</summary>
    protected virtual string Quoted(string text) => $"'{text.Replace("'", @"'\''")}'";
}
