using Argot.Definition;
using Argot.Values;

namespace Argot.Testing.Compatibility;

/// <summary>
/// An app that reads lines as a contract says. With one for each version, the parser itself tells what a line meant
/// and what it means now, and the grammar is not written a second time.
/// </summary>
internal sealed class Replica
{
    private readonly Dictionary<InputType, ReplicaInput> inputs = [];
    private readonly Dictionary<string, CommandContract> commands = [];

    /// <exception cref="InvalidDataException">No app can have this contract.</exception>
    public Replica(Contract contract)
    {
        Contract = contract;
        App = new App(contract.Name);
        try
        {
            ApplySettings(contract.Settings);
            var globals = new ReplicaInputs(contract.Globals, null, inputs);
            App.Global(globals.Handles);
            foreach (var command in contract.Commands)
            {
                Add(command, new ReplicaInputs(command.Inputs, globals, inputs));
            }

            App.Validate();
        }
        catch (DefinitionException fault)
        {
            throw new InvalidDataException($"no app can be defined so ({fault.Message.TrimEnd('.')})");
        }
    }

    public Contract Contract { get; }

    public App App { get; }

    public CommandNode Root => App.Definition.Root;

    public Settings Settings => Contract.Settings;

    public ReplicaInput this[CommandInput input] => inputs[input.Type];

    public CommandContract? ContractOf(BuiltCommand command) => commands.GetValueOrDefault(command.Definition.Path);

    public ParseResult Parse(Line line) => App.Parse(line.Words, line.Variables);

    private void Add(CommandContract command, ReplicaInputs own)
    {
        var settings = command.Settings;
        var node = App.Declare(command.Path, settings.List(Keys.Aliases));
        commands[node.Path] = command;
        if (settings.Has(Keys.Branch))
        {
            return;
        }

        node.Define = definition =>
        {
            Array.ForEach(own.Handles, definition.Inputs.Add);
            definition.AllowsExtraArguments = settings.Has(Keys.AllowExtraArguments);
            definition.CollectsUnknownFlags = settings.Has(Keys.CollectUnknownFlags);
            definition.HasNoHelp = settings.Has(Keys.NoHelp);
            definition.IsStandalone = settings.Has(Keys.Standalone);
            definition.ShowsHelpWhenEmpty = settings.Has(Keys.HelpWhenEmpty);
        };
    }

    private void ApplySettings(Settings settings)
    {
        (Setting Key, Func<App> Apply)[] marks =
        [
            (Keys.AllowSwitchValues, App.AllowSwitchValues),
            (Keys.AllowUnknownEnv, App.AllowUnknownEnv),
            (Keys.HelpWhenEmpty, App.HelpWhenEmpty),
            (Keys.IgnoreFlagCase, App.IgnoreFlagCase),
            (Keys.NoHelpCommand, App.NoHelpCommand),
            (Keys.RefuseRepeats, App.RefuseRepeats),
            (Keys.ResponseFiles, App.UseResponseFiles),
            (Keys.SingleDashNames, App.SingleDashNames),
            (Keys.SlashFlags, App.SlashFlags),
        ];
        foreach (var (_, apply) in marks.Where(mark => settings.Has(mark.Key)))
        {
            apply();
        }

        if (settings.List(Keys.Delimiters) is { } delimiters)
        {
            App.Delimiters(string.Concat(delimiters).ToCharArray());
        }

        if (settings.List(Keys.EnvPrefixes) is { } stems)
        {
            App.Definition.Grammar.Variables = new(enabled: stems.Length > 0, stems);
        }

        if (settings.List(Keys.HelpFlag) is { } help)
        {
            App.Definition.HelpNames = help is [] ? null : string.Join(' ', help);
        }

        App.Definition.Version = null;
        if (settings.List(Keys.VersionFlag) is [_, ..] version)
        {
            App.Version("1").VersionNames(string.Join(' ', version));
        }
    }
}
