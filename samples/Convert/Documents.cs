global using Table = System.Collections.Generic.OrderedDictionary<string, object?>;
using System.Text;
using System.Text.Json;
using Argot;
using Tomlyn;
using YamlDotNet.Core;

namespace Converter;

/// <summary>
/// Reads and writes files. Between formats, a document is tables, lists, text, booleans, numbers and nulls.
/// </summary>
internal static class Documents
{
    public static Format? FormatOf(FileInfo file) =>
        file.Extension.ToUpperInvariant() switch
        {
            ".JSON" => Format.Json,
            ".YAML" or ".YML" => Format.Yaml,
            ".TOML" => Format.Toml,
            _ => null,
        };

    public static string Convert(FileInfo file, Format from, Format to)
    {
        try
        {
            var text = File.ReadAllText(
                file.FullName,
                new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true)
            );
            var document = from switch
            {
                Format.Json => Json.Read(text),
                Format.Yaml => Yaml.Read(text),
                _ => Toml.Read(text),
            };
            return to switch
            {
                Format.Json => Json.Write(document),
                Format.Yaml => Yaml.Write(document),
                _ => Toml.Write(document),
            };
        }
        catch (DecoderFallbackException)
        {
            throw new CliException($"'{file}' is not UTF-8 or UTF-16 text; save it as UTF-8");
        }
        catch (Exception fault)
            when (fault
                    is JsonException
                        or YamlException
                        or TomlException
                        or InvalidDataException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            throw new CliException(
                $"cannot convert '{file}': {(fault is YamlException yaml ? $"line {yaml.Start.Line}: " : "")}{fault.Message.Trim()}"
            );
        }
    }

    /// <summary>Writes beside the target and then renames, so that a failure leaves the old file whole.</summary>
    public static void Save(FileInfo target, string text)
    {
        var path = (target.LinkTarget is null ? null : target.ResolveLinkTarget(returnFinalTarget: true))?.FullName
            ?? target.FullName;
        var draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            // A device has no length and must not be replaced, and an empty file has nothing to lose.
            if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            {
                File.WriteAllText(target.FullName, text);
                return;
            }

            // The copy keeps the file's permissions.
            File.Copy(path, draft);
            File.WriteAllText(draft, text);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new CliException($"cannot write '{target}': {fault.Message}");
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
