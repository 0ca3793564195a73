using Argot.Running;

namespace Argot.CompilerServices;

// A handler's services, and the disposal of its object.
public static partial class Declared
{
    /// <summary>The service of a type that has a key. Argot knows no container, so the caller makes the call.</summary>
    /// <param name="given">The run.</param>
    /// <param name="key">The key. If it is null, the service has none.</param>
    /// <param name="isOptional">Whether it is null where there is none.</param>
    /// <param name="find">Asks the services for a key.</param>
    public static T? KeyedService<T>(
        ParseResult given,
        object? key,
        bool isOptional,
        Func<IServiceProvider, object, object?> find
    )
    {
        if (key is null)
        {
            return isOptional ? OptionalService<T>(given) : Service<T>(given);
        }

        if (given is RunContext { Services: { } services } && find(services, key) is T service)
        {
            return service;
        }

        return isOptional ? default : throw NoService(given, $"{typeof(T)} with the key '{key}'");
    }

    /// <summary>The service of a type, or null if there is none.</summary>
    public static T? OptionalService<T>(ParseResult given) =>
        (given as RunContext)?.Services?.GetService(typeof(T)) is T service ? service : default;

    /// <summary>The service of a type.</summary>
    public static T Service<T>(ParseResult given) =>
        OptionalService<T>(given) ?? throw NoService(given, typeof(T).ToString());

    /// <summary>Disposes a handler's object. A failure is reported after the handler's own.</summary>
    public static void CleanUp(RunContext given, IDisposable handler)
    {
        try
        {
            handler.Dispose();
        }
        catch (Exception failure) when (Failures.IsHandled(failure))
        {
            given.Shutdown.AddFailure(failure);
        }
    }

    /// <summary>Does what <see cref="CleanUp"/> does, for an object that is disposed asynchronously.</summary>
    public static Task CleanUpAsync(RunContext given, IAsyncDisposable handler) =>
        given.Shutdown.CleanUp(handler.DisposeAsync);

    private static DefinitionException NoService(ParseResult given, string service) =>
        new(
            $"Command '{given.Reached.Node.Invocation}'",
            $"it needs a service of the type {service}, and "
                + (
                    given is RunContext { Services: not null }
                        ? "none is registered"
                        : "the run has none yet; call UseServices or UseHost of Argot.Hosting. Inside their callbacks, "
                        + "get an object that holds one only inside a factory, as in AddScoped(_ => ...)"
                )
        );
}
