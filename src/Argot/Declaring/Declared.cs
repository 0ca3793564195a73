using System.ComponentModel;
using Argot.Definition;
using Argot.Text;

namespace Argot.CompilerServices;

/// <summary>What generated code needs beyond the builder. Programs do not call it themselves.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Declared
{
    /// <summary>The name of an app that has none of its own: that of the tool that runs it, or else this one.</summary>
    public static string ToolNameOr(string assemblyName) => PackedTool.Name ?? assemblyName;

    /// <summary>Gives a tool the version of its package. Its flag gives way to all that the author declared.</summary>
    /// <param name="app">The app.</param>
    /// <param name="version">The version. If null, it is that of the tool that runs the app, if one does.</param>
    /// <param name="flag">Whether <c>--version</c> prints it.</param>
    public static App ToolVersion(this App app, string? version, bool flag = true)
    {
        var definition = app.Definition.Open();
        (definition.Version, definition.HasVersionFlag) = (version ?? definition.Version, flag);
        return app;
    }

    /// <summary>Defines a command as a <c>[Command]</c> type declares it.</summary>
    public static void Define<T>(CommandBuilder command)
        where T : IDeclaredCommand => T.Define(command);

    /// <summary>Applies a plugin's attribute to an app, a command or an input.</summary>
    public static T Apply<T, TTarget>(this T target, IAppliesTo<TTarget> plugin)
        where T : class, TTarget
        where TTarget : class =>
        plugin.Apply(target) is T applied && (target is Input || applied == target)
            ? applied
            : throw new DefinitionException(
                $"Attribute '{plugin.GetType()}'",
                "its Apply must return what it is given, or an input of the same type that is made from that"
            );

    /// <summary>Describes an input with a text that is read only when it is shown.</summary>
    public static TInput DescribeLazily<TInput>(this TInput input, Func<string?> read)
        where TInput : Input => (TInput)input.With(input.Definition with { LazyDescription = read });

    /// <summary>Describes a command with a text that is read only when it is shown.</summary>
    public static void DescribeLazily(this CommandBuilder command, Func<string?> read) =>
        command.DescribeWith(read);

    /// <summary>Describes an app with a text that is read only when it is shown.</summary>
    public static void DescribeLazily(this App app, Func<string?> read) => app.Definition.Open().LazyDescription = read;

    /// <summary>
    /// Adds many commands from one string, which spares the start of a large app the jitting of a call for each.
    /// </summary>
    /// <param name="app">The app.</param>
    /// <param name="names">One line for each command: its name, and then a tab before each alias.</param>
    /// <param name="descriptions">
    /// Gives the descriptions in the same order, each ending in U+001F. Only help asks for them.
    /// </param>
    /// <param name="define">Defines the command with that index.</param>
    public static App Commands(
        this App app,
        string names,
        Func<string> descriptions,
        Action<int, CommandBuilder> define
    )
    {
        string[]? described = null;
        var rows = Names.Words(names, '\n');
        for (var i = 0; i < rows.Length; i++)
        {
            var index = i;
            var cells = Names.Words(rows[i], '\t');
            string[]? aliases = null;
            if (cells.Length > 1)
            {
                Array.Copy(cells, 1, aliases = new string[cells.Length - 1], 0, aliases.Length);
            }

            var node = app.Declare(cells[0], aliases);
            node.Define = command => define(index, CommandBuilder.Of(command));
            node.LazyDescription = _ =>
                (described ??= descriptions().Split('\u001f'))[index] is { Length: > 0 } text ? text : null;
        }

        return app;
    }
}
