using System.Text;
using System.Text.Json.Nodes;

namespace Argot.Tests;

/// <summary>TOML, and the formats that an author adds.</summary>
public sealed class ConfigFormatTests : IDisposable
{
    private const string Toml = """"
        # Für alle.
        name = "Zoë 😀" # and a comment
        price = 1_000.50
        tag = [
          'C:\dir',
          """
        two
        lines""",
        ]
        access = ["read", "write"]
        db.auth = { user = "true", "a.b" = true }

        [release.publish]
        max_retries = 0x10
        at = 2031-04-03 14:30:00+01:00

        [other]
        name = "not this"

        [release.publish.label]
        "a:b" = 1.10
        """";

    private const string Expected =
        "name=Zoë 😀 price=1000.50 tag=C:\\dir|two\nlines access=ReadWrite db=auth.user=true, auth.a.b=true "
        + "max-retries=16 at=13:30 label=[a:b, 1.10]";

    private static readonly Flag<string?> Name = Flag.Of("name", Types.Text).Optional();
    private static readonly Flag<decimal?> Price = Flag.Of("price", Types.Decimal).Optional();
    private static readonly Flag<string[]> Tags = Flag.List("tag", Types.Text);
    private static readonly Flag<FileAccess?> Access = Flag.Of("access", Types.Flags<FileAccess>()).Optional();
    private static readonly Flag<NestedMap> Db = Flag.Map("db");
    private static readonly Flag<int?> Retries = Flag.Of("max-retries", Types.Int).Optional();
    private static readonly Flag<DateTime?> At = Flag.Of("at", Types.DateTime).Optional();
    private static readonly Flag<Dictionary<string, string>> Labels = Flag.Map("label", Types.Text);

    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-16", false, "\n")]
    public void Toml_reads_the_same_however_it_was_saved(string encodingName, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var bytes = encoding.GetBytes((hasMark ? "\ufeff" : "") + Toml.ReplaceLineEndings(lineEnd));
        var run = Ship().Test(["release", "publish", "--config", folder.Write("a.TOML", bytes)]);
        Assert.Equal(("", Expected), (run.Error, Values(run.Given)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("# nothing yet")]
    [InlineData("[release]\n[[jobs]]\nname = 1\n[[jobs]]\nname = 2")]
    public void Toml_may_set_nothing(string text) => Assert.Equal("", Run("a.toml", text).Error);

    [Theory]
    [InlineData("name = hunter2", "not valid TOML at line 1;")]
    [InlineData("\n\nname = \"hunter2", "not valid TOML at line 3;")]
    [InlineData("price = 1\nname = \"C:\\Users\\hunter2\"", "not valid TOML at line 2;")]
    [InlineData("price = 1\n[release\nname = 'hunter2'", "not valid TOML at line 2;")]
    [InlineData("price = 1\nname", "not valid TOML at line 2;")]
    [InlineData("price = 1\nname =", "not valid TOML at line 2;")]
    [InlineData("price = 1\ntag = ['hunter2'", "not valid TOML at line 2;")]
    [InlineData("price = 1 name = 'hunter2'", "not valid TOML at line 1;")]
    [InlineData("price = 1,5", "not valid TOML at line 1;")]
    [InlineData("{ \"name\": \"hunter2\" }", "not valid TOML at line 1;")]
    [InlineData("name = 'hunter2'\nname = 'b'", "line 2: the key 'name' sets it too")]
    [InlineData("name = 'hunter2'\nname.b = 1", "line 2: the key 'name.b' sets it too")]
    [InlineData("release = 1\n\n[release.publish]", "line 3: the key 'release.publish' sets it too")]
    [InlineData("[release]\nname = 'hunter2 😀😀'\n[release]", "line 3: the key 'release' sets it too")]
    [InlineData("label = { a = 'hunter2' }\n[label]\nb = 2", "line 2: the key 'label' sets it too")]
    [InlineData("\nname = '''hunter2\n\nprice = 1\n", "not valid TOML at line 2;")]
    [InlineData("\nname = \"\"\"hunter2\n\nprice = 1\n", "not valid TOML at line 2;")]
    [InlineData("\nat = 2031-02-30T10:00:00.123456789Z", "not valid TOML at line 2;")]
    [InlineData("at = 2031-02-03T10:00:00.123456789Z\nname = hunter2", "not valid TOML at line 2;")]
    [InlineData("tag = ['a']\ntag = ['b']", "line 2: the key 'tag' sets it too")]
    [InlineData("[[tag]]\na = 1", "expected a list of plain values")]
    [InlineData("price = inf", "invalid value 'inf' for '--price'")]
    public void Broken_toml_is_a_mistake_with_its_line_that_never_quotes_the_file(string text, string message)
    {
        var run = Run("a.toml", text);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("hunter2", run.Error);
    }

    [Theory]
    [InlineData("a = ", "[")]
    [InlineData("b = c\na = ", "[")]
    [InlineData("a = ", "{a=")]
    [InlineData("", "a.")]
    [InlineData("[", "a.")]
    public void Toml_that_nests_without_end_is_refused(string start, string level)
    {
        var text = start + string.Concat(Enumerable.Repeat(level, 200_000)) + "a = 1";
        Assert.Contains("cannot read", Run("a.toml", text).Error);
    }

    [Fact]
    public void Long_toml_needs_memory_in_a_modest_ratio_to_its_size()
    {
        var path = folder.Write("a.toml", $"name = 'a'\nother = [{string.Concat(Enumerable.Repeat("1,", 600_000))}]");
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal("name=a", Values(Ship().Parse(["release", "publish", "--config", path])));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 150 * new FileInfo(path).Length);
    }

    [Fact]
    public void Toml_has_the_limit_of_size_and_the_warning_about_a_slip()
    {
        Assert.Contains("larger than 16 MiB", Run("a.toml", new string('#', (16 << 20) + 1)).Error);
        var run = Run("a.toml", "\n[release]\nmax_retry = 1");
        Assert.Contains("a.toml:3)\n  did you mean 'release.max-retries'?", run.Error);
    }

    [Theory]
    [InlineData("at = 2031-04-03T14:30:00.123456789Z", "at=14:30")]
    [InlineData("price = 18_446_744_073_709_551_615", "price=18446744073709551615")]
    [InlineData("tag = ['😀', 07:32:00.123456789, 07:32:00.12345678]", "tag=😀|07:32:00.123456789|07:32:00.12345678")]
    public void Toml_keeps_every_digit(string text, string values) =>
        Assert.Equal(values, Values(Run("a.toml", text).Given));

    [Theory]
    [InlineData("a.toml", "[[release.publish]]\nname = 'a'", "did you mean '[release.publish]'?")]
    [InlineData("a.toml", "['release.publish']\nname = 'a'", "unknown key '\"release.publish\"'")]
    [InlineData("a.toml", "[release.publish]\nprice = 'a'", "(from release.publish.price in ")]
    [InlineData("a.yaml", "release:\n- name: a", "expected keys with their values")]
    public void A_key_that_is_not_read_is_named_as_its_format_writes_it(string file, string text, string message) =>
        Assert.Contains(message, Run(file, text).Error);

    [Theory]
    [InlineData("a.yml", "name: a\ntag: [b, 1]\nrelease:\n  maxRetries: 4\nprice:", "name=a tag=b|1 max-retries=4")]
    [InlineData("a.yaml", "# nothing", "")]
    [InlineData("a.yaml", "x: &x { name: a, price: 1 }\nrelease:\n  <<: *x\n  price: 2", "name=a price=2")]
    [InlineData("a.yaml", "<<: [{ name: a }, { name: b, price: 1 }]", "name=a price=1")]
    [InlineData("a.jsonc", """{ "db": { "a": true, "b": "c" }, "price": 1.50 }""", "price=1.50 db=a=true, b=c")]
    public void An_author_s_format_gives_values(string file, string text, string values) =>
        Assert.Equal(values, Values(Run(file, text).Given));

    [Theory]
    [InlineData("a.yaml", "- a", "expected keys with their values")]
    [InlineData("a.yaml", "a: 1\nb: [", "line 3: ")]
    [InlineData("a.yaml", "a: &a\n  b: *a", "a key can have at most 64 parts")]
    [InlineData("a.xml", "<a/>", "only .toml, .json, .ini, .yaml, .yml or .jsonc files can be read")]
    public void What_an_author_s_format_cannot_give_is_a_mistake(string file, string text, string message) =>
        Assert.Contains(message, Run(file, text).Error);

    [Fact]
    public void Anchors_that_stand_for_billions_of_values_are_refused()
    {
        var levels = Enumerable.Range(1, 40).Select(level => $"k{level}: &k{level} [*k{level - 1}, *k{level - 1}]");
        Assert.Contains("larger than", Run("a.yaml", string.Join('\n', levels.Prepend("k0: &k0 [a]"))).Error);
    }

    [Theory, InlineData(""), InlineData("json"), InlineData("*.yaml"), InlineData("x X")]
    public void An_extension_must_be_a_new_one(string extensions) =>
        Assert.Throws<DefinitionException>(() => Cli.Create("a").UseConfigFormat(extensions, text => text));

    private static App Ship() =>
        Cli.Create("ship")
            .UseConfigFile()
            .UseConfigFormat("yaml .yml", Yaml)
            .UseConfigFormat("jsonc", text => JsonNode.Parse(text))
            .Command("release publish", null, one => one.With(Name, Price, Tags, Access, Db, Retries, At, Labels));

    private static object? Yaml(string text)
    {
        try
        {
            return new YamlDotNet.Serialization.Deserializer().Deserialize(text);
        }
        catch (YamlDotNet.Core.YamlException broken)
        {
            throw new FormatException($"line {broken.Start.Line}: {broken.Message}");
        }
    }

    private static string Values(ParseResult given)
    {
        (Input Flag, object? Value)[] values =
        [
            (Name, given.Get(Name)),
            (Price, given.Get(Price)?.ToString(System.Globalization.CultureInfo.InvariantCulture)),
            (Tags, string.Join('|', given.Get(Tags))),
            (Access, given.Get(Access)),
            (Db, given.Get(Db)),
            (Retries, given.Get(Retries)),
            (At, $"{given.Get(At)?.Hour}:{given.Get(At)?.Minute}"),
            (Labels, string.Join('|', given.Get(Labels))),
        ];
        return string.Join(' ', values.Where(one => given.Has(one.Flag)).Select(one => $"{one.Flag.Name}={one.Value}"));
    }

    private RunResult Run(string file, string text) =>
        Ship().Test(["release", "publish", "--config", folder.Write(file, text)], new() { IsRedirected = true });
}
