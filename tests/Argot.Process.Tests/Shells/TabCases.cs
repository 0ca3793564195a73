namespace Argot.EndToEnd;

/// <summary>A line as it is typed, and the values that the fixture then gets.</summary>
/// <param name="Line">The keys.</param>
/// <param name="Got">The values, with a bar between them.</param>
/// <param name="Shells">The shells whose language has such a line, if not all.</param>
internal sealed record TabCase(string Line, string Got, string? Shells = null)
{
    public bool IsFor(string shell) => Shells?.Split(' ').Contains(shell) != false;
}

internal static class TabCases
{
    private const string Unix = "bash zsh fish";
    private const string NotNushell = Unix + " powershell";

    /// <summary>What works with the scripts of the first release too.</summary>
    public static readonly TabCase[] Released =
    [
        new("fixture ta\t e\t", "Europe"),
        new("fixture take --zone eu:\t", "Europe"),
        new("fixture take --zone tw\t", "Spaced"),
        new("fixture take --zone \\$\t", "Dollar", Unix),
        new("fixture take --zone '$\t", "Dollar", "powershell nushell"),
        new("fixture take --zone i\t", "Quoted"),
        new("fixture take --zone=tw\t", "Spaced"),
        new("fixture take --zone=e\t", "Europe"),
        new("fixture take --zone 'two w\t", "Spaced"),
        new("fixture take 'two words' c\t", "Spaced|Latin"),
        new("fixture take --file notes/a\t", "notes/a b.txt"),
        new("fixture take --file=note.\t", "note.txt"),
        new("fixture take --file=~/note.\t", "note.txt"),
        new("fixture take --folder no\t", "notes"),
        new("fixture take --printing a\t", "alpha"),
        new("fixture take >out e\t", "Europe", NotNushell),
        new("fixture take > out e\t c\t", "Europe|Latin", NotNushell),
    ];

    public static readonly TabCase[] All =
    [
        .. Released,
        // Quotes and substitutions.
        new("fixture take -z=e\t", "Europe"),
        new("fixture take \"two words\" 日\t", "Spaced|Japanese"),
        new("fixture take '--file=note.\t", "note.txt"),
        new("fixture take --file='c \t", "c d.txt"),
        new("fixture take \"--file=notes/a\t", "notes/a b.txt"),
        new("fixture take --zone='two w\t", "Spaced"),
        new("fixture take --file=$HOME/note.\t", "note.txt", NotNushell),
        new("fixture take --file ~/note.\t", "note.txt"),
        new("fixture take --folder=~/no\t", "notes"),
        new("fixture take --file g:\t", "g:h", "bash zsh nushell"),
        new("fixture take --file=ü\t", "über"),
        new("fixture take --word ba\t", @"back\slash"),
        new("fixture take --word x\t", "x,y"),
        new("fixture take --word $(echo 'a b' | tr -d ' ') e\t", "Europe|ab", NotNushell),
        new("fixture take --word 'it''s so' e\t", "Europe|it's so", "powershell"),
        new("fixture take --word (echo 'a b') e\t", "Europe|a b", "nushell"),
        new("fixture take --word=(1 + 1) e\t", "Europe|2", "nushell"),
        new("fixture take --word $env.LANG e\t", "Europe|C.UTF-8", "nushell"),
        new("fixture take --word $\"a (1)\" e\t", "Europe|a 1", "nushell"),
        new("fixture take --word a\\ `two words` c\t", @"Spaced|Latin|a\", "nushell"),
        new("fixture take `two w\t", "Spaced", "nushell"),
        // No space follows what is unfinished, and no file is offered for what is no path.
        new("fixture take --word s\tmain", "src/main"),
        new("fixture take --word=k\t1", "key=1"),
        new("fixture take --word bo\t", "bo"),
        new("fixture take --folder bo\t", "bo"),
        // Lists.
        new("fixture take --zones eu:1,i\t", "Europe|Quoted"),
        new("fixture take --zones=eu:1,e\t", "Europe|Europe"),
        new("fixture take --files a.txt,bo\t", "a.txt|both.txt"),
        new("fixture take --files=a.txt,both.txt,a\t", "a.txt|both.txt|a.txt"),
        new("fixture take --files a.txt,c\t", "a.txt|c d.txt"),
        new("fixture take --files a.txt,e\t1\t", "a.txt|e f1"),
        new("fixture take --files a.txt,notes\ta\t", "a.txt|notes/a b.txt"),
        new("fixture take --files 'c d.txt,bo\t", "c d.txt|both.txt"),
        new("fixture take --files c\\ d.txt,bo\t", "c d.txt|both.txt", Unix),
        new("fixture take --files ~/a.txt,~/bo\t", "a.txt|both.txt"),
        // Redirections.
        new("fixture take 3>/dev/null e\t", "Europe", NotNushell),
        new("fixture take --zone >>out e\t", "Europe", NotNushell),
        new("fixture take <a.txt e\t", "Europe", Unix),
        new("fixture take eu:1>out c\t", "Europe|Latin", Unix),
        new("fixture take eu:1 <bo\t", "Europe", Unix),
        new("fixture take eu:1 < bo\t", "Europe", Unix),
        new("fixture take 1>&2 e\t", "Europe", "zsh fish"),
        new("fixture take &>/dev/stderr e\t", "Europe", "zsh fish"),
        new("fixture take 3>&1 e\t", "Europe", "powershell"),
        new("fixture take o> out e\t", "Europe", "nushell"),
        // The ways to name the program.
        new("short take e\t", "Europe"),
        new("taking e\t", "Europe", Unix + " nushell"),
        new("A=1 fixture take e\t", "Europe", Unix + " nushell"),
        new("echo a | fixture take e\t", "Europe"),
        new("true; and fixture take e\t", "Europe", "fish"),
        new("command fixture take e\t", "Europe", "zsh fish"),
        new("~/bin/fixture take e\t", "Europe", NotNushell),
        new("$HOME/bin/fixture take e\t", "Europe", Unix),
        new("& fixture take e\t", "Europe", "powershell"),
        new("& './bin/fixture' take e\t", "Europe", "powershell"),
        new(". fixture take e\t", "Europe", "powershell"),
        // What else is printed.
        new("fixture take --spawning a\t", "alpha"),
    ];
}
