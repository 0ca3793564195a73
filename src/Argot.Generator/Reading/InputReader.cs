namespace Argot.Generator;

/// <summary>Reads a member that is a flag, a positional or a group into the calls that build its handle.</summary>
internal sealed class InputReader(Scope scope, Member member, string local, bool isCase)
{
    private readonly Marks marks = member.Marks;
    private readonly List<string> modifiers = [];
    private Shape shape = Shape.Of(member.Type);
    private bool isNullable = member.Type.IsNullable() && !isCase;
    private bool isRequired;
    private Default? fallback;

    public Bound ReadGroup(INamedTypeSymbol type)
    {
        ReadAbsence(hasEmptyValue: false, demandsValues: false);
        member.Comment ??= new DocComments(type).Summary;
        ReadShared("the group");
        var claims = scope.IsInside(type) ? [] : GroupReader.Read(scope.Peek(type)).Claims;
        return Finish(
            $"{Code.Declared}.Group<{Code.Of(shape.Whole)}>({Code.Text(Names.FromIdentifier(member.Name))})",
            claims.Select(claim => claim with { Place = member.Place })
        );
    }

    public Bound Read()
    {
        var arg = isCase ? null : marks.Take("Arg");
        var counter = arg is null ? marks.Take("Counter") : null;
        var flag = arg is null ? marks.Take("Flag") : null;
        if (Plan() is not { } plan)
        {
            return Bound.Broken;
        }

        if (counter is not null && shape.Whole.SpecialType != SpecialType.System_Int32)
        {
            scope.Report(counter.Place(), Faults.Misfit, $"[Counter] needs an int; change the type of '{member.Name}'");
        }

        if (arg is not null && shape.Kind is ShapeKind.FlatMap or ShapeKind.NestedMap)
        {
            scope.Report(
                arg.Place(),
                Faults.Misfit,
                $"A map cannot be a positional; remove [Arg] from '{member.Name}'"
            );
        }

        var rules = new RuleReader(scope, member, shape, plan, counter is not null);
        rules.Read();
        modifiers.AddRange(rules.WholeCalls);
        var isSwitch = arg is null && shape.Kind == ShapeKind.Single && plan.Category == Category.Bool;
        if (
            ReadAbsence(isSwitch || counter is not null || shape.Kind != ShapeKind.Single, rules.Count.Min > 0)
                is { } required
            && shape.Kind == ShapeKind.Single
            && plan.Category == Category.Text
            && required.Named("AllowEmptyStrings") is not true
        )
        {
            plan.Calls.Add(".NotBlank()");
        }

        CheckDefault(plan, rules, counter is not null);
        var takesValue = !isSwitch && counter is null;
        if (takesValue && marks.Take("Complete") is { } complete)
        {
            modifiers.Add(Callbacks.Complete(scope, complete));
        }

        return arg is not null ? ReadPositional(arg, plan) : ReadFlag(flag, counter, plan, takesValue);
    }

