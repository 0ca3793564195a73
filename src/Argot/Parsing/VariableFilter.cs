using System.Collections;

namespace Argot;

internal sealed class Variable(string name, string value)
{
    public readonly string Name = name;
    public readonly string Value = value;
}

/// <summary>
/// Picks the variables that could matter to a command by how their names begin. Most runs have none, and then none of
/// the code that reads variables is even loaded.
/// </summary>
internal static class VariableFilter
{
    // The default prefixes and the variable that turns reading off all begin so.
    private const string CommonStart = "CLI_";

    public static string[] StartsFor(Command command)
    {
        var app = command.App.Variables;
        var starts = new Bag<string>();
        var readsAny =
            app?.Enabled != false
            && (!command.Node.IsRoot || command.Node.HasChildren || command.Table.Flags is [{ IsBuiltIn: false }, ..]);
        starts.Add(CommonStart);
        Add(starts, readsAny ? app?.Stems : null);
        foreach (var entry in command.Entries)
        {
            if (entry.Traits.Variables is { } own)
            {
                var stems = VariableSettings.StemsOf(own, app);
                readsAny |= stems.Length > 0 || own.Variable is not null;
                Add(starts, stems);
                Add(starts, own.Variable is null ? null : [own.Variable]);
            }
        }

        return readsAny && !command.Definition.IsStandalone ? starts.ToArray() : [];
    }

    /// <summary>
    /// The variables that may matter, or null if there are none. No environment stands for the process's own.
    /// </summary>
    public static Bag<Variable>? Pick(Command command, IReadOnlyDictionary<string, string>? environment) =>
        command.VariableStarts.Length == 0 ? null
        : environment is null ? PickFromProcess(command.VariableStarts)
        : environment.Count == 0 ? null
        : PickFrom(environment, command.VariableStarts);

    private static Bag<Variable>? PickFromProcess(string[] starts)
    {
        Bag<Variable>? picked = null;
        for (IDictionaryEnumerator each = Environment.GetEnvironmentVariables().GetEnumerator(); each.MoveNext();)
        {
            Consider((string)each.Key, (string?)each.Value, starts, ref picked);
        }

        return picked;
    }

    private static Bag<Variable>? PickFrom(IReadOnlyDictionary<string, string> environment, string[] starts)
    {
        Bag<Variable>? picked = null;
        foreach (var (name, value) in environment)
        {
            Consider(name, value, starts, ref picked);
        }

        return picked;
    }

    private static void Consider(string name, string? value, string[] starts, ref Bag<Variable>? picked)
    {
        foreach (var start in starts)
        {
            if (!string.IsNullOrEmpty(value) && Names.StartsIgnoringCase(name, start))
            {
                (picked ??= new()).Add(new Variable(name, value));
                return;
            }
        }
    }

    private static void Add(Bag<string> starts, string[]? more)
    {
        for (var i = 0; i < more?.Length; i++)
        {
            starts.Add(more[i]);
        }
    }
}
