namespace Argot.Definition;

/// <summary>A feature's check of the whole app, which validation runs after its own.</summary>
internal abstract class AppCheck
{
    /// <exception cref="DefinitionException">The definition is invalid.</exception>
    public abstract void Run(AppDefinition app);
}
