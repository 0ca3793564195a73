using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Argot;

/// <summary>
/// All that an app has said about its services. Its calls add up to one container for each run, and the first of them
/// puts that among the middleware.
/// </summary>
internal sealed class ServicePlan(App app)
{
    private static readonly ConditionalWeakTable<App, ServicePlan> Plans = [];

    // Each is handed the host's builder, or null if there is no host.
    private readonly List<Action<IServiceCollection, HostApplicationBuilder?, RunContext>> steps = [];
    private IServiceProvider? own;

    // A delegate, so that a trimmed program with no host does not carry one.
    private Middleware? host;

    public static ServicePlan Of(App app)
    {
        // A later call adds a step that does nothing, so that an app which is already in use refuses it too.
        var plan = Plans.TryGetValue(app, out var earlier) ? earlier : new ServicePlan(app);
        app.Use(earlier is null ? plan.Run : (_, next) => next());
        Plans.TryAdd(app, plan);
        return plan;
    }

    public App Register(Action<IServiceCollection, RunContext> register) =>
        Add((services, _, context) => register(services, context));

    public App ConfigureHost(Action<HostApplicationBuilder, RunContext> configure)
    {
        host = RunInHost;
        return Add((_, builder, context) => configure(builder!, context));
    }

    public App Adopt(IServiceProvider provider)
    {
        own = own is null && steps.Count == 0 ? provider : throw TwoContainers();
        return app;
    }

    private static async Task<int> RunInScope(IServiceProvider provider, RunContext context, Func<Task<int>> next)
    {
        await using var scope = provider.CreateAsyncScope();
        context.Services = scope.ServiceProvider;
        return await next().ConfigureAwait(false);
    }

    private App Add(Action<IServiceCollection, HostApplicationBuilder?, RunContext> step)
    {
        steps.Add(own is null ? step : throw TwoContainers());
        return app;
    }

    private InvalidOperationException TwoContainers() =>
        new($"App '{app.Name}': a container that you own takes no other services; register them all in it.");

    private Task<int> Run(RunContext context, Func<Task<int>> next) =>
        own is not null ? RunInScope(own, context, next) : host?.Invoke(context, next) ?? RunInContainer(context, next);

    private async Task<int> RunInContainer(RunContext context, Func<Task<int>> next)
    {
        var services = new ServiceCollection().AddSingleton(context);
        steps.ForEach(step => step(services, null, context));
        await using var provider = services.BuildServiceProvider();
        return await RunInScope(provider, context, next).ConfigureAwait(false);
    }

    private async Task<int> RunInHost(RunContext context, Func<Task<int>> next)
    {
        // A tool is run from any folder. Its settings lie beside it, and watching the user's whole tree would be slow.
        var builder = Host.CreateApplicationBuilder(
            new HostApplicationBuilderSettings
            {
                ContentRootPath = AppContext.BaseDirectory,
                Args = ["--hostBuilder:reloadConfigOnChange=false"],
            }
        );
        builder.Services.AddSingleton(context).AddSingleton<IHostLifetime, QuietLifetime>();
        steps.ForEach(step => step(builder.Services, builder, context));
        var built = builder.Build();
        await using var disposal = (IAsyncDisposable)built;
        using var link = built
            .Services.GetRequiredService<IHostApplicationLifetime>()
            .ApplicationStopping.Register(context.Cancel);
        await built.StartAsync(context.Cancellation).ConfigureAwait(false);
        try
        {
            return await RunInScope(built.Services, context, next).ConfigureAwait(false);
        }
        finally
        {
            await link.DisposeAsync().ConfigureAwait(false);
            await built.StopAsync(CancellationToken.None).ConfigureAwait(false);
        }
    }

    /// <summary>Leaves signals and exit codes to Argot, and prints no banner.</summary>
    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
