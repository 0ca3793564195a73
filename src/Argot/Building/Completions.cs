using Argot.Building;
using Argot.Completion;

namespace Argot;

/// <summary>Tab completion in bash, zsh, fish, PowerShell and Nushell, with no other tool to install.</summary>
public static class Completions
{
    /// <summary>
    /// Adds the command <c>completions &lt;shell&gt;</c>, which prints the script that sets completion up. With
    /// <c>--install</c> it saves that where the shell looks for it, and <c>--uninstall</c> undoes that.
    /// </summary>
    public static App UseCompletions(this App app) =>
        app.BuiltInCommand(
                "completions",
                wording => wording.CompletionsCommand,
                command => ScriptCommand.Define(app.Definition, command)
            )
            .BuiltInCommand(Query.Command, null, command => DefineQueryCommand(app, command));

    /// <summary>Offers your own candidates for the input's value, in place of its choices or paths.</summary>
    /// <param name="input">The flag or positional.</param>
    /// <param name="candidates">Runs at each Tab, so it should be quick. If it throws, nothing is offered.</param>
    public static TInput Complete<TInput>(this TInput input, Func<CompletionContext, IEnumerable<Candidate>> candidates)
        where TInput : Input =>
        input is Flag or Arg && input.Definition.Type.TakesValue
            ? (TInput)input.WithFeature(new OwnCandidates(candidates))
            : throw new DefinitionException(
                $"'{input}'",
                "only a flag or positional that takes a value has candidates"
            );

    /// <summary>Offers your own words, with no descriptions, for the input's value.</summary>
    /// <param name="input">The flag or positional.</param>
    /// <param name="words">Runs at each Tab, so it should be quick. If it throws, nothing is offered.</param>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(1)]
    public static TInput Complete<TInput>(this TInput input, Func<CompletionContext, IEnumerable<string>> words)
        where TInput : Input => input.Complete(context => words(context).Select(word => new Candidate(word)));

    private static void DefineQueryCommand(App app, CommandBuilder command)
    {
        var shell = Arg.Of("shell", Types.Choice(Shell.Names));
        var line = Arg.Of("line", Types.Text);
        var word = Arg.Of("word", Types.Text).Default("");
        var form = Arg.Of("form", Types.Text).Default("");
        command
            .With(shell, line, word, form)
            .Run(context =>
                new Query(Shell.Named(context.Get(shell))!, context.Get(line), context.Get(word), context.Get(form))
                    .Answer(app.Definition, context.Terminal)
            );
    }
}
