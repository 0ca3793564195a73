using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Argot;

/// <summary>Gives an app's handlers their services. Nothing is built for help, a mistake or completion.</summary>
public static class ServiceSettings
{
    /// <summary>
    /// Builds a container for each run that reaches a handler, and runs the handler in a scope of it.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="register">Registers the services. It may read the run's values, such as a global flag.</param>
    public static App UseServices(this App app, Action<IServiceCollection, RunContext> register) =>
        app.Use(
            async (context, next) =>
            {
                var services = new ServiceCollection();
                register(services.AddSingleton(context), context);
                await using var provider = services.BuildServiceProvider();
                return await RunInScope(provider, context, next).ConfigureAwait(false);
            }
        );

    /// <summary>
    /// Builds a container for each run that reaches a handler, and runs the handler in a scope of it.
    /// </summary>
    public static App UseServices(this App app, Action<IServiceCollection> register) =>
        app.UseServices((services, _) => register(services));

    /// <summary>Runs each handler in a new scope of a container that you own.</summary>
    public static App UseServices(this App app, IServiceProvider services) =>
        app.Use((context, next) => RunInScope(services, context, next));

    /// <summary>
    /// Starts the Generic Host, with its logging, configuration and hosted services, runs the handler in a scope of it,
    /// and stops it. A signal, or a service that stops the application, cancels the handler's token.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="configure">Sets the host up. It may read the run's values, such as a global flag.</param>
    public static App UseHost(this App app, Action<HostApplicationBuilder, RunContext> configure) =>
        app.Use(
            async (context, next) =>
            {
                // A tool is run from any folder. Its settings lie beside it, and watching the user's whole tree would
                // be slow.
                var builder = Host.CreateApplicationBuilder(
                    new HostApplicationBuilderSettings
                    {
                        ContentRootPath = AppContext.BaseDirectory,
                        Args = ["--hostBuilder:reloadConfigOnChange=false"],
                    }
                );
                builder.Services.AddSingleton(context).AddSingleton<IHostLifetime, QuietLifetime>();
                configure(builder, context);
                var host = builder.Build();
                await using var disposal = (IAsyncDisposable)host;
                using var link = host
                    .Services.GetRequiredService<IHostApplicationLifetime>()
                    .ApplicationStopping.Register(context.Cancel);
                await host.StartAsync(context.Cancellation).ConfigureAwait(false);
                try
                {
                    return await RunInScope(host.Services, context, next).ConfigureAwait(false);
                }
                finally
                {
                    await link.DisposeAsync().ConfigureAwait(false);
                    await host.StopAsync(CancellationToken.None).ConfigureAwait(false);
                }
            }
        );

    /// <summary>Starts the Generic Host, runs the handler in a scope of it, and stops it.</summary>
    public static App UseHost(this App app, Action<HostApplicationBuilder> configure) =>
        app.UseHost((builder, _) => configure(builder));

    private static async Task<int> RunInScope(IServiceProvider provider, RunContext context, Func<Task<int>> next)
    {
        await using var scope = provider.CreateAsyncScope();
        context.Services = scope.ServiceProvider;
        return await next().ConfigureAwait(false);
    }

    /// <summary>Leaves signals and exit codes to Argot, and prints no banner.</summary>
    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
