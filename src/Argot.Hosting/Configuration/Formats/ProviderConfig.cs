using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace Argot.Configuration;

/// <summary>Reads an author's providers, each as a tree of its own, so that lists of two files are not mixed.</summary>
internal static class ProviderConfig
{
    public static void Read(SourceContext context, IConfigurationBuilder builder)
    {
        var providers = new List<IConfigurationProvider>();
        try
        {
            foreach (var source in builder.Sources)
            {
                providers.Add(source.Build(builder));
                providers[^1].Load();
            }

            Read(context, providers, section: null);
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
                Source.Configuration(null, FileOf(providers.LastOrDefault())),
                Reason(exception.GetBaseException(), context.Wording)
            );
        }
        finally
        {
            providers.ForEach(provider => (provider as IDisposable)?.Dispose());
        }
    }

    public static void Read(SourceContext context, IConfiguration configuration, string? section) =>
        Read(
            context,
            configuration is IConfigurationRoot root
                ? root.Providers
                : new ConfigurationBuilder().AddConfiguration(configuration).Build().Providers,
            section
        );

    private static void Read(SourceContext context, IEnumerable<IConfigurationProvider> providers, string? section)
    {
        foreach (var provider in providers.Reverse())
        {
            if (provider is ChainedConfigurationProvider { Configuration: IConfigurationRoot inner })
            {
                Read(context, inner.Providers, section);
                continue;
            }

            var top = section is null ? ConfigNode.Root() : new(ConfigNode.Root(), section, ConfigKind.Section, 0);
            var root = top with { Load = node => ChildrenOf(node, provider) };
            new ConfigReader(context, new ConfigTree(root, FileOf(provider), IsFlattened: true)).Read();
        }
    }

    // A key may have both a value and children. Asking for those scans the whole provider, so it is put off.
    private static List<ConfigNode> ChildrenOf(ConfigNode parent, IConfigurationProvider provider)
    {
        var children = new List<ConfigNode>();
        var keys = provider.GetChildKeys([], parent.Parent is null ? null : parent.Path);
        foreach (var key in keys.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var child = new ConfigNode(parent, key, ConfigKind.Section, 0) { IsPath = true };
            if (provider.TryGet(child.Path, out var text))
            {
                children.Add(child with { Kind = ConfigKind.Bare, Text = text });
            }

            children.Add(child with { Load = parent.Load });
        }

        return children;
    }

    private static string? FileOf(IConfigurationProvider? provider) =>
        (provider as FileConfigurationProvider)?.Source is { Path: { } path } source
            ? source.FileProvider?.GetFileInfo(path).PhysicalPath ?? path
            : null;

    // The INI reader quotes the line that it stopped at, and that line may hold a secret.
    private static string Reason(Exception exception, Wording wording) =>
        exception switch
        {
            JsonException { LineNumber: { } line } => Wording.Fill(wording.NotJson, $"{line + 1}"),
            FileNotFoundException => wording.NoSuchFile,
            FormatException when exception.Message.StartsWith("Unrecognized line", StringComparison.Ordinal) =>
                wording.NotIni,
            _ => exception.Message,
        };
}
