using System.Diagnostics;
using System.Text.Json;
using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace Argot.EndToEnd;

/// <summary>A server, and the C# SDK's client of it.</summary>
internal sealed class Served(Process server, McpClient client) : IAsyncDisposable
{
    /// <summary>What each request of the newest revision carries.</summary>
    public const string Meta =
        "'_meta':{'io.modelcontextprotocol/protocolVersion':'2026-07-28',"
        + "'io.modelcontextprotocol/clientInfo':{'name':'test','version':'1'},"
        + "'io.modelcontextprotocol/clientCapabilities':{}}";

    public Process Server => server;

    public McpClient Client => client;

    public static Task<Served> Start(string line = "mcp", params string[] variables) =>
        Connect(Programs.Start(Programs.Toolbox, Programs.Words(line), null, variables));

    public static async Task<Served> Connect(Process server)
    {
        var transport = new StreamClientTransport(server.StandardInput.BaseStream, server.StandardOutput.BaseStream);
        var options = new McpClientOptions
        {
            InitializationTimeout = Programs.Patience,
            DiscoverProbeTimeout = Programs.Patience,
            ProtocolVersion = "2026-07-28",
        };
        return new(server, await McpClient.CreateAsync(transport, options));
    }

    /// <summary>Calls a tool with JSON in single quotes. Gives "ok" or "error", and each block of the result.</summary>
    public async Task<string> Call(string tool, string arguments = "{}")
    {
        var values = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(arguments.Replace('\'', '"'));
        var call = client.CallToolAsync(new CallToolRequestParams { Name = tool, Arguments = values });
        var result = await call.AsTask().WaitAsync(Programs.Patience);
        var texts = result.Content.Cast<TextContentBlock>().Select(block => block.Text.ReplaceLineEndings("\n"));
        return string.Join(" / ", texts.Prepend(result.IsError == true ? "error" : "ok"));
    }

    public async Task<Tool> Tool(string name) =>
        (await client.ListToolsAsync()).Single(tool => tool.Name == name).ProtocolTool;

    public async Task<string> Schema(string tool) =>
        (await Tool(tool)).InputSchema.GetRawText().Replace("\\u0027", "`").Replace('"', '\'');

    public async ValueTask DisposeAsync()
    {
        server.StandardInput.BaseStream.Close();
        await server.WaitForExitAsync().WaitAsync(Programs.Patience);
        await client.DisposeAsync();
        server.Dispose();
    }
}

/// <summary>One server for all the tests of a class.</summary>
public sealed class SharedServer : IAsyncLifetime
{
    internal Served Served { get; private set; } = null!;

    public async Task InitializeAsync() =>
        Served = await Served.Start("mcp", "TOKEN=s3 \"cret\"/é", "FORCE_COLOR=1", "COLUMNS=30");

    public async Task DisposeAsync() => await Served.DisposeAsync();
}
