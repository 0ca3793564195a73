using System.Reflection.PortableExecutable;
using System.Text.Json;

namespace Argot.Testing.Compatibility;

/// <summary>
/// Finds the folder of the project whose tests are running. The paths of source files cannot tell, since a
/// deterministic build rewrites them.
/// </summary>
internal static class ProjectFolder
{
    /// <summary>Where <c>Argot.Testing.targets</c> records the project's file.</summary>
    private const string Recorded = "Argot.Testing.Project";

    public static string? Find()
    {
        // The test host is the entry assembly under some runners, but the first of these is always the project's.
        var dependencies = (AppContext.GetData("APP_CONTEXT_DEPS_FILES") as string)?.Split(';')[0];
        var assembly = dependencies?.Replace(".deps.json", ".dll", StringComparison.Ordinal);
        return Find(AppContext.GetData(Recorded) as string, AppContext.BaseDirectory, assembly);
    }

    public static string? Find(string? recorded, string output, string? assembly)
    {
        var around = ProjectAbove(output);
        if (recorded is null)
        {
            return Path.GetDirectoryName(around ?? ProjectAbove(SymbolsFolder(assembly)));
        }

        // A project that was copied or moved with its output still records the place where it was built.
        var name = recorded.Split('/', '\\')[^1];
        var folder = Path.GetDirectoryName(Path.GetFileName(around) == name ? around : recorded);
        return Directory.Exists(folder) ? folder : null;
    }

    /// <summary>The file of the project that has this folder under its <c>bin</c> or <c>obj</c>.</summary>
    private static string? ProjectAbove(string? start)
    {
        string? below = null;
        for (
            var folder = start is null ? null : new DirectoryInfo(start);
            folder?.Parent is { } parent;
            folder = parent
        )
        {
            if (folder.Name is "bin" or "obj" && (OnlyProjectIn(parent) ?? InArtifacts(parent, below)) is { } project)
            {
                return project;
            }

            below = folder.Name;
        }

        return null;
    }

    private static string? OnlyProjectIn(DirectoryInfo folder) =>
        folder.Exists && folder.GetFiles("*.??proj", new EnumerationOptions()) is [var only] ? only.FullName : null;

    /// <summary>An artifacts folder has <c>obj/Name</c> for each project, where a restore writes its path.</summary>
    private static string? InArtifacts(DirectoryInfo artifacts, string? name)
    {
        try
        {
            using var file = File.OpenRead(Path.Combine(artifacts.FullName, "obj", name ?? "", "project.assets.json"));
            using var assets = JsonDocument.Parse(file);
            var path = assets.RootElement.GetProperty("project").GetProperty("restore").GetProperty("projectPath");
            return File.Exists(path.GetString()) ? path.GetString() : null;
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or JsonException or KeyNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Where the compiler wrote the assembly's symbols, which <c>-o</c> does not move.</summary>
    private static string? SymbolsFolder(string? assembly)
    {
        if (!File.Exists(assembly))
        {
            return null;
        }

        using var image = new PEReader(File.OpenRead(assembly));
        return image
            .ReadDebugDirectory()
            .Where(entry => entry.Type == DebugDirectoryEntryType.CodeView)
            .Select(entry => Path.GetDirectoryName(image.ReadCodeViewDebugDirectoryData(entry).Path))
            .FirstOrDefault(Directory.Exists);
    }
}
