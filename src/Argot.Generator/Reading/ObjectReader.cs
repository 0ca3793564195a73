using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Argot.Generator;

internal enum ObjectKind
{
    Command,
    App,
    Set,
}

/// <summary>A type's members, and how an object of it is made from their values.</summary>
internal sealed record ObjectReading(Binder Binder, List<Bound> Members)
{
    public List<Claim> Claims => [.. Members.SelectMany(member => member.Claims)];
}

/// <summary>Reads the constructor parameters and the properties of a command, an app or a set.</summary>
internal static class ObjectReader
{
    public static ObjectReading Read(Scope scope, ObjectKind kind)
    {
        var locals = new Locals();
        var members = new List<Bound>();
        var assignments = new List<Assignment>();
        var properties = Properties(scope);
        var constructor = Constructor(scope);
        var comments = new DocComments(constructor ?? (ISymbol)scope.Type);
        foreach (var parameter in constructor?.Parameters ?? [])
        {
            var twin = scope
                .Type.Lineage()
                .SelectMany(type => type.GetMembers())
                .OfType<IPropertySymbol>()
                .FirstOrDefault(property =>
                    !property.IsRequired
                    && string.Equals(property.Name, parameter.Name, StringComparison.OrdinalIgnoreCase)
                );
            properties.RemoveAll(property => property.IsSame(twin));
            var member = new Member(parameter, comments, twin);

            // An app's constructor takes services. What a parameter makes a property of is a global flag, as any
            // property is.
            var isService =
                kind == ObjectKind.App
                && MemberReader.FromRun(parameter.Type) is null
                && twin?.DeclaredAccessibility != Accessibility.Public
                && !parameter.GetAttributes().Any(attribute => attribute.IsArgots());
            members.Add(
                isService
                    ? MemberReader.Service(scope, member)
                    : MemberReader.Read(scope, member, locals, kind == ObjectKind.Command)
            );
        }

        Seq<string> arguments = [.. members.Select(member => member.Value)];
        foreach (var property in properties.Where(property => CanSet(scope, property)))
        {
            var bound = MemberReader.Read(scope, new Member(property), locals, kind == ObjectKind.Command);
            var init =
                bound.KeepsInitializer && property.SetMethod!.IsInitOnly
                    ? new InitSetter(Code.Of(property.ContainingType), Code.Of(property.Type))
                    : null;
            members.Add(bound);
            assignments.Add(
                new Assignment(property.Name, bound.Value, bound.KeepsInitializer ? bound.Input!.Local : null, init)
            );
        }

        var reading = new ObjectReading(
            new Binder([.. members.Select(member => member.Input).OfType<InputModel>()], arguments, [.. assignments]),
            members
        );
        NameChecks.CheckClashes([], reading.Claims, scope.Report);
        NameChecks.CheckOrder(reading.Claims, scope.Report);
        return reading;
    }

    private static bool IsMarked(ISymbol member) =>
        member.GetAttributes().Any(attribute => attribute.IsArgots() || attribute.IsValidation());

    // Other libraries fill a get-only collection in place, so its author probably means it as an input.
    private static bool LooksFillable(IPropertySymbol property) =>
        property
            is
        {
            IsStatic: false,
            SetMethod: null,
            DeclaredAccessibility: Accessibility.Public,
            Type.Name: "List" or "IList" or "HashSet" or "Dictionary" or "IDictionary"
        }
        && property.DeclaringSyntaxReferences.Any(reference =>
            reference.GetSyntax() is PropertyDeclarationSyntax { Initializer: not null }
        );

    /// <summary>The properties that are meant as inputs, those of base types first.</summary>
    private static List<IPropertySymbol> Properties(Scope scope)
    {
        var properties = new List<IPropertySymbol>();
        foreach (
            var member in scope
                .Type.Lineage()
                .Reverse()
                .SelectMany(type => type.GetMembers())
                .Where(member => !member.IsImplicitlyDeclared)
        )
        {
            if (
                member is IFieldSymbol { IsStatic: false, IsReadOnly: false } field
                && (field.IsRequired || field.DeclaredAccessibility == Accessibility.Public)
            )
            {
                scope.Report(
                    field.Place(),
                    Faults.UnusableType,
                    $"Argot fills no fields; make '{field.Name}' a property, or private"
                );
            }
            else if (
                member is IPropertySymbol property
                && (
                    IsMarked(property)
                    || property.IsRequired
                    || LooksFillable(property)
                    || property
                        is { IsStatic: false, IsIndexer: false, SetMethod.DeclaredAccessibility: Accessibility.Public }
                )
            )
            {
                properties.RemoveAll(earlier => earlier.Name == property.Name);
                properties.Add(property);
            }
        }

        return properties;
    }

    private static bool CanSet(Scope scope, IPropertySymbol property)
    {
        var canSet = property is { IsStatic: false, IsIndexer: false, SetMethod: { } setter } && scope.CanReach(setter);
        if (!canSet)
        {
            scope.Report(
                property.Place(),
                Faults.UnusableType,
                $"Argot cannot set '{property.Name}'; make it an instance property with 'init' or 'set' or, if it is no input, make it internal"
            );
        }

        return canSet;
    }

    /// <summary>The primary constructor, the only one, or the only public one.</summary>
    private static IMethodSymbol? Constructor(Scope scope)
    {
        var all = scope
            .Type.InstanceConstructors.Where(constructor =>
                !(scope.Type.IsRecord && constructor.Parameters is [var only] && only.Type.IsSame(scope.Type))
            )
            .ToList();
        var chosen = all.Find(constructor =>
            constructor.DeclaringSyntaxReferences.Any(reference =>
                reference.GetSyntax(scope.Cancellation) is TypeDeclarationSyntax
            )
        )
            ?? (
                all.Count == 1 ? all[0]
                : all.FindAll(constructor => constructor.DeclaredAccessibility == Accessibility.Public) is [var open]
                    ? open
                : null
            );
        if (chosen is null)
        {
            scope.Report(
                scope.Type.Place(),
                Faults.UnusableType,
                $"Argot cannot tell which constructor of '{scope.Type.Name}' to call; give it a primary one, or leave only one public"
            );
        }

        return chosen;
    }
}
