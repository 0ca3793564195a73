namespace Argot;

/// <summary>Prints help, the version, mistakes and warnings, each to its stream and in one write.</summary>
internal static class Screens
{
    private const int MostMistakes = 20;
    private const int Margin = 2;

    /// <summary>Prints what a parse that did not succeed calls for, and returns the exit code.</summary>
    public static int Show(RunContext context)
    {
        switch (context.Outcome)
        {
            case Outcome.Help:
                context.ShowHelp();
                return ExitCodes.Success;
            case Outcome.Version:
                context.ShowVersion();
                return ExitCodes.Success;
            default:
                ShowMistakes(context);
                return ExitCodes.Mistake;
        }
    }

    public static void ShowHelp(Command command, Terminal terminal, Channel channel) =>
        terminal.Write(channel, Rendered(HelpBuilder.Build(command), command.App, terminal.HelpWriterFor(channel)));

    public static void ShowVersion(App app, Terminal terminal) =>
        terminal.Write(
            Channel.Output,
            (
                app.VersionText
                ?? throw new DefinitionException(
                    $"App '{app.Name}'",
                    "it has no version to show; give it one with Version"
                )
            ) + "\n"
        );

    public static void ShowError(Wording wording, Terminal terminal, string message, string? hint)
    {
        var writer = terminal.MessageWriterFor(Channel.Error);
        WriteMessage(writer, wording.Error, HelpStyle.Error, message, hint);
        terminal.Write(Channel.Error, writer.ToString());
    }

    public static void ShowDeprecations(RunContext context)
    {
        var (command, wording) = (context.Definition, context.Definition.App.Words);
        var writer = context.Terminal.MessageWriterFor(Channel.Error);
        Warn(command.Node.Path, command.Node.Deprecation, null);
        foreach (var entry in command.Entries)
        {
            if (context.Slots[entry.Index] is { IsGiven: true } slot)
            {
                Warn(entry.Label, entry.Traits.Deprecation, slot.Source);
            }
        }

        if (writer.ToString() is { Length: > 0 } warnings)
        {
            context.Terminal.Write(Channel.Error, warnings);
        }

        void Warn(string name, string? advice, Source? source)
        {
            if (advice is not null)
            {
                var message = MistakeWording.WithPlace(Wording.Fill(wording.IsDeprecated, name), source, wording);
                WriteMessage(writer, wording.Warning, HelpStyle.Warning, message, advice.Length > 0 ? advice : null);
            }
        }
    }

    private static string Rendered(HelpDocument document, App app, HelpWriter writer)
    {
        (app.Renderer ?? new()).Render(document, writer);
        return writer.ToString();
    }

    private static void ShowMistakes(RunContext context)
    {
        var (terminal, mistakes) = (context.Terminal, context.Leftovers.Mistakes!);
        terminal.GetReady(Channel.Error);
        var command = mistakes[0].Command;
        var wording = command.App.Words;
        var writer = terminal.MessageWriterFor(Channel.Error);
        for (var i = 0; i < Math.Min(mistakes.Count, MostMistakes); i++)
        {
            WriteMessage(writer, wording.Error, HelpStyle.Error, mistakes[i].Message, mistakes[i].Hint);
        }

        if (mistakes.Count > MostMistakes)
        {
            writer.Write(Wording.Fill(wording.MoreMistakes, NumberText.Write(mistakes.Count - MostMistakes))).EndLine();
        }

        writer.EndLine();
        if (command.App.ShowsHelpAfterMistakes)
        {
            terminal.Write(
                Channel.Error,
                writer + Rendered(HelpBuilder.Build(command), command.App, terminal.HelpWriterFor(Channel.Error))
            );
            return;
        }

        (command.App.Renderer ?? new()).RenderAlone(UsageLines.Of(command), writer);
        if (HelpBuilder.HelpLine(command) is { } line)
        {
            writer.Write(Wording.Fill(wording.RunHelp, line)).EndLine();
        }

        terminal.Write(Channel.Error, writer.ToString());
    }

    private static void WriteMessage(HelpWriter writer, string label, HelpStyle style, string message, string? hint)
    {
        writer.Write(label + " ", style).Indent = Margin;
        writer.Write(message).EndLine();
        if (hint is not null)
        {
            writer.MoveTo(Margin).Write(hint).EndLine();
        }
    }
}
