namespace Argot.Generator;

/// <summary>Reads the names and the settings of <c>[Flag]</c> and <c>[Counter]</c>.</summary>
internal static class FlagSettings
{
    /// <summary>The flag's names. Short ones are added to the member's own, and long ones replace it.</summary>
    public static List<Claim> Claims(Scope scope, Member member, AttributeData? flag, AttributeData? counter)
    {
        var place = (counter.Texts(0).Length > 0 ? counter : flag)?.Place() ?? member.Place;
        var claims = NameChecks
            .FlagNames([.. counter.Texts(0), .. flag.Texts(0)], place, scope.Report)
            .ConvertAll(name => new Claim(name, member.Name, place));
        var derived = Names.FromIdentifier(member.Name);
        if (flag.Named("ShortOnly") is true && (claims.Count == 0 || claims.Exists(claim => claim.Name.Length > 1)))
        {
            scope.Report(
                flag!.Place("ShortOnly"),
                Faults.Misfit,
                $"ShortOnly needs short names alone; give '{member.Name}' one, as in \"-x\", or remove it"
            );
        }

        if (
            flag.Named("ShortOnly") is not true
            && claims.TrueForAll(claim => claim.Name.Length == 1 && claim.Name != derived)
        )
        {
            claims.InsertRange(
                0,
                NameChecks
                    .FlagNames([derived], member.Place, scope.Report)
                    .Select(name => new Claim(name, member.Name, member.Place))
            );
        }

        return claims;
    }

    public static IEnumerable<string> Read(
        Scope scope,
        Member member,
        AttributeData? flag,
        Shape shape,
        TypePlan plan,
        bool takesValue
    )
    {
        var calls = new List<string>();
        foreach (var (key, value) in flag?.NamedArguments.Select(pair => (pair.Key, flag.Named(pair.Key))) ?? [])
        {
            var needed = key switch
            {
                "Separator" when shape.Kind != ShapeKind.List || value is "" => "a list, and text to split it at",
                "Negatable" when shape.Kind != ShapeKind.Single || !plan.HasBool => "a switch, or a union with a bool",
                "AttachedValue" when shape.Kind != ShapeKind.Single || !plan.HasBool || !takesValue =>
                    "a union with a bool",
                "DashValues" or "Placeholder" when !takesValue => "a flag that takes a value",
                "Variants" when flag.Texts(key).Length != plan.Variants.Count =>
                    "a union, and one description for each of its variants",
                _ => null,
            };
            if (needed is not null)
            {
                scope.Report(
                    flag!.Place(key),
                    Faults.Misfit,
                    $"{key} needs {needed}; remove it from '{member.Name}', or change the type"
                );
            }
            else if (key == "Variants")
            {
                foreach (
                    var (variant, description) in plan.Variants.Zip(flag.Texts(key), (variant, description) =>
                        (variant, description)
                    )
                )
                {
                    variant.Calls.Add(Code.Call("Describe", Code.Text(description)));
                }
            }
            else if (
                (key, value)
                is
                    ("DashValues" or "AttachedValue", true)
                    or
                    ("Negatable" or "Placeholder" or "Section", not null)
            )
            {
                calls.Add(Code.Call(key, key is "DashValues" or "AttachedValue" ? null : Code.Literal(value)));
            }
        }

        return calls;
    }
}
