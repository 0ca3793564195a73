using System.IO.Pipes;
using Argot.Mcp.Processes;

namespace Argot.Mcp.Calls;

/// <summary>The server's side of a call: starts a child, hands it the request, and ends all that it started.</summary>
internal sealed class CallRunner : IDisposable
{
    /// <summary>How long the processes that a child leaves may go on writing, or clean up after a stop.</summary>
    private const int LingerMilliseconds = 500;

    /// <summary>How long to read pipes that a process beyond reach still holds open.</summary>
    private const int DrainMilliseconds = 2000;

    // A child inherits every inheritable handle, so only one child's may exist at a time.
    private static readonly object Starting = new();

    private readonly AnonymousPipeServerStream toChild;
    private readonly AnonymousPipeServerStream fromChild;
    private readonly ProcessTree tree;
    private readonly CancellationTokenSource giveUp = new();

    /// <exception cref="System.ComponentModel.Win32Exception">The program cannot be started.</exception>
    public CallRunner()
    {
        var start = OwnProgram.NewStart();
        lock (Starting)
        {
            toChild = new(PipeDirection.Out, HandleInheritability.Inheritable);
            fromChild = new(PipeDirection.In, HandleInheritability.Inheritable);
            try
            {
                start.Environment[CurrentCall.Variable] =
                    $"{toChild.GetClientHandleAsString()} {fromChild.GetClientHandleAsString()}";
                tree = ProcessTree.Start(start);
            }
            catch
            {
                toChild.Dispose();
                fromChild.Dispose();
                throw;
            }
            finally
            {
                toChild.DisposeLocalCopyOfClientHandle();
                fromChild.DisposeLocalCopyOfClientHandle();
            }
        }

        tree.Root.StandardInput.Close();
    }

    /// <param name="request">The call.</param>
    /// <param name="grace">The milliseconds that the child has to end by itself, once it is asked to.</param>
    /// <param name="stop">Asks it to.</param>
    public async Task<CallOutcome> RunAsync(CallRequest request, int grace, CancellationToken stop)
    {
        var flooded = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var output = new Capture(tree.Root.StandardOutput.BaseStream, Limits.KeptOutputBytes, flooded, giveUp.Token);
        var error = new Capture(tree.Root.StandardError.BaseStream, Limits.KeptOutputBytes, flooded, giveUp.Token);
        var report = new Capture(fromChild, Limits.PrintedBytes, flooded, giveUp.Token);
        var sending = SendAsync(request);

        var exit = tree.Root.WaitForExitAsync(CancellationToken.None);
        await Task.WhenAny(exit, flooded.Task).WaitAsync(stop).Settled();
        var ending = CallEnding.Exited;
        if (!exit.IsCompleted)
        {
            ending = flooded.Task.IsCompleted ? CallEnding.Flooded : CallEnding.Stopped;
            if (!tree.AskToStop())
            {
                toChild.Dispose();
            }

            await exit.Within(grace + LingerMilliseconds);
        }

        await Task.WhenAll(output.Reading, error.Reading).Within(exit.IsCompleted ? LingerMilliseconds : 0);
        await tree.KillAsync().ConfigureAwait(false);
        giveUp.CancelAfter(DrainMilliseconds);
        await Task.WhenAll(output.Reading, error.Reading, report.Reading, sending).ConfigureAwait(false);
        return new(ending, ending == CallEnding.Exited ? tree.Root.ExitCode : null, output, error, SecretsIn(report));
    }

    public void Dispose()
    {
        toChild.Dispose();
        fromChild.Dispose();
        tree.Dispose();
        giveUp.Dispose();
    }

    private static List<string>? SecretsIn(Capture report)
    {
        using var reader = new BinaryReader(new MemoryStream(report.Bytes.ToArray()));
        var texts = new List<string>();
        try
        {
            while (reader.BaseStream.Position < reader.BaseStream.Length)
            {
                texts.Add(reader.ReadString());
            }
        }
        catch (EndOfStreamException)
        {
            // The child was ended in the middle of one.
        }

        return texts.Count > 0 ? texts : null;
    }

    private async Task SendAsync(CallRequest request)
    {
        try
        {
            await toChild.WriteAsync(request.ToBytes(), giveUp.Token).ConfigureAwait(false);
        }
        catch (Exception exception)
            when (exception is IOException or OperationCanceledException or ObjectDisposedException)
        {
            // The child has ended without reading it, which its silence reports.
        }
    }
}
