using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace Argot;

/// <summary>
/// Finds each unset flag in configuration. A value comes whole from one provider, so lists of two files are never
/// mixed.
/// </summary>
internal static class ConfigurationSource
{
    public static void Read(SourceContext context, IConfigurationBuilder builder, string? file = null)
    {
        var providers = new List<IConfigurationProvider>();
        try
        {
            foreach (var source in builder.Sources)
            {
                providers.Add(source.Build(builder));
                providers[^1].Load();
            }

            Read(context, providers, file);
        }
        catch (Exception exception)
            when (exception
                    is InvalidDataException
                        or FormatException
                        or JsonException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            context.Report(
                Source.Configuration(null, file ?? FileOf(providers.LastOrDefault())),
                Reason(exception.GetBaseException(), context.Wording)
            );
        }
        finally
        {
            providers.ForEach(provider => (provider as IDisposable)?.Dispose());
        }
    }

    public static void Read(SourceContext context, IConfiguration configuration, string? file) =>
        Read(
            context,
            configuration is IConfigurationRoot root
                ? root.Providers
                : new ConfigurationBuilder().AddConfiguration(configuration).Build().Providers,
            file
        );

    private static void Read(SourceContext context, IEnumerable<IConfigurationProvider> providers, string? file)
    {
        var words = context.Given.Command.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (var provider in providers.Reverse())
        {
            new ConfigurationLayer(context, provider, file ?? FileOf(provider)).Read(null, words);
        }
    }

    private static string? FileOf(IConfigurationProvider? provider) =>
        (provider as FileConfigurationProvider)?.Source is { Path: { } path } source
            ? source.FileProvider?.GetFileInfo(path).PhysicalPath ?? path
            : null;

    // The INI reader quotes the line that it stopped at, and that line may hold a secret.
    private static string Reason(Exception exception, Wording wording) =>
        exception switch
        {
            JsonException { LineNumber: { } line } => wording.NotJson.Replace("{0}", $"{line + 1}"),
            FileNotFoundException => wording.NoSuchFile,
            FormatException when exception.Message.StartsWith("Unrecognized line", StringComparison.Ordinal) =>
                wording.NotIni,
            _ => exception.Message,
        };
}
