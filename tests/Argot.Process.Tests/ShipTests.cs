using System.Text.Json.Nodes;

namespace Argot.EndToEnd;

public class ShipTests : IDisposable
{
    private readonly Scratch folder = new();

    public ShipTests() => folder.Write("app.zip", "bytes");

    protected virtual Platform On => Platform.Here;

    public void Dispose()
    {
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [SkippableFact]
    public void The_definition_and_its_examples_are_valid()
    {
        var app = Cli.For<Shipping.Ship>();
        app.Verify();
        Assert.Equal("exit 0\n1.2.0\n", app.Test("--version").ToString());
    }

    [SkippableFact]
    public void Releases_are_published_listed_and_refused()
    {
        Assert.Equal("exit 0\npublished 1.0.0\n", Ship("release publish app.zip --exact 1.0.0").ToString());
        Assert.Equal(
            "exit 0\npublished 1.1.0\nSubject: 1.1.0 is out\n",
            Ship("pub --announce mail app.zip -b minor").ToString()
        );
        Assert.Equal(
            "exit 0\npublished 1.1.1\n@here 1.1.1 is out\n",
            Ship("pub --announce app.zip -b patch").ToString()
        );
        Assert.Equal(
            "exit 3\nerror: 1.0.0 is already published; choose another version\n",
            Ship("pub app.zip --exact 1.0.0").ToString()
        );
        Assert.Equal(4, Ship("pub app.zip -b major --token other").ExitCode);
        Assert.Matches(@"\Aexit 0\n1\.1\.1: app\.zip\ntook \d+ ms\n\z", Ship("-v st --latest --timing").ToString());
        Assert.Equal("bytes", File.ReadAllText(folder["feed/1.1.0/app.zip"]));
    }

    [SkippableFact]
    public void Explain_shows_every_source_and_publishes_nothing()
    {
        folder.Write("ship.json", """{ "feed": "shared", "release": { "publish": { "retries": 9 } } }""");
        folder.Write("mine.ini", "retries = 5");
        folder.Write("args.rsp", "app.zip\r\n--bump major # always\r\n");
        var rows = Ship("pub @args.rsp --config mine.ini --explain").Output;
        Assert.All(
            [
                @"--feed +shared +feed in .*ship\.json",
                "--retries +5 +retries in mine.ini",
                "--bump +major +args.rsp:2",
                @"--token +\*\*\* +SHIP_TOKEN",
                "--verbose +0 +default",
            ],
            row => Assert.Matches(row, rows)
        );
        Assert.False(Directory.Exists(folder["shared"]));
    }

    [SkippableFact]
    public void The_project_s_file_is_found_above_and_the_user_s_is_looked_for_in_the_platform_s_folder()
    {
        folder.Write(".ship.toml", "feed = 'above'");
        var below = Directory.CreateDirectory(folder["a/b"]).FullName;
        var rows = On.Run("Ship", "status --explain", below, "XDG_CONFIG_HOME=");
        Assert.Matches(@"--feed +above +feed in .*\.ship\.toml", rows.Output);
        var isWindows = On is Wine || OperatingSystem.IsWindows();
        Assert.Contains(isWindows ? @"\AppData\Roaming\ship\config.toml" : "/.config/ship/config.toml", rows.Output);
    }

    [SkippableFact]
    public void A_broken_configuration_file_is_a_mistake_and_does_not_block_help_or_completion()
    {
        folder.Write("ship.json", "{ nope");
        Assert.Matches(
            @"\Aexit 2\nerror: cannot read '.*ship\.json'\n  it is not valid JSON at line 1",
            Ship("status").ToString()
        );
        Assert.Equal((0, 0), (Ship("status --help").ExitCode, Ship("completions zsh").ExitCode));
    }

    [SkippableFact]
    public void The_manual_is_exported()
    {
        Assert.Contains("## ship release publish\n", Ship("docs markdown").Output);
        Assert.Equal(
            "publish",
            (string?)JsonNode.Parse(Ship("docs opencli").Output)!["commands"]![0]!["commands"]![1]!["name"]
        );
    }

    [SkippableFact]
    public void Man_pages_are_clean_under_mandoc()
    {
        Programs.Need("mandoc");
        string[] pages =
        [
            folder.Write("ship.1", Ship("docs man").Output),
            Repository.Path("tests", "Argot.Tests", "Screens", "man.txt"),
        ];
        Assert.Equal("exit 0\n", Programs.Run("mandoc", ["-T", "lint", .. pages]).ToString());
    }

    private Ended Ship(string line) =>
        On.Run("Ship", line, folder.Root, "SHIP_TOKEN=hunter2");
}
