namespace Argot.Testing.Compatibility;

/// <summary>The plain keys of format 1. A change to a name or its meaning needs a new format.</summary>
internal static class Keys
{
    public static readonly Setting AfterDoubleDash = new("afterDoubleDash", Shape.Mark);
    public static readonly Setting Aliases = new("aliases", Shape.Set);
    public static readonly Setting AllowExtraArguments = new("allowExtraArguments", Shape.Mark);
    public static readonly Setting AllowSwitchValues = new("allowSwitchValues", Shape.Mark);
    public static readonly Setting AllowUnknownEnv = new("allowUnknownEnv", Shape.Mark);
    public static readonly Setting AttachedValue = new("attachedValue", Shape.Mark);
    public static readonly Setting Branch = new("branch", Shape.Mark);
    public static readonly Setting Checks = new("checks", Shape.Number);
    public static readonly Setting CollectUnknownFlags = new("collectUnknownFlags", Shape.Mark);
    public static readonly Setting ComputedDefault = new("computedDefault", Shape.Mark);
    public static readonly Setting Configuration = new("configuration", Shape.Mark);
    public static readonly Setting DashValues = new("dashValues", Shape.Mark);
    public static readonly Setting Default = new("default", Shape.List);
    public static readonly Setting Delimiters = new("delimiters", Shape.Set);
    public static readonly Setting Env = new("env", Shape.Text);
    public static readonly Setting EnvPrefixes = new("envPrefixes", Shape.List);
    public static readonly Setting ExpandWildcards = new("expandWildcards", Shape.Mark);
    public static readonly Setting Flags = new("flags", Shape.Set);
    public static readonly Setting HelpFlag = new("helpFlag", Shape.Set);
    public static readonly Setting HelpWhenEmpty = new("helpWhenEmpty", Shape.Mark);
    public static readonly Setting Ignore = new("ignore", Shape.Mark);
    public static readonly Setting IgnoreFlagCase = new("ignoreFlagCase", Shape.Mark);
    public static readonly Setting Kind = new("kind", Shape.Text);
    public static readonly Setting ManyValues = new("manyValues", Shape.Mark);
    public static readonly Setting MaxCount = new("maxCount", Shape.Number);
    public static readonly Setting Member = new("member", Shape.Text);
    public static readonly Setting MinCount = new("minCount", Shape.Number);
    public static readonly Setting NoHelp = new("noHelp", Shape.Mark);
    public static readonly Setting NoHelpCommand = new("noHelpCommand", Shape.Mark);
    public static readonly Setting NotNegatable = new("notNegatable", Shape.Mark);
    public static readonly Setting Nullable = new("nullable", Shape.Mark);
    public static readonly Setting RefuseRepeats = new("refuseRepeats", Shape.Mark);
    public static readonly Setting Required = new("required", Shape.Mark);
    public static readonly Setting ResponseFiles = new("responseFiles", Shape.Mark);
    public static readonly Setting SecretDefault = new("secretDefault", Shape.Mark);
    public static readonly Setting Separator = new("separator", Shape.Text);
    public static readonly Setting SingleDashNames = new("singleDashNames", Shape.Mark);
    public static readonly Setting SkipEmpty = new("skipEmpty", Shape.Mark);
    public static readonly Setting SlashFlags = new("slashFlags", Shape.Mark);
    public static readonly Setting Sources = new("sources", Shape.Number);
    public static readonly Setting Standalone = new("standalone", Shape.Mark);
    public static readonly Setting Transforms = new("transforms", Shape.List);
    public static readonly Setting Type = new("type", Shape.Text);
    public static readonly Setting Value = new("value", Shape.Text);
    public static readonly Setting VersionFlag = new("versionFlag", Shape.Set);

    public static readonly Setting[] OfApp =
    [
        AllowSwitchValues, AllowUnknownEnv, Configuration, Delimiters, EnvPrefixes, HelpFlag, HelpWhenEmpty,
        IgnoreFlagCase, NoHelpCommand, RefuseRepeats, ResponseFiles, SingleDashNames, SlashFlags, Sources, VersionFlag,
    ];

    public static readonly Setting[] OfCommand =
    [
        Aliases, AllowExtraArguments, Branch, Checks, CollectUnknownFlags, HelpWhenEmpty, Ignore, NoHelp, Standalone,
    ];

    public static readonly Setting[] OfFlag =
    [
        Aliases, AttachedValue, Checks, ComputedDefault, DashValues, Default, Env, EnvPrefixes, ExpandWildcards, Kind,
        ManyValues, MaxCount, MinCount, NotNegatable, Nullable, Required, SecretDefault, Separator, SkipEmpty,
    ];

    public static readonly Setting[] OfPositional =
    [
        AfterDoubleDash, Checks, ComputedDefault, Default, ExpandWildcards, Kind, MaxCount, MinCount, Nullable,
        Required, SecretDefault,
    ];

    public static readonly Setting[] OfGroup = [ComputedDefault, Flags, Required, SecretDefault];
    public static readonly Setting[] OfType = [Transforms, Type];
    public static readonly Setting[] OfChoice = [Aliases, Member, Value];
}
