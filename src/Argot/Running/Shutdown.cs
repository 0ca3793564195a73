using Argot.Terminal;

namespace Argot.Running;

/// <summary>
/// Asks a run's handler to stop, remembers why, and bounds the wait. Only a run that needs one has it: one whose token
/// is read, or that has services to clean up.
/// </summary>
internal sealed class Shutdown : IDisposable
{
    private readonly object gate = new();
    private readonly CancellationTokenSource source = new();
    private readonly CancellationTokenRegistration link;
    private readonly RunContext context;
    private readonly List<Exception> failures = [];
    private Signals? signals;
    private int reported;
    private volatile bool hasEnded;

    public Shutdown(RunContext context)
    {
        this.context = context;
        WaitMilliseconds = RunSettings.Of(context.Reached.App).ShutdownMilliseconds;
        link = context.CallersToken.Register(Cancel);
    }

    /// <summary>How long a handler that has the token may go on after a signal or a crash.</summary>
    public int WaitMilliseconds { get; set; }

    /// <summary>The token, for those who are not the handler. Reading it leaves the signals alone.</summary>
    public CancellationToken Token => source.Token;

    /// <summary>Whether the handler has taken the token, and so is given time to stop.</summary>
    public bool IsListening => signals is not null;

    public int? SignalCode { get; private set; }

    public bool IsOutputClosed { get; private set; }

    /// <summary>The exit code of the first failure beside the handler's that has been reported.</summary>
    public int? FailureCode { get; private set; }

    /// <summary>The token, for the handler. From now on a signal cancels it, and no longer ends the process.</summary>
    public CancellationToken Listen()
    {
        lock (gate)
        {
            if (context.OwnsProcess && !hasEnded)
            {
                signals ??= new Signals(Receive);
            }
        }

        return Token;
    }

    // The callbacks run on the thread pool: one that blocks or throws must not hold up the signal or the deadline.
    public void Cancel() => _ = source.CancelAsync();

    public void WatchOutput()
    {
        if (context.OwnsProcess)
        {
            InBackground(() =>
            {
                if (OutputPipe.WaitForClose(() => !hasEnded))
                {
                    IsOutputClosed = true;
                    Cancel();
                    ExitAfter(signals is null ? 0 : WaitMilliseconds, ExitCodes.ClosedPipe);
                }
            });
        }
    }

    /// <summary>Keeps a failure of the clean-up, to be reported after the handler's own.</summary>
    public void AddFailure(Exception failure)
    {
        lock (failures)
        {
            if (!failures.Contains(failure))
            {
                failures.Add(failure);
            }
        }
    }

    /// <summary>Takes a step of the clean-up. Its failure hides no other, and stops no later step.</summary>
    public async Task CleanUp(Func<ValueTask> step)
    {
        try
        {
            await step().ConfigureAwait(false);
        }
        catch (Exception failure) when (Failures.IsHandled(failure))
        {
            AddFailure(failure);
        }
    }

    /// <summary>Reports the failure of work that runs beside the handler, and asks the handler to stop.</summary>
    public void Crash(Exception failure)
    {
        AddFailure(failure);
        ReportFailures();
        Cancel();
        if (signals is not null)
        {
            InBackground(() => ExitAfter(WaitMilliseconds, ExitCodes.Failure));
        }
    }

    /// <summary>Reports the failures that have not been yet, except the one that the handler's stands for.</summary>
    public void ReportFailures(Exception? except = null)
    {
        lock (failures)
        {
            while (reported < failures.Count)
            {
                if (failures[reported++] is var failure && failure != except)
                {
                    var exitCode = Failures.Handle(context, failure);
                    FailureCode ??= exitCode == ExitCodes.Success ? null : exitCode;
                }
            }
        }
    }

    // The source is left to the collector, since work that outlives the handler may still hold its token.
    public void Dispose()
    {
        lock (gate)
        {
            hasEnded = true;
            signals?.Dispose();
            link.Dispose();
        }
    }

    private static void InBackground(ThreadStart work) => new Thread(work) { IsBackground = true }.Start();

    private void Receive(int exitCode)
    {
        bool isFirst;
        lock (gate)
        {
            isFirst = SignalCode is null;
            SignalCode ??= exitCode;
        }

        Signals.DieOnExitWith(exitCode);
        Cancel();
        ExitAfter(isFirst ? WaitMilliseconds : 0, exitCode);
    }

    private void ExitAfter(int delay, int exitCode)
    {
        Thread.Sleep(delay);
        if (!hasEnded)
        {
            ReportFailures();
            Environment.Exit(FailureCode ?? exitCode);
        }
    }
}
