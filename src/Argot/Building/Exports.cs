using Argot.Export;
using Argot.Help;

namespace Argot;

/// <summary>
/// Gives an app's whole definition in other forms. The documents leave out hidden things and the defaults of secrets.
/// None of them changes with the user's language.
/// </summary>
public static class Exports
{
    /// <summary>The help of every command, as one Markdown page.</summary>
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public static string ToMarkdown(this App app)
    {
        using var english = app.Definition.Translator?.Follow(null);
        return MarkdownPage.Write(HelpBuilder.BuildAll(app.Definition));
    }

    /// <summary>The help of every command, as one man page of section 1.</summary>
    /// <param name="app">The app.</param>
    /// <param name="date">
    /// The date in its footer. If null, it is today's; give one for a build that can be reproduced.
    /// </param>
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public static string ToManPage(this App app, DateOnly? date = null)
    {
        using var english = app.Definition.Translator?.Follow(null);
        return ManPage.Write(app.Definition, date ?? DateOnly.FromDateTime(DateTime.UtcNow));
    }

    /// <summary>The commands, flags and positionals as an OpenCLI 0.1 document, in JSON.</summary>
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public static string ToOpenCli(this App app) => OpenCliDocument.Write(app.ToDescription());

    /// <summary>
    /// The whole definition as data, for tools of your own. It has the hidden things too, marked, and never the default
    /// of a secret.
    /// </summary>
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public static AppDescription ToDescription(this App app)
    {
        using var english = app.Definition.Translator?.Follow(null);
        return AppDescriber.Describe(app.Definition);
    }
}
