namespace Argot.EndToEnd;

/// <summary>The process's own environment, which a test in memory never reads.</summary>
public class VariableTests
{
    [Theory]
    [InlineData("echo", "OTHER=a", "")]
    [InlineData("echo", "CLI_PARAM_FILE=a", "a")]
    [InlineData("echo", "cli_parameter_file=é", "é")]
    [InlineData("sets CLI_PARAM_FILE b", "OTHER=a", "b")]
    [InlineData("sets cli_param_file b", "OTHER=a", "b")]
    [InlineData("sets CLI_PARAM_FILE b", "CLI_PARAM_FILE=a", "b")]
    [InlineData("sets CLI_PARAM_FILE", "CLI_PARAM_FILE=a", "")]
    public void A_variable_counts_whether_it_is_inherited_or_set_by_the_program(string line, string given, string file)
    {
        var ended = Programs.Run(Programs.Fixture, line.Split(' '), null, given);
        Assert.Equal($"exit 0\ngot [{file}]\n", ended.ToString().ReplaceLineEndings("\n"));
    }
}
