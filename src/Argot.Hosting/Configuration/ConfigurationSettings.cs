using Argot.Configuration;
using Argot.Parsing;
using Microsoft.Extensions.Configuration;

namespace Argot;

/// <summary>
/// Makes configuration a source of values, below the line and the environment and above the defaults. A key is a flag's
/// name, at the top or in the section of a command, as in <c>release:publish:retries</c>.
/// </summary>
public static class ConfigurationSettings
{
    // Programs that are compiled against the first release pass this text, which is no longer true.
    private const string UsualDescription = "Read values from this JSON or INI file.";

    /// <summary>
    /// Adds a global flag that names a TOML, JSON or INI file. Its values beat those of the project's and the user's
    /// file, and those of <c>UseConfiguration</c> if it is added first.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="names">The flag's names.</param>
    /// <param name="description">What help says about it, if not the phrase of the app's wording.</param>
    public static App UseConfigFile(this App app, string names = "config", string description = UsualDescription)
    {
        var plain = Flag.Of(names, Types.File).Optional().Definition;
        var flag = new Flag<FileInfo?>(
            plain with
            {
                Description = description == UsualDescription ? null : description,
                BuiltInDescription = wording => wording.ConfigFlag,
            }
        );
        return ConfigPlaces.Add(app.Global(flag), new NamedFile(flag));
    }

    /// <summary>
    /// Reads <c>config.toml</c>, <c>.json</c> or <c>.ini</c> in the folder with the app's name under
    /// <c>XDG_CONFIG_HOME</c> or <c>~/.config</c>, or on Windows under <c>%APPDATA%</c>.
    /// </summary>
    public static App UseUserConfig(this App app) => ConfigPlaces.Add(app, new UserFile());

    /// <summary>
    /// Reads the nearest <c>.NAME.toml</c>, <c>.json</c> or <c>.ini</c>, from the current folder upward. It beats the
    /// user's file, never sets a secret, and is skipped if another user owns it.
    /// </summary>
    public static App UseProjectConfig(this App app) => ConfigPlaces.Add(app, new ProjectFile());

    /// <summary>
    /// Keeps the project's file from setting a flag, or those of a group. That file comes with any folder that a
    /// user enters, so use this for a flag that names a program to run or a server to trust.
    /// </summary>
    public static TInput NoProjectConfig<TInput>(this TInput input)
        where TInput : Input => (TInput)input.WithFeature(new ProjectFile.Bar());

    /// <summary>Adds a format for the user's file, the project's and that of <c>--config</c>.</summary>
    /// <param name="app">The app.</param>
    /// <param name="extensions">How the names of its files end, such as <c>"yaml yml"</c>.</param>
    /// <param name="parse">
    /// Turns the text into dictionaries, lists and plain values, or into a <c>JsonNode</c>. If it throws, the
    /// exception's message is the mistake's.
    /// </param>
    public static App UseConfigFormat(this App app, string extensions, Func<string, object?> parse)
    {
        ConfigPlaces.Open(app).Formats.Add(extensions, parse);
        return app;
    }

    /// <summary>A JSON Schema of the app's configuration files, with which editors complete and check them.</summary>
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public static string ToConfigSchema(this App app) => ConfigSchema.Write(app.ToDescription());

    /// <summary>
    /// Reads values from configuration that is built only when a command is about to run, so a broken file cannot block
    /// help.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="configure">
    /// Adds the providers, such as JSON files and user secrets. A later one beats an earlier.
    /// </param>
    public static App UseConfiguration(this App app, Action<IConfigurationBuilder> configure) =>
        app.UseKeys(context =>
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
        app.UseKeys(context => ProviderConfig.Read(context, configuration, section: null));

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
        return app.UseKeys(context => ProviderConfig.Read(context, configuration, section));
    }

    internal static App UseKeys(this App app, Action<SourceContext> read)
    {
        ExtraSources.Open(app.Definition).ReadsConfiguration = true;
        return app.UseSource(read);
    }
}
