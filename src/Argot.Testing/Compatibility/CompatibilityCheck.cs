using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>Decides whether a check fails, and whether it writes the file.</summary>
internal static class CompatibilityCheck
{
    private const string Accept = "ARGOT_ACCEPT_CHANGES";

    public static void Run(App app, string path, Func<string, string?> variable)
    {
        var description = app.Validate().ToDescription();
        var text = TextOf(description);
        var file = new ContractFile(path);
        var isAccepted = BoolParser.TryRead(variable(Accept)?.Trim() ?? "", out var isOn) && isOn;
        var mayWrite = isAccepted || string.IsNullOrEmpty(variable("CI"));
        var kept = Read(file, isAccepted);
        if (kept is null && !mayWrite)
        {
            throw file.Fault(
                "it is missing, and is not written where the variable CI is set. Run the test on your own machine, "
                    + "and commit the file that it writes"
            );
        }

        if (kept is not null && ContractWriter.Write(kept.Contract) == text)
        {
            return;
        }

        if (kept is not null && !isAccepted && Breaks(kept, description, text) is { Count: > 0 } breaks)
        {
            var changes = breaks.Count == 1 ? "a change that breaks" : $"{breaks.Count} changes that break";
            throw new DefinitionException(
                $"App '{app.Name}' has {changes} what '{file.FullPath}' records:\n\n{string.Join("\n", breaks)}\n\n"
                    + $"To accept this, run the test once with {Accept}=1, and commit the file."
            );
        }

        if (mayWrite)
        {
            file.Write(text);
        }
    }

    /// <summary>What the file holds for this app.</summary>
    public static string TextOf(App app) => TextOf(app.Validate().ToDescription());

    public static Replica ReplicaOf(string text) => new(ContractReader.Read(text));

    private static string TextOf(AppDescription app) => ContractWriter.Write(ContractMaker.From(app));

    private static List<Break> Breaks(Replica kept, AppDescription app, string text)
    {
        var builtIn = app.Commands.Where(command => command.IsBuiltIn).Select(command => command.Path);
        return new BreakFinder(kept, ReplicaOf(text), [.. builtIn]).Find();
    }

    private static Replica? Read(ContractFile file, bool isAccepted)
    {
        try
        {
            return file.Read() is { } text ? ReplicaOf(text) : null;
        }
        catch (Exception exception) when (isAccepted && exception is InvalidDataException or NotSupportedException)
        {
            return null;
        }
        catch (InvalidDataException damage)
        {
            throw file.Fault(
                $"it is damaged: {damage.Message}. Restore it from version control, or run the test once with "
                    + $"{Accept}=1 to write it anew"
            );
        }
        catch (NotSupportedException newer)
        {
            throw file.Fault(
                $"it has {newer.Message}, which is newer than the format {ContractWriter.Format} that this version "
                    + $"reads. Update Argot.Testing, or run the test once with {Accept}=1 to write it anew"
            );
        }
    }
}
