using Argot;
using Argot.Testing;
using Xunit;

namespace ToolNamespace.Tests;

public class CommandsTests
{
    [Fact]
    public void The_commands_and_their_examples_are_valid() => Cli.For<Commands>().Verify();

    // Fails when a change would break a line that works today. To accept it, run once with ARGOT_ACCEPT_CHANGES=1.
    [Fact]
    public void Scripts_keep_working() => Cli.For<Commands>().VerifyCompatible("cli.json");

    [Fact]
    public void Greet_repeats_itself()
    {
        var run = Cli.For<Commands>().Test("greet Ada --times 2");

        Assert.Equal((0, "Hello, Ada!\nHello, Ada!\n"), (run.ExitCode, run.Output));
    }

    [Theory]
    [InlineData("count", "2\n")]
    [InlineData("count --unit words", "3\n")]
    public void Count_reads_standard_input(string line, string expected)
    {
        var run = Cli.For<Commands>().Test(line, new() { Input = "one  two\nthree\n" });

        Assert.Equal((0, expected), (run.ExitCode, run.Output));
    }

    [Fact]
    public void Count_refuses_a_missing_file()
    {
        var run = Cli.For<Commands>().Test("count missing.txt");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("missing.txt", run.Error);
    }
}
