using Argot.Definition;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>Makes the handles of a command's inputs, or of the global ones, with their groups and relations.</summary>
internal sealed class ReplicaInputs
{
    private readonly Dictionary<string, Input> handles = [];
    private readonly List<Input> sets = [];
    private readonly ReplicaInputs? globals;
    private readonly Dictionary<InputType, ReplicaInput> made;

    public ReplicaInputs(InputList list, ReplicaInputs? globals, Dictionary<InputType, ReplicaInput> made)
    {
        (this.globals, this.made) = (globals, made);
        InputContract[] contracts = [.. list.Positionals, .. list.Flags];
        foreach (var contract in contracts)
        {
            var group = Array.Find(list.Groups, group => group.List(Keys.Flags)?.Contains(contract.Label) == true);
            var input = new ReplicaInput(contract, group);
            made[input.Handle.Definition.Type] = input;
            Add(contract.Label, input.Handle);
        }

        foreach (var label in list.Groups.Select(InputList.LabelOf))
        {
            Add(label, new FlagGroup<object?>(new InputDefinition(label, InputType.Composite())));
        }

        Array.ForEach(list.Relations, Relate);
        var loose = contracts.Select(contract => Own(contract.Label)).Where(handle => Of(handle).Group is null);
        Handles = [.. loose, .. list.Groups.Select(Fill), .. sets];
    }

    public Input[] Handles { get; }

    private ReplicaInput Of(Input handle) => made[handle.Definition.Type];

    private void Add(string label, Input handle)
    {
        if (!handles.TryAdd(label, handle))
        {
            throw new InvalidDataException($"'{label}' stands twice");
        }
    }

    private Input Own(string label) =>
        handles.GetValueOrDefault(label) ?? throw new InvalidDataException($"'{label}' is named, but is not there");

    private Input Find(string label) => handles.GetValueOrDefault(label) ?? (globals ?? this).Own(label);

    private Input Fill(Settings settings)
    {
        var group = Own(InputList.LabelOf(settings));
        var members = Array.ConvertAll(settings.List(Keys.Flags) ?? [], Own);
        var hasDefault =
            ReplicaInput.HasUnseenDefault(settings)
            || Array.Exists(members, member => Of(member).Contract.Settings.Has(Keys.Default));
        return group.With(
            group.Definition with
            {
                Members = members,
                Tags = Array.ConvertAll(members, _ => (Func<object?, object?>)(value => value)),
                Default = hasDefault ? new InitializerDefault() : null,
                IsNullable = !settings.Has(Keys.Required),
            }
        );
    }

    private void Relate(NamedRule rule)
    {
        switch (rule.Name, rule.Arguments)
        {
            case ("requires", [var subject, var other]):
                handles[subject] = Own(subject).Requires(Find(other));
                break;
            case ("conflictsWith", [var one, var other]):
                (one, other) = handles.ContainsKey(one) ? (one, other) : (other, one);
                handles[one] = Own(one).ConflictsWith(Find(other));
                break;
            case ("requiredIf", [var subject, var other, .. var value]) when Find(other) is not FlagGroup:
                var wanted = value is [var text, ..] ? Of(Find(other)).Read(text) : null;
                handles[subject] = Find(other) is Flag<object?> flag
                    ? Own(subject).RequiredIf(flag, wanted)
                    : Own(subject).RequiredIf((Arg<object?>)Find(other), wanted);
                break;
            case ("atLeastOne", var labels):
                sets.Add(FlagSet.Of(given => given).AtLeastOne(Array.ConvertAll(labels, Find)));
                break;
            default:
                throw new InvalidDataException($"the relation \"{rule}\" is unknown");
        }
    }
}
