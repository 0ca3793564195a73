using System.Numerics;
using Argot.CompilerServices;

namespace Argot.Tests.Testing.Compatibility;

/// <summary>An app whose file has every key, type and rule of format 1.</summary>
internal static class EveryKey
{
    private enum Mode { Fast, DryRun }

    [Flags]
    private enum Access { Read = 1, Write = 2, Both = 3 }

    public static App Create() =>
        Cli.Create("tool")
            .AllowSwitchValues()
            .AllowUnknownEnv()
            .Delimiters('=', ':')
            .EnvPrefix("TOOL", "OLD")
            .HelpFlag("help ?")
            .HelpWhenEmpty()
            .IgnoreFlagCase()
            .NoHelpCommand()
            .RefuseRepeats()
            .SingleDashNames()
            .SlashFlags()
            .UseResponseFiles()
            .UseConfiguration(_ => { })
            .Version("1.2.3")
            .Global(Flag.Switch("quiet").ConflictsWith(Flag.Counter("verbose")), Flag.Counter("verbose v").Count(0, 3))
            .Branch("remote", "Remotes.", "r")
            .Command("remote add", "Adds one.", Inputs, ["add"])
            .Command("types", null, TypesAndRules)
            .Command("wrap", null, command =>
                command
                    .AllowExtraArguments()
                    .CollectUnknownFlags()
                    .HelpWhenEmpty()
                    .NoHelp()
                    .Standalone()
                    .Ignore(_ => TokenAction.Parse)
                    .Check(_ => null)
            );

    private static void Inputs(CommandBuilder command)
    {
        var mode = Flag.Of("mode", Types.Enum<Mode>().Aliases("fast", "quick")).Default(Mode.Fast);
        var (json, yaml) = (Flag.Switch("json"), Flag.Switch("yaml"));
        var token = Flag.Of("token", Types.Text).Default("hunter2").Secret().Env("TOKEN").EnvPrefix("VAULT");
        command
            .With(
                Arg.Of("name", Types.Text),
                Arg.Many("files", Types.File).ExpandWildcards().AfterDoubleDash(),
                mode,
                token,
                Flag.Of("access", Types.Flags<Access>()).Default(Access.Both),
                Flag.Of("color", Types.Union(Types.Bool, Types.Choice(("never", 0, null)))).Optional().AttachedValue(),
                Flag.Of("jobs", Types.Int).Default(() => 4).Check(_ => null),
                Flag.Of("sort", Types.Text).Optional().DashValues().RequiredIf(mode, Mode.DryRun).Env(false),
                Flag.Of("cache", Types.Bool).Optional().Negatable(false).Requires(token),
                Flag.List("tag -tg", Types.Text, ",").SkipEmpty().ManyValues().Count(1, 4).Default(["a", "é \"b\"\n"]),
                Flag.Map("limit", Types.Int).Default(new Dictionary<string, int> { ["ram"] = 2, ["cpu"] = 1 }),
                Flag.Map("set"),
                Group(json, yaml),
                Group(Flag.Switch("tcp"), Flag.Switch("udp")).Default(() => true),
                Group(Flag.Switch("left"), Flag.Switch("right")).Default(() => true).Secret()
            )
            .AtLeastOne(json, mode);
    }

    private static FlagGroup<bool> Group(Flag<bool> one, Flag<bool> other) =>
        FlagGroup.Of<bool>(one.Name + "-or-not").Case(one, _ => true).Case(other, _ => false);

    private static void TypesAndRules(CommandBuilder command) =>
        command.With(
            Flag.Of("char", Types.Char),
            Flag.Of("long", Types.Long.MultipleOf(5).NoneOf(10)),
            Flag.Of("integer", Types.Integer<BigInteger>().OneOf(1, 2)),
            Flag.Of("half", Types.Fraction<Half>()),
            Flag.Of("float", Types.Float.Min(0, exclusive: true).Max(1, exclusive: true)),
            Flag.Of("double", Types.Double.Range(-1.5, 1e6).Whole()),
            Flag.Of("decimal", Types.Decimal).Default(1.5m),
            Flag.Of("complex", Declared.Complex()),
            Flag.Of("guid", Types.Guid),
            Flag.Of("uri", Types.Uri),
            Flag.Of("release", Types.Version),
            Flag.Of("ip", Types.IPAddress),
            Flag.Of("folder", Types.Directory.MustExist()),
            Flag.Of("in", Types.FileOrStdin),
            Flag.Of("out", Types.FileOrStdout),
            Flag.Of("day", Types.DateOnly).Default(new DateOnly(2031, 4, 3)),
            Flag.Of("time", Types.TimeOnly),
            Flag.Of("moment", Types.DateTime),
            Flag.Of("zoned", Types.DateTimeOffset),
            Flag.Of("wait", Types.TimeSpan.Range(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(9))),
            Flag.Of("size", Types.Custom("WxH", text => text.Length)),
            Flag.Of("code", Types.Text.Trim().Lower().Length(3, 8).StartsWith("a").EndsWith("z").Includes("-")),
            Flag.Of("id", Types.Text.Upper().Matches(@"^\d").MatchesWhole("[0-9]{3}").NotBlank()),
            Flag.Of("mail", Types.Text.Mailbox().Format(TextFormat.Email)),
            Flag.Of("site", Types.Text.WebUrl()),
            Flag.Of("stamp", Types.Text.Timestamp(allowOffset: true, precision: 3))
        );
}
