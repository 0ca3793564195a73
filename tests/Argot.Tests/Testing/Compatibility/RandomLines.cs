namespace Argot.Tests.Testing.Compatibility;

/// <summary>Lines that a user of a sketch might type. They know nothing of the change or the probes.</summary>
internal sealed class RandomLines(Sketch sketch, AppDescription app, Random random)
{
    private static readonly string[] Words =
    [
        .. Changes.Values,
        "", " a ", "FAST", "Abc", "1,2", "a;b", "a, b,", "false", "3000000000", "list", "all", "help", "/force", "/a",
        "@x", "-", "4", "6", "11",
    ];

    public (string[] Words, Dictionary<string, string> Variables) Next()
    {
        var command = Pick(sketch.Commands);
        var inputs = command.Inputs.Concat(sketch.Globals).ToArray();
        var parts = new List<string[]>();
        foreach (var input in inputs)
        {
            var times = input.Settings.Contains("Required") ? Pick([1, 1, 1, 2]) : Pick([0, 0, 0, 0, 1, 1, 2, 3]);
            for (var i = 0; i < times && (input.IsFlag || input.Kind == FlagKind.List || i == 0); i++)
            {
                string[] mark = input.Settings.Contains("AfterDoubleDash") && i == 0 ? ["--"] : [];
                var at = input.IsFlag ? random.Next(parts.Count + 1) : parts.Count;
                parts.Insert(at, input.IsFlag ? Mention(input) : [.. mark, ValueOf(input)]);
            }
        }

        if (random.Next(3) == 0)
        {
            parts.Insert(random.Next(parts.Count + 1), [Stray()]);
        }

        var path = Pick([command.Path, .. command.Aliases]).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        parts.Insert(random.Next(6) == 0 ? Math.Min(1, parts.Count) : 0, path);
        return ([.. parts.SelectMany(part => part)], Variables(command, inputs));
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private string Stray() =>
        Pick([
            Pick(Words),
            Pick(Words),
            "--",
            Spelling(Pick(Changes.FlagNames)),
            Pick(["--help", "-h", "-?", "--version"]),
        ]);

    private string ValueOf(InputSketch input) =>
        (random.Next(3), input.Type.Name) switch
        {
            (0, _) => Pick(Words),
            (_, ['c', ..]) => Pick(Pick(input.Type.Choices).Words),
            (_, "byte" or "int" or "long" or "double") => Pick(["0", "1", "2", "5", "10"]),
            (_, "bool") => Pick(["true", "no"]),
            (_, "duration") => "5s",
            _ => Pick(Words),
        };

    private string Spelling(string name)
    {
        var bare = name.TrimStart('-');
        var usual = bare.Length == 1 ? "-" + bare : "--" + bare;
        string[] others =
        [
            "--" + bare,
            "-" + bare,
            "/" + bare,
            "--no-" + bare,
            "--" + bare.ToUpperInvariant(),
            usual + Pick(["a", "b", "v"]),
        ];
        return random.Next(3) == 0 ? Pick(others) : usual;
    }

    private string[] Mention(InputSketch flag)
    {
        var name = Spelling(Pick(flag.Names));
        var value = (flag.Kind == FlagKind.Map ? Pick(["k=", "j=", "k.j="]) : "") + ValueOf(flag);
        string[][] forms =
        [
            [name],
            [name, value],
            [name + Pick(["=", "=", ":", ".", ",", ""]) + value],
            [name, value, ValueOf(flag)],
        ];
        var usual = flag.Kind is FlagKind.Switch or FlagKind.Counter ? forms[0] : forms[1];
        return random.Next(2) == 0 ? usual : Pick(forms);
    }

    private Dictionary<string, string> Variables(CommandSketch command, InputSketch[] inputs)
    {
        var variables = new Dictionary<string, string>();
        var described = app.Commands.First(one => one.Path == command.Path).Inputs;
        foreach (var flag in inputs.Where(input => input.IsFlag && random.Next(5) == 0))
        {
            var own = described.First(one =>
                one.Aliases.Append(one.Label).Any(name => name.TrimStart('-') == flag.Names[0].TrimStart('-'))
            );
            for (var i = random.Next(2); i < 2 && own.Variables.Count > 0; i++)
            {
                var value = flag.Kind == FlagKind.Switch ? Pick(["1", "no"]) : ValueOf(flag);
                variables[Pick(own.Variables)] = flag.Kind == FlagKind.Map ? "k=" + value : value;
            }
        }

        return variables;
    }
}
