using System.Diagnostics;
using Argot;

namespace Shipping;

/// <summary>Two plugins. A plugin is an extension method on the app that uses nothing but the public builder.</summary>
internal static class Plugins
{
    /// <summary>Adds a global flag, and middleware that obeys it.</summary>
    public static App UseTiming(this App app)
    {
        var timing = Flag.Switch("timing").Describe("Say how long the command took.");
        return app.Global(timing)
            .Use(
                async (context, next) =>
                {
                    var clock = Stopwatch.StartNew();
                    var exitCode = await next();
                    if (context.Get(timing))
                    {
                        Console.Error.WriteLine($"took {clock.ElapsedMilliseconds} ms");
                    }

                    return exitCode;
                }
            );
    }

    /// <summary>Adds a command.</summary>
    public static App UseDocs(this App app) => app.Command("docs", "Print this manual in another format.", command =>
        {
            var format = Arg.Of(
                "format",
                Types.Choice<Func<string>>(
                    ("markdown", app.ToMarkdown, "For a web site."),
                    ("man", () => app.ToManPage(), "For the man command."),
                    ("opencli", app.ToOpenCli, "For other programs.")
                )
            );
            command.Standalone().With(format).Run(given => Console.Write(given.Get(format)()));
        });
}