    private TypePlan? Plan()
    {
        if (marks.Take("Converter") is { } attribute)
        {
            var form =
                $"static {shape.Element.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)} M(string text)";
            var converter = NamedMethods.FindStatic(scope, attribute, form, (takes, gives) =>
                scope.Converts(scope.Compilation.GetSpecialType(SpecialType.System_String), takes)
                && (scope.Converts(gives, shape.Whole) || scope.Converts(gives, shape.Element))
            );
            shape =
                converter is not null && scope.Converts(converter.ReturnType, shape.Whole)
                    ? Shape.Single(member.Type)
                    : shape;
            return converter is null
                ? null
                : ValueTypes.Converted(shape.Element, converter, attribute.Argument(1) as string);
        }

        var plan =
            shape.Kind == ShapeKind.NestedMap
                ? new TypePlan(shape.Whole, Category.Other, "")
                : ValueTypes.Plan(shape.Element, scope);
        if (plan is null && shape.Element.TypeKind == TypeKind.Error)
        {
            // The compiler names a type that does not exist. One that another generator writes cannot be looked into.
            scope.Report(
                member.TypePlace,
                Faults.UnreadableType,
                $"Argot cannot see the type '{shape.Element.Name}'; declare it in source, or name a method that reads it with [Converter]"
            );
        }
        else if (plan is null)
        {
            var type = shape.Whole.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            var fix =
                shape.Whole.Name.EndsWith("Dictionary", StringComparison.Ordinal)
                    ? "give the map string keys and single values, or read it with a [Converter]"
                : shape.Element.TypeKind == TypeKind.Interface ? "if it is a service, mark it [Service]"
                : shape.Element.Place().IsInSource && !shape.Element.IsTupleType
                    ? "implement IParsable<T> on it, mark it [FlagSet] or [Exclusive], or give the member a [Converter] or [Service]"
                : "name a method that reads it with [Converter] or, if it is a service, mark it [Service]";
            scope.Report(
                member.TypePlace,
                Faults.UnreadableType,
                $"Argot cannot read '{member.Name}', of the type '{type}', from text; {fix}"
            );
        }

        return plan;
    }

    /// <summary>
    /// Settles what holds when no source gives a value. Returns the <c>[Required]</c> attribute, if there is one.
    /// </summary>
    private AttributeData? ReadAbsence(bool hasEmptyValue, bool demandsValues)
    {
        if (isCase)
        {
            return null;
        }

        var attribute = marks.Take("Required");
        var isDemanded = attribute is not null || member.Symbol is IPropertySymbol { IsRequired: true };
        fallback = new Defaults(scope, member, shape).Read();
        fallback =
            fallback is { Call: "" }
            || (
                fallback is { IsImplied: true }
                && (isDemanded || demandsValues || (hasEmptyValue && !fallback.KeepsInitializer))
            )
                ? null
                : fallback;
        if (isDemanded && fallback is not null)
        {
            scope.Report(
                fallback.Place,
                Faults.RequiredWithDefault,
                $"'{member.Name}' is required and has a default; drop one of the two"
            );
        }

        if (attribute?.Sets("ErrorMessage") == true)
        {
            scope.Report(
                attribute.Place("ErrorMessage"),
                Faults.IgnoredValidation,
                "A missing input is worded by Argot, so this message would not be shown; remove it, or change the app's Wording"
            );
        }

        // A parameter written as "string name = null" is optional, whatever its type claims.
        isNullable |=
            member.Symbol is IParameterSymbol { HasExplicitDefaultValue: true, ExplicitDefaultValue: null }
            && member.Type.IsReferenceType
            && !hasEmptyValue;
        isRequired = fallback is null && (isDemanded || (!isNullable && (demandsValues || !hasEmptyValue)));
        isNullable &= !isRequired;
        modifiers.AddRange(
            isRequired
                ? hasEmptyValue
                    ? [".Required()"]
                    : []
                : isNullable
                    ? [".Optional()"]
                    : Array.Empty<string>()
        );
        if (fallback is not null)
        {
            modifiers.Add(fallback.Call);
        }

        return attribute;
    }

    private void CheckDefault(TypePlan plan, RuleReader rules, bool isCounter)
    {
        if (fallback is null)
        {
            return;
        }

        var count = isCounter && fallback.Constants is [(int height, _)] ? height : fallback.Count;
        var broken = count < rules.Count.Min || count > rules.Count.Max ? "its limits" : null;
        foreach (var (value, type) in fallback.Constants)
        {
            var leaf = plan.Leaves.FirstOrDefault(one => one.Type.IsSame(type))
                ?? plan.Leaves.FirstOrDefault(one => scope.Converts(type, one.Type));
            broken ??=
                type.TypeKind == TypeKind.Enum
                && !type.Has("Flags")
                && !type.GetMembers().Any(field => value.Equals((field as IFieldSymbol)?.ConstantValue))
                    ? $"the rule that it is a member of '{type.Name}'"
                : rules.Transforms ? null
                : leaf?.Tests.Select(test => test(value)).FirstOrDefault(name => name is not null) is { } name
                    ? $"its [{name}]"
                : null;
        }

        if (broken is not null)
        {
            var fix = fallback.IsImplied
                ? "give it an initializer, or make it required or nullable"
                : "change the default or the rule";
            scope.Report(
                fallback.Place,
                Faults.InvalidDefault,
                $"The default of '{member.Name}' breaks {broken}; {fix}"
            );
        }
    }

