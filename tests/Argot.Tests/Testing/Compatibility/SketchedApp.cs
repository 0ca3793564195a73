using System.Collections;
using System.Globalization;

namespace Argot.Tests.Testing.Compatibility;

/// <summary>The real app of a sketch, made with the public builder, and what a handler of it would be given.</summary>
internal sealed class SketchedApp
{
    private readonly Dictionary<string, (int Id, Part[] Parts)> commands = [];

    /// <exception cref="DefinitionException">The sketch is not valid.</exception>
    public SketchedApp(Sketch sketch)
    {
        App = Cli.Create("tool").Delimiters([.. sketch.Delimiters]).EnvPrefix(sketch.Prefixes);
        foreach (var setting in sketch.Settings)
        {
            Apply(setting);
        }

        var globals = sketch.Globals.Select(PartOf).ToArray();
        App.Global([.. globals.Select(part => part.Handle)]);
        foreach (var command in sketch.Commands)
        {
            Add(command, globals);
        }

        App.Validate();
    }

    public App App { get; }

    /// <summary>Null for a line with mistakes. Otherwise its command, and what each input holds.</summary>
    public Dictionary<string, string>? Meaning(ParseResult result)
    {
        if (result.Outcome != Outcome.Success)
        {
            return result.Outcome == Outcome.Mistakes ? null : new() { ["outcome"] = $"{result.Outcome}" };
        }

        var (id, parts) = commands.GetValueOrDefault(result.Command, (0, []));
        var meaning = new Dictionary<string, string>
        {
            ["command"] = $"{id}",
            ["rest"] = string.Join(
                " | ",
                [Shown(result.Extra), Shown(result.DoubleDash), Shown(result.UnknownAsTyped)]
            ),
        };
        foreach (var part in parts)
        {
            meaning[$"{part.Id}"] = (result.Has(part.Handle) ? "given " : "") + Shown(part.Get(result));
        }

        return meaning;
    }

    /// <summary>The variables that gave a value, or a mistake.</summary>
    public IEnumerable<string?> Sources(ParseResult result) =>
        commands
            .GetValueOrDefault(result.Outcome is Outcome.Help or Outcome.Version ? "-" : result.Command, (0, []))
            .Item2.Select(part => result.SourceOf(part.Handle).Name);

