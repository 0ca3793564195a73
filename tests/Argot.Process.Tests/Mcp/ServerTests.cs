using System.Text.Json.Nodes;
using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace Argot.EndToEnd;

public sealed class ServerTests : IDisposable
{
    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--region us mcp")]
    [InlineData("mcp --region us")]
    public async Task A_global_flag_on_the_servers_line_holds_for_every_call(string line)
    {
        await using var served = await Served.Start(line);
        Assert.DoesNotContain("region", await served.Schema("say_back"));
        Assert.Equal("ok / a|||False|us", await served.Call("say_back", "{'text':'a'}"));
        Assert.Contains("unknown property 'region'", await served.Call("say_back", "{'text':'a','region':'eu'}"));
    }

    [Fact]
    public async Task What_a_variable_supplies_is_not_required_and_a_call_beats_it()
    {
        await using var served = await Served.Start("mcp", "OWNER=ada");
        Assert.DoesNotContain("required", await served.Schema("service"));
        Assert.Equal("ok / wrapped served ada", await served.Call("service"));
        Assert.Equal("ok / wrapped served bo", await served.Call("service", "{'owner':'bo'}"));
        Assert.Contains("must be started with TOKEN", await served.Call("leak"));
        Assert.Equal(
            "warning: calls of 'leak' will fail until the server is started with TOKEN",
            await served.Server.StandardError.ReadLineAsync()
        );
    }

    [Fact]
    public async Task Configuration_supplies_values_and_secrets_also_after_it_has_changed()
    {
        var file = folder.Write("c.json", """{ "owner": "ada", "token": "first-token" }""");
        await using var served = await Served.Start($"mcp --config '{file}'");
        Assert.DoesNotContain("required", await served.Schema("service"));
        Assert.StartsWith("ok / ***|", await served.Call("say_back", "{'text':'first-token'}"));
        folder.Write("c.json", """{ "token": "second-token", "login": "open-sesame" }""");
        Assert.Equal("ok / *** *** / Standard error:\n*** \"***\" ", await served.Call("leak"));
    }

    [Fact]
    public async Task The_root_of_a_program_without_handlers_can_be_a_tool()
    {
        await using var served = await Served.Start("mcp", "SHAPE=script");
        Assert.Equal("ok / mcp ***", await served.Call("script", "{'name':'mcp'}"));
    }

    [Fact]
    public async Task A_default_command_is_one_tool_and_an_extension_marks_none_of_Argots_own()
    {
        await using var served = await Served.Start("mcp", "SHAPE=default");
        Assert.Equal("list", Assert.Single(await served.Client.ListToolsAsync()).Name);
        Assert.Equal("ok / list", await served.Call("list"));
    }

    [Fact]
    public async Task A_server_without_tools_says_so()
    {
        await using var served = await Served.Start("mcp", "SHAPE=unmarked");
        Assert.Empty(await served.Client.ListToolsAsync());
        Assert.Contains("no tools to serve", await served.Server.StandardError.ReadLineAsync());
    }

    [Fact]
    public async Task A_child_that_never_takes_its_call_is_no_success()
    {
        await using var served = await Served.Start("mcp", "SHAPE=leaving");
        Assert.Equal("error / The program ended before it ran the command.", await served.Call("read"));
    }

    [Fact]
    public async Task The_SDKs_own_transport_serves_a_program_that_dotnet_starts()
    {
        var assembly = Path.Combine(Path.GetDirectoryName(Programs.Toolbox)!, "toolbox.dll");
        await using var client = await McpClient.CreateAsync(
            new StdioClientTransport(
                new()
                {
                    Command = "dotnet",
                    Arguments = ["--roll-forward", "Major", assembly, "mcp"],
                    ShutdownTimeout = TimeSpan.FromSeconds(1),
                }
            )
        );
        var result = await client.CallToolAsync("read");
        Assert.Equal("[]", Assert.IsType<TextContentBlock>(Assert.Single(result.Content)).Text);
    }

    [Fact]
    public void An_ordinary_run_does_not_load_the_SDK()
    {
        var loaded = Programs.Run(Programs.Toolbox, ["loaded"]).Output;
        Assert.Contains("Argot.Mcp", loaded);
        Assert.DoesNotMatch("ModelContextProtocol|System.Text.Json|System.IO.Pipes", loaded);
    }

    [Fact]
    public void The_variable_of_a_call_is_refused_where_no_server_set_it() =>
        Assert.Equal(
            new(1, "", "error: ARGOT_MCP_CALL is set, but leads to no MCP server; unset it\n"),
            Programs.Run(Programs.Toolbox, ["read"], null, "ARGOT_MCP_CALL=yes")
        );

    [Fact]
    public void Each_line_that_came_before_the_end_of_input_is_answered()
    {
        var deep = new string('[', 200) + new string(']', 200);
        var server = Programs.Start(Programs.Toolbox, ["mcp"]);
        server.StandardInput.Write(
            $$$$"""
            not json

            {"jsonrpc":"2.0","method":"ping","params":{"id":9,"a":"\"}","b":{{{{deep}}}}},"id":"deep"}
            {"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"say_back","arguments":{"text":"\ud800"}}}
            {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"read"}}
            {"jsonrpc":"2.0","id":3,"method":"tools/call"}
            {"jsonrpc":"2.0","id":4,"method":"tools/call","params":{"name":"read","arguments":[]}}
            {"jsonrpc":"2.0","id":5,"method":"nothing"}
            """
        );
        server.StandardInput.Close();
        var ended = Programs.Finish(server);
        var answers = ended.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!);
        Assert.Equal(" 1 2 3 4 5 deep", string.Join(' ', answers.Select(answer => $"{answer["id"]}").Order()));
        Assert.DoesNotContain("-32603", ended.Output);
        Assert.Equal(0, ended.ExitCode);
    }

    [SkippableFact]
    public void The_TypeScript_client_uses_the_sample_and_the_older_revision()
    {
        Programs.Need("node");
        var client = Repository.Path("tests/Argot.Process.Tests/Mcp/TypeScript");
        Skip.If(
            !Directory.Exists(Path.Combine(client, "node_modules")) && Environment.GetEnvironmentVariable("CI") is null,
            $"This test needs 'npm install' in {client}."
        );
        Assert.Equal(
            """
            exit 0
            notes 1.0.0: add find show
            ok: Added milk.
            ok: milk: --help #a,b
            error: error: unknown property 'dir'; expected 'words' or 'limit'
            error: Standard error: error: there is no note 'tea' The command failed with exit code 1.
            -32602 -32600
            ok: --help #a,b
            toolbox 1.2.3: 12 schemas compile
            cancelled, and cleaned up

            """.ReplaceLineEndings("\n"),
            Programs.Run("node", ["client.mjs", Programs.Sample("Notes"), Programs.Toolbox, folder.Root], client)
                .ToString()
        );
    }
}
