using Argot.Parsing.Results;

namespace Argot.CompilerServices;

// What a binder needs to make the declared object.
public static partial class Declared
{
    /// <summary>Whether a property holds nothing. A getter that throws is taken to say so.</summary>
    public static bool HoldsNothing(Func<object?> getter)
    {
        try
        {
            return getter() is null;
        }
        catch (Exception)
        {
            return true;
        }
    }

    /// <summary>Ends a binder with the mistake that these inputs are missing, unless all are null.</summary>
    public static void RefuseMissing(ParseResult given, params Input?[] missing)
    {
        var mistakes = Array.ConvertAll(Array.FindAll(missing, input => input is not null), input =>
        {
            var placed = given.Reached.Find(input!)!;
            return new Mistake(new MissingInput(placed), given.Reached, placed);
        });
        if (mistakes.Length > 0)
        {
            throw new MissingInputsException(mistakes);
        }
    }

    /// <summary>The value of a list or a map with nothing in it.</summary>
    public static T Empty<T>(Input input) => (T)input.Definition.Type.Finish(null)!;

    /// <summary>The left-over values, from before and after <c>--</c>.</summary>
    public static IReadOnlyList<string> Rest(ParseResult given)
    {
        var (before, left) = (given.Extra, given.RareParts.LeftAfterDoubleDash);
        var rest = new string[before.Count + left];
        for (var i = 0; i < rest.Length; i++)
        {
            rest[i] = i < before.Count ? before[i] : given.DoubleDash[^(rest.Length - i)];
        }

        return rest;
    }
}
