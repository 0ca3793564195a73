using System.Diagnostics;

namespace Argot.EndToEnd;

public class SignalTests
{
    [SkippableTheory, InlineData("INT", 130), InlineData("TERM", 143)]
    public void A_handler_that_awaits_its_token_runs_its_finally(string signal, int exitCode)
    {
        var process = Start(Programs.Sample("Ship"), "watch", "watching");
        Send(signal, process);
        Assert.Equal($"exit {exitCode}\nstopped\n", Programs.Finish(process).ToString());
    }

    [SkippableTheory, InlineData("INT", 130), InlineData("TERM", 143)]
    public void A_handler_that_ignores_its_token_is_ended_after_a_bounded_wait(string signal, int exitCode)
    {
        var process = Start(Programs.Fixture, "stubborn", "ready");
        Send(signal, process);
        Assert.Equal((exitCode, ""), Programs.Finish(process) is var ended ? (ended.ExitCode, ended.Error) : default);
    }

    // With FIXTURE_PATIENT the wait has no bound, so these two end only if they do not wait.
    [SkippableFact]
    public void A_second_Control_C_ends_it_at_once()
    {
        var process = Start(Programs.Fixture, "stubborn", "ready", "FIXTURE_PATIENT=1");
        Send("INT", process);
        Assert.Equal(("cancelled", false), (process.StandardOutput.ReadLine(), process.HasExited));
        Send("INT", process);
        Assert.Equal("exit 130\n", Programs.Finish(process).ToString());
    }

    [SkippableTheory, InlineData("INT", 130), InlineData("TERM", 143)]
    public void A_handler_that_takes_no_token_ends_at_once(string signal, int exitCode)
    {
        var process = Start(Programs.Fixture, "sleep", "ready", "FIXTURE_PATIENT=1");
        Send(signal, process);
        Assert.Equal($"exit {exitCode}\n", Programs.Finish(process).ToString());
    }

    // A test run that a script put in the background inherits an ignored SIGINT, which perl can restore.
    private static Process Start(string program, string command, string greeting, params string[] variables)
    {
        Programs.Need("perl");
        var process = Programs.Start(
            "perl",
            ["-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", program, command],
            null,
            variables
        );
        Assert.Equal(greeting, process.StandardOutput.ReadLine());
        return process;
    }

    private static void Send(string signal, Process process) =>
        Assert.Equal(0, Programs.Run("/bin/sh", ["-c", $"kill -{signal} {process.Id}"]).ExitCode);
}
