using Argot.Configuration;
using Microsoft.Extensions.Configuration;

namespace Argot;

/// <summary>
/// Makes configuration a source of values, below the line and the environment and above the defaults. A key is a flag's
/// name, at the top or in the section of a command, as in <c>release:publish:retries</c>.
/// </summary>
public static class ConfigurationSettings
{
    /// <summary>
    /// Adds a global flag that names a JSON or INI file. Its values beat those of <c>UseConfiguration</c> if it is
    /// added first.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="names">The flag's names.</param>
    /// <param name="description">What help says about it.</param>
    public static App UseConfigFile(
        this App app,
        string names = "config",
        string description = "Read values from this JSON or INI file."
    )
    {
        var flag = Flag.Of(names, Types.File).Optional().Describe(description).Prompt(PromptWhen.Never);
        flag = new(flag.Definition with { BuiltInDescription = _ => description });
        return app.Global(flag)
            .UseSource(context =>
            {
                if (context.Given.Has(flag))
                {
                    ConfigFile.Read(context, context.Given.Get(flag)!.ToString());
                }
            });
    }

    /// <summary>
    /// Reads values from configuration that is built only when a command is about to run, so a broken file cannot block
    /// help.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="configure">
    /// Adds the providers, such as JSON files and user secrets. A later one beats an earlier.
    /// </param>
    public static App UseConfiguration(this App app, Action<IConfigurationBuilder> configure) =>
        app.UseSource(context =>
        {
            var builder = new ConfigurationBuilder();
            configure(builder);
            ProviderConfig.Read(context, builder);
        });

    /// <summary>
    /// Reads values from configuration that you have built. A section that you pass has already mixed the lists of its
    /// providers; pass its name beside the whole configuration to keep them apart.
    /// </summary>
    public static App UseConfiguration(this App app, IConfiguration configuration) =>
        app.UseSource(context => ProviderConfig.Read(context, configuration, section: null));

    /// <summary>
    /// Reads values from one section of configuration that you have built. Each list or map comes whole from one
    /// provider.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="configuration">The whole configuration, not a section of it.</param>
    /// <param name="section">The section's path, such as <c>Tools:Ship</c>.</param>
    public static App UseConfiguration(this App app, IConfiguration configuration, string section)
    {
        ArgumentException.ThrowIfNullOrEmpty(section);
        return app.UseSource(context => ProviderConfig.Read(context, configuration, section));
    }
}