    private static string Shown(object? value) =>
        value switch
        {
            null => "",
            string text => $"text {text}",
            Union union => Shown(union.Value),
            NestedMap map => string.Join(
                ",",
                map.OrderBy(pair => pair.Key).Select(pair => $"{pair.Key}:{Shown(pair.Value)}")
            ),
            IDictionary map => string.Join(
                ",",
                map.Keys.Cast<string>().Order().Select(key => $"{key}={Shown(map[key])}")
            ),
            IEnumerable items => string.Join(",", items.Cast<object>().Select(Shown)),
            double number when double.IsInteger(number) && Math.Abs(number) < 1e30 => $"{(Int128)number}",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    private void Apply(string setting) =>
        _ = setting switch
        {
            "AllowSwitchValues" => App.AllowSwitchValues(),
            "AllowUnknownEnv" => App.AllowUnknownEnv(),
            "HelpFlag" => App.HelpFlag("help ?"),
            "HelpWhenEmpty" => App.HelpWhenEmpty(),
            "IgnoreFlagCase" => App.IgnoreFlagCase(),
            "NoEnv" => App.Env(false),
            "NoHelpCommand" => App.NoHelpCommand(),
            "RefuseRepeats" => App.RefuseRepeats(),
            "ResponseFiles" => App.UseResponseFiles(),
            "SingleDashNames" => App.SingleDashNames(),
            "SlashFlags" => App.SlashFlags(),
            _ => App.Version("1.0"),
        };

    private void Add(CommandSketch command, Part[] globals)
    {
        var parts = globals.Concat(command.Inputs.Select(PartOf)).ToDictionary(part => part.Id);
        var relations = command.Relations.FindAll(rule => parts.ContainsKey(rule.One) && parts.ContainsKey(rule.Other));
        foreach (var rule in relations.Where(rule => command.Inputs.Exists(input => input.Id == rule.One)))
        {
            var (one, other) = (parts[rule.One].Handle, parts[rule.Other]);
            parts[rule.One] = parts[rule.One]
                .With(
                    rule.Kind switch
                    {
                        "Requires" => one.Requires(other.Handle),
                        "ConflictsWith" => one.ConflictsWith(other.Handle),
                        "RequiredIf" => other.Demand(one, rule.Value),
                        _ => one,
                    }
                );
        }

        var own = command.Inputs.ConvertAll(input => parts[input.Id]);
        var members = own.Where((_, at) => command.Inputs[at].Settings.Contains("Grouped")).ToArray();
        var handles = own.Except(members).Select(part => part.Handle).ToList();
        if (members.Length > 0)
        {
            var group = members.Aggregate(FlagGroup.Of<Chosen>("group"), (before, member) => member.Join(before));
            var placed = command.Settings.Contains("GroupRequired") ? group : group.Optional()!;
            handles.Add(placed);
            foreach (var member in members)
            {
                parts[member.Id] = member with { Read = (result, handle) => Held(result, handle, placed, member) };
            }
        }

        commands[command.Path] = (command.Id, [.. parts.Values]);
        var settings = command.Settings.ToArray();
        Input[][] wanted =
        [
            .. relations
                .Where(rule => rule.Kind == "AtLeastOne")
                .Select(rule => new[] { parts[rule.One].Handle, parts[rule.Other].Handle }),
        ];
        _ =
            command.Path == ""
                ? App.Root(Define)
                : App.Command(command.Path, null, Define, [.. command.Aliases], hidden: settings.Contains("Hidden"));

        void Define(CommandBuilder builder)
        {
            builder.With([.. handles]);
            Array.ForEach(wanted, inputs => builder.AtLeastOne(inputs));
            Array.ForEach(settings, setting => Apply(builder, setting));
        }
    }

    private static object? Held(ParseResult result, Input handle, FlagGroup<Chosen> group, Part member) =>
        result.Get(group) is { } chosen && chosen.Id == member.Id ? chosen.Value
        : handle is Flag<bool> ? false
        : null;

    private static void Apply(CommandBuilder builder, string setting) =>
        _ = setting switch
        {
            "AllowExtraArguments" => builder.AllowExtraArguments(),
            "CollectUnknownFlags" => builder.CollectUnknownFlags(),
            "HelpWhenEmpty" => builder.HelpWhenEmpty(),
            "NoHelp" => builder.NoHelp(),
            "Standalone" => builder.Standalone(),
            _ => builder.Describe(setting),
        };

    private static Part PartOf(InputSketch input)
    {
        var type = input.Type;
        return type.Name switch
        {
            "byte" => OfStruct(input, Ruled(Types.Integer<byte>(), type)),
            "int" => OfStruct(input, Ruled(Types.Int, type)),
            "long" => OfStruct(input, Ruled(Types.Long, type)),
            "double" => OfStruct(input, Ruled(Types.Double, type)),
            "bool" => OfStruct(input, Types.Bool),
            "duration" => OfStruct(input, Types.TimeSpan),
            "choice" => OfClass(input, ChoiceOf(type)),
            "choice|text" => OfClass(input, Types.Union(ChoiceOf(type), TextOf(type))),
            "choice|bool" => OfClass(input, Types.Union(ChoiceOf(type), Types.Bool)),
            "int|text" => OfClass(input, Types.Union(Ruled(Types.Int, type), TextOf(type))),
            "bool|text" => OfClass(input, Types.Union(Types.Bool, TextOf(type))),
            _ => OfClass(input, TextOf(type)),
        };
    }

    private static CliType<T> Ruled<T>(CliType<T> number, TypeSketch type)
        where T : System.Numerics.INumber<T>
    {
        number = type.Range is [var min, var max]
            ? number.Range(T.CreateSaturating(min), T.CreateSaturating(max))
            : number;
        return type.Rules.Aggregate(
            number,
            (before, rule) =>
                rule switch
                {
                    "Even" => before.MultipleOf(T.CreateChecked(2)),
                    "Fifth" => before.MultipleOf(T.CreateChecked(5)),
                    "Positive" => before.Min(T.Zero, exclusive: true),
                    _ => before,
                }
        );
    }

    private static CliType<string> TextOf(TypeSketch type) =>
        type
            .Rules.Order()
            .Aggregate(
                Types.Text,
                (before, rule) =>
                    rule switch
                    {
                        "Trim" => before.Trim(),
                        "Lower" => before.Lower(),
                        "Short" => before.Length(0, 4),
                        "Long" => before.Length(2),
                        "StartsWith" => before.StartsWith("a"),
                        "Letters" => before.Matches("^[a-z]+$"),
                        _ => before,
                    }
            );

    private static CliType<Meant> ChoiceOf(TypeSketch type) =>
        type.Choices.Aggregate(
            Types.Choice([.. type.Choices.Select(choice => (choice.Words[0], new Meant(choice.Id), (string?)null))]),
            (before, choice) => before.Aliases(choice.Words[0], [.. choice.Words.Skip(1)])
        );

    private static Part OfStruct<T>(InputSketch input, CliType<T> type)
        where T : struct =>
        PartOf(input, type, handle => handle is Flag<T> flag ? flag.Optional() : ((Arg<T>)handle).Optional(), Get<T?>);

    private static Part OfClass<T>(InputSketch input, CliType<T> type)
        where T : class =>
        PartOf(input, type, handle => handle is Flag<T> flag ? flag.Optional() : ((Arg<T>)handle).Optional(), Get<T>);

    private static Part PartOf<T>(
        InputSketch input,
        CliType<T> type,
        Func<Input, Input> makeOptional,
        Func<ParseResult, Input, object?> getOptional
    )
    {
        var names = string.Join(' ', input.Names);
        var part = (input.IsFlag, input.Kind) switch
        {
            (false, FlagKind.List) => Finish(input, Arg.Many(names, type), text => new[] { Read(type, text) }),
            (false, _) => Finish(input, Arg.Of(names, type), text => Read(type, text)),
            (_, FlagKind.Switch) => Finish(input, Flag.Switch(names), _ => true),
            (_, FlagKind.Counter) => Finish(input, Flag.Counter(names), text => text.Length),
            (_, FlagKind.List) => Finish(
                input,
                Flag.List(names, type, input.Separator),
                text => new[] { Read(type, text) }
            ),
            (_, FlagKind.Map) when input.Type.Name == "duration" => Finish(input, Flag.Map(names), _ => Empty()),
            (_, FlagKind.Map) => Finish(
                input,
                Flag.Map(names, type),
                text => new Dictionary<string, T> { ["k"] = Read(type, text) }
            ),
            _ => Finish(input, Flag.Of(names, type), text => Read(type, text)),
        };
        var isOptional =
            input is { Kind: FlagKind.Value, Default: null } && !input.Settings.Overlaps(["Required", "Grouped"]);
        return isOptional
            ? part with
            {
                Handle = makeOptional(part.Handle),
                Read = getOptional,
            }
            : part with
            {
                IsRequired = input.Settings.Contains("Required"),
            };
    }

    private static T Read<T>(CliType<T> type, string text)
    {
        var arg = Arg.Of("it", type);
        return Tool(arg).Read([], "--", text).Get(arg);
    }

    private static Part Finish<T>(InputSketch input, Input handle, Func<string, T> read)
    {
        if (input.Default is { } text)
        {
            handle = handle is Flag<T> flag ? flag.Default(read(text)) : ((Arg<T>)handle).Default(read(text));
        }

        handle = input.Count is [var min, var max] ? handle.Count(min, max) : handle;
        handle = input.Variable is { } variable ? ((Flag)handle).Env(variable) : handle;
        handle = input.Prefixes is { } prefixes ? ((Flag)handle).EnvPrefix(prefixes) : handle;
        return new(
            input.Id,
            input.Settings.Aggregate(handle, Modified),
            Get<T>,
            (subject, value) =>
                handle is Flag<T> flag
                    ? subject.RequiredIf(flag, read(value))
                    : subject.RequiredIf((Arg<T>)handle, read(value)),
            (group, placed) => group.Case((Flag<T>)placed, value => new Chosen(input.Id, value))
        );
    }

    private static object? Get<T>(ParseResult result, Input handle) =>
        handle is Flag<T> flag ? result.Get(flag) : result.Get((Arg<T>)handle);

    private static NestedMap Empty()
    {
        var map = Flag.Map("map");
        return Tool(map).Read("").Get(map);
    }

    private static Input Modified(Input handle, string setting) =>
        setting switch
        {
            "Required" => handle.Required(),
            "Hidden" => handle.Hidden(),
            "Deprecated" => handle.Deprecated("Use another."),
            "Described" => handle.Describe("Words.").Placeholder("thing"),
            "AfterDoubleDash" => ((Arg)handle).AfterDoubleDash(),
            "AttachedValue" => ((Flag)handle).AttachedValue(),
            "DashValues" => ((Flag)handle).DashValues(),
            "ManyValues" => ((Flag)handle).ManyValues(),
            "NoEnv" => ((Flag)handle).Env(false),
            "NotNegatable" => ((Flag)handle).Negatable(false),
            "SkipEmpty" => ((Flag)handle).SkipEmpty(),
            _ => handle,
        };

    private sealed record Meant(string Id);

    private sealed record Chosen(int Id, object? Value);

    private sealed record Part(
        int Id,
        Input Handle,
        Func<ParseResult, Input, object?> Read,
        Func<Input, string, Input> Demand,
        Func<FlagGroup<Chosen>, Input, FlagGroup<Chosen>> AddCase
    )
    {
        public Part With(Input handle) => this with { Handle = handle };

        /// <summary>A standalone command runs without a required global flag, which then cannot be read.</summary>
        public bool IsRequired { get; init; }

        public object? Get(ParseResult result) => IsRequired && !result.Has(Handle) ? null : Read(result, Handle);

        public FlagGroup<Chosen> Join(FlagGroup<Chosen> group) => AddCase(group, Handle);
    }
}
