namespace Argot.EndToEnd;

[Collection(nameof(Wine))]
public class WindowsServerTests(Wine wine)
{
    [SkippableFact]
    public async Task Calls_keep_their_text_and_secrets_and_stop_with_the_server()
    {
        using var folder = new Scratch();
        var served = await Served.Connect(wine.Start("toolbox", "mcp", null, "TOKEN=sésame"));
        await using (served)
        {
            Assert.Equal("ok / --help é😀|||False|eu", await served.Call("say_back", "{'text':'--help é😀'}"));
            Assert.StartsWith("ok / *** ", await served.Call("leak"));
            Assert.Equal("ok / []", await served.Call("read"));
            Assert.EndsWith("exit code 7.", await served.Call("end", "{'how':'exit'}"));

            _ = served.Call("wait", $"{{'folder':'Z:{folder.Root}','listens':true,'obeys':true}}");
            await ProcessTests.Until(() => Directory.GetFiles(folder.Root).Length > 0);
        }

        Assert.True(File.Exists(folder["cleaned"]));
    }
}