    private Bound ReadPositional(AttributeData arg, TypePlan plan)
    {
        var name = arg.Argument(0) as string ?? Names.FromIdentifier(member.Name);
        NameChecks.IsWellFormed(name, "a positional", Names.PositionalFault(name), arg.Place(), scope.Report);
        var claim = new Claim(string.Join("-", Names.Words(name)), member.Name, member.Place)
        {
            IsPositional = true,
            IsRequired = isRequired,
            IsSpread = shape.Kind == ShapeKind.List,
            IsAfterDoubleDash = arg.Named("AfterDoubleDash") is true,
        };
        modifiers.AddRange(claim.IsAfterDoubleDash ? [".AfterDoubleDash()"] : []);
        ReadShared("the positional");
        return Finish($"{Code.Argot}Arg.{(claim.IsSpread ? "Many" : "Of")}({Code.Text(name)}, {plan.Code})", [claim]);
    }

    private Bound ReadFlag(AttributeData? flag, AttributeData? counter, TypePlan plan, bool takesValue)
    {
        var claims = FlagSettings.Claims(scope, member, flag, counter);
        modifiers.AddRange(FlagSettings.Read(scope, member, flag, shape, plan, takesValue));
        modifiers.AddRange(Variables.Read(scope, marks, isApp: false));
        ReadShared(isCase ? "the case" : "the flag");
        var names = Code.Text(string.Join(" ", claims.Select(claim => claim.Name)));
        var factory = shape.Kind switch
        {
            _ when counter is not null => Code.Call("Counter", names),
            ShapeKind.NestedMap => Code.Call("Map", names),
            ShapeKind.FlatMap => Code.Call("Map", names, plan.Code),
            ShapeKind.List => Code.Call(
                "List",
                names,
                plan.Code,
                flag.Named("Separator") is string separator ? "separator: " + Code.Text(separator) : null
            ),
            _ => takesValue || plan.Calls.Count > 0 ? Code.Call("Of", names, plan.Code) : Code.Call("Switch", names),
        };
        return Finish(Code.Argot + "Flag" + factory, claims);
    }

    private void ReadShared(string kind)
    {
        if ((marks.TakeDescription() ?? member.Comment) is { } description)
        {
            modifiers.Add(Code.Call("Describe", Code.Text(description)));
        }

        modifiers.AddRange(marks.TakeAll("Secret", "Hidden").Select(attribute => Code.Call(attribute.ShortName())));
        modifiers.AddRange(
            marks
                .TakeAll("Deprecated", "Obsolete")
                .Take(1)
                .Select(attribute => Code.Call("Deprecated", Code.Text(attribute.Argument(0) as string ?? "")))
        );
        if (!isCase && marks.Take("Prompt") is { } prompt)
        {
            modifiers.Add(Callbacks.Prompt(scope, prompt, shape.HandleType + (isNullable ? "?" : "")));
        }

        marks.ReportLeft(scope, $"{kind} '{member.Name}'");
    }

    private Bound Finish(string factory, IEnumerable<Claim> claims) =>
        new(
            new InputModel(local, factory, [.. modifiers]),
            shape.FromHandle(isCase ? "value" : $"given.Get({local})", isNullable, local),
            [.. claims.Select(claim => claim with { Via = member })]
        )
        {
            KeepsInitializer = fallback?.KeepsInitializer == true,
        };
}
