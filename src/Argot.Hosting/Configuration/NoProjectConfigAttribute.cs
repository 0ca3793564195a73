namespace Argot;

/// <summary>Keeps the project's configuration file from setting this flag, or those of this group.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
public sealed class NoProjectConfigAttribute : Attribute, IAppliesTo<Input>
{
    Input IAppliesTo<Input>.Apply(Input target) => target.NoProjectConfig();
}
