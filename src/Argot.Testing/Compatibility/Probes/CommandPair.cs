using Argot.Definition;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>A command in the old version and the new one: which inputs are the same, and values for them.</summary>
internal sealed class CommandPair
{
    private readonly Dictionary<CommandInput, CommandInput?> successors = [];
    private readonly Dictionary<CommandInput, string[]> samples = [];

    public CommandPair(Replica old, Replica current, BuiltCommand was, BuiltCommand now)
    {
        (Old, New, Was, Now) = (old, current, was, now);
        Inputs = InputsOf(was);
        foreach (var input in Inputs)
        {
            successors[input] = input.Handle is Flag ? FindFlag(input) : FindPositional(input);
        }
    }

    public Replica Old { get; }

    public Replica New { get; }

    public BuiltCommand Was { get; }

    public BuiltCommand Now { get; }

    /// <summary>The old flags and positionals.</summary>
    public CommandInput[] Inputs { get; }

    public IEnumerable<CommandInput> Flags => Inputs.Where(input => input.Handle is Flag);

    /// <summary>The flags that are still there. Of one that is gone, the name is all that needs trying.</summary>
    public IEnumerable<CommandInput> KeptFlags => Flags.Where(flag => Successor(flag) is not null);

    /// <summary>A delimiter of the old version, and of the new one too if they share one.</summary>
    public string Delimiter =>
        DelimitersOf(Old).OrderBy(one => !DelimitersOf(New).Contains(one)).ThenBy(one => one != "=").First();

    public static CommandInput[] InputsOf(BuiltCommand command) =>
        Array.FindAll(command.Inputs, input => input.Handle is Flag or Arg);

    public static string[] DelimitersOf(Replica replica) => replica.Settings.List(Keys.Delimiters) ?? ["=", ":", "."];

    public string LabelOf(CommandInput input) => Old[input].Contract.Label;

    public CommandInput? Successor(CommandInput input) => successors.GetValueOrDefault(input);

    public CommandInput? Predecessor(CommandInput input) => Array.Find(Inputs, old => successors[old] == input);

    /// <summary>The new form of an input, or the old one where there is none.</summary>
    public ReplicaInput Later(CommandInput input) => Successor(input) is { } later ? New[later] : Old[input];

    public bool IsChanged(CommandInput input) =>
        ContractWriter.Write(Old[input].Contract) != ContractWriter.Write(Later(input).Contract);

    /// <summary>The name of a setting of the app, if it has changed.</summary>
    public string? Changed(Setting key) => Old.Settings.Differs(New.Settings, key) ? key.Name : null;

    /// <summary>A name of a flag that it still has, if there is one.</summary>
    public string NameOf(CommandInput flag) =>
        Array.Find(Old[flag].Contract.Names, Later(flag).Contract.Names.Contains) ?? LabelOf(flag);

    /// <summary>Up to three different values that an input took, first those that it still takes.</summary>
    public string[] SamplesOf(CommandInput input)
    {
        if (!samples.TryGetValue(input, out var found))
        {
            var (was, now) = (Old[input], Later(input));
            var separators = new[] { was, now }.Select(one => one.Settings.Text(Keys.Separator)).OfType<string>();
            var valid = Candidates.For(was, now).Where(text => was.Type.Parser.Parse(text) is not Refusal);
            var usable = valid
                .OrderBy(text => text == "" || separators.Any(text.Contains) || Was.Node.HasWord(text))
                .ThenBy(text => !IsKept(text));
            found = [.. usable.DistinctBy(text => was.Type.Parser.Format(was.Type.Parser.Parse(text)!)).Take(3)];
            samples[input] = found = found is [] ? [ReplicaRules.AnyValue] : found;

            bool IsKept(string text) =>
                now.Type.Parser.Parse(text) is { } value and not Refusal
                && Item.AreSame(was.ItemsOf(was.Type.Parser.Parse(text)), now.ItemsOf(value));
        }

        return found;
    }

    public string SampleOf(CommandInput input) => SamplesOf(input)[0];

    /// <summary>How many values an input must have, once it is given.</summary>
    public int LeastOf(CommandInput input) => Math.Clamp(Old[input].Settings.Number(Keys.MinCount) ?? 1, 1, 10_000);

    /// <summary>The text of one mention. That of a map has a key, which differs for each index.</summary>
    public static string TextOf(CommandInput input, string value, int index = 0) =>
        input.Type.Kind == FlagKind.Map ? $"key{(index == 0 ? "" : index + 1)}={value}" : value;

    /// <summary>Gives an input as often as it must be given, in a form that takes no further word.</summary>
    public string[] Mention(CommandInput input, string? value = null, int? times = null) =>
        [.. Enumerable.Range(0, times ?? LeastOf(input)).SelectMany(index => MentionOnce(input, value, index))];

    /// <summary>The mentions that an input needs beside one that a probe makes.</summary>
    public string[] Padding(CommandInput input) =>
        [.. Enumerable.Range(1, LeastOf(input) - 1).SelectMany(index => MentionOnce(input, null, index))];

    private string[] MentionOnce(CommandInput input, string? value, int index)
    {
        var text = TextOf(input, value ?? SampleOf(input), index);
        if (input.Handle is Arg)
        {
            return [text];
        }

        var name = NameOf(input);
        if (!input.Type.TakesValue && value is null or "true")
        {
            return [name];
        }

        var isLoose = new[] { input, Successor(input) ?? input }.Any(one =>
            one.Type.IsSwitchable || !one.Type.TakesValue || one.Definition.TakesManyValues
        );
        return isLoose || text is ['-' or '/' or '@', ..] ? [Attached(name, text)] : [name, text];
    }

    public string Attached(string name, string text) => name + (name.Length == 2 ? "=" : Delimiter) + text;

    private CommandInput? FindFlag(CommandInput flag)
    {
        var flags = Array.FindAll(Now.Table.Flags, other => !other.IsBuiltIn);
        return flag
            .Definition.Names!.Keys.Select(key =>
                Array.Find(flags, other => other.Definition.Names!.Keys.Contains(key))
            )
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>A positional is known by its name. One that has a new name is known by its place.</summary>
    private CommandInput? FindPositional(CommandInput input)
    {
        var (was, now) = input.Definition.IsAfterDoubleDash
            ? (Was.Trailing, Now.Trailing)
            : (Was.Positionals, Now.Positionals);
        var inPlace = now.ElementAtOrDefault(Array.IndexOf(was, input));
        return Named(Now, input) ?? (inPlace is null || Named(Was, inPlace) is not null ? null : inPlace);

        static CommandInput? Named(BuiltCommand command, CommandInput like) =>
            Array.Find(command.Inputs, other => other.Handle is Arg && other.Definition.Name == like.Definition.Name);
    }
}
