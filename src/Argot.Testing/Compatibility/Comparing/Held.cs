using Argot.Definition;

namespace Argot.Testing.Compatibility;

/// <summary>What an input holds after a line: values, or a default that the contract does not spell out.</summary>
internal sealed record Held(Item[] Items, Setting? Unseen = null)
{
    public bool IsGiven { get; private init; }

    public static Held By(Replica replica, ParseResult result, CommandInput placed)
    {
        var input = replica[placed];
        var state = result.States[placed.Index];
        if (placed.Group is null ? state.IsGiven : state.IsChosen)
        {
            return new(input.ItemsOf(state.Value)) { IsGiven = true };
        }

        if (placed.Group is { } group && result.ChosenIn(group) is not null)
        {
            return new(input.ItemsOf(input.Empty));
        }

        var unseen = Array.Find(
            [Keys.ComputedDefault, Keys.SecretDefault],
            key => input.Settings.Has(key) || input.Group?.Has(key) == true
        );
        return new(input.ItemsOf(input.Default ?? input.Empty), unseen);
    }

    /// <summary>A default that is secret in either version may well be the same, if both have one.</summary>
    public bool IsKeptBy(Held now)
    {
        if (Unseen is null && now.Unseen is null)
        {
            return Item.AreSame(Items, now.Items);
        }

        return Unseen == now.Unseen || (IsSecret && now.HasValue) || (now.IsSecret && HasValue);
    }

    private bool IsSecret => Unseen == Keys.SecretDefault;

    private bool HasValue => Unseen is not null || Items.Length > 0;

    public string Show(bool withTypes) =>
        Unseen switch
        {
            null => Item.Show(Items, withTypes),
            _ => IsSecret ? "a secret" : "computed",
        };
}
