using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using System.Text;
using Argot.Definition;
using Argot.Help;
using Argot.Mcp.Processes;
using Argot.Mcp.Tools;
using Argot.Parsing;
using Argot.Running;
using Argot.Terminal;

namespace Argot.Mcp.Calls;

/// <summary>
/// The child's side of a call. It is started with the server's own line, so its <c>Main</c> takes the same way, and a
/// child that misses its call runs no command. Once that line is read, the parse is turned to the tool's command.
/// </summary>
internal sealed class Child(CallRequest request, PipeStream fromServer, PipeStream toServer)
{
    private const int MomentMilliseconds = 200;

    private volatile ParseResult? parse;

    public static Child Connect(string handles, Wording wording)
    {
        Environment.SetEnvironmentVariable(CurrentCall.Variable, null);
        try
        {
            var (first, second) = handles.Split(' ') is [var one, var other] ? (one, other) : ("", "");
            var fromServer = new AnonymousPipeClientStream(PipeDirection.In, first);
            var toServer = new AnonymousPipeClientStream(PipeDirection.Out, second);
            var child = new Child(CallRequest.Read(new BufferedStream(fromServer)), fromServer, toServer);
            child.Begin();
            return child;
        }
        catch (Exception exception) when (exception is IOException or ArgumentException or UnauthorizedAccessException)
        {
            throw Exit(wording, Wording.Fill(Phrases.NoServer, CurrentCall.Variable));
        }
    }

    public void Join(AppDefinition app)
    {
        HelpSettings.Open(app).ShowsMistakesAlone = true;
        ExtraSources.Open(app).AfterLine += Take;
    }

    /// <summary>A check runs when all values are known, and before any handler, also under ParseOrExit.</summary>
    public void Join(CommandBuilder tool) =>
        tool.Check(result =>
        {
            TellSecrets(result);
            return null;
        });

    private static UnreachableException Exit(Wording wording, string message)
    {
        Screens.ShowError(wording, new SystemTerminal(), message, null);
        Environment.Exit(ExitCodes.Failure);
        return new();
    }

    private void Begin()
    {
        if (!OperatingSystem.IsWindows())
        {
            Unix.Unset(CurrentCall.Variable);
            Unix.CloseOnExec(fromServer.SafePipeHandle);
            Unix.CloseOnExec(toServer.SafePipeHandle);
            UnixTree.Lead();
        }

        try
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }
        catch (IOException)
        {
            // Windows has given it no console whose code page could be set.
        }

        // A run that fails before its checks may have printed a secret too.
        AppDomain.CurrentDomain.ProcessExit += (_, _) => TellSecrets(parse);
        new Thread(StopWithServer) { IsBackground = true }.Start();
    }

    private void Take(ParseResult result)
    {
        if (!ServerLine.IsReadInto(result))
        {
            return;
        }

        // A model reads the mistakes of a call, beside the server's own phrases, which are English.
        result.Reached.App.Translator = null;
        var wording = result.Reached.App.Wording;
        parse = CallRecorder.Record(result, request) ? result : throw Exit(wording, Phrases.ProgramChanged);

        // Any text at all tells the server that the call was taken.
        Tell([""]);
    }

    private void TellSecrets(ParseResult? result) => Tell(result is null ? [] : SecretTexts.In(result));

    private void Tell(List<string> texts)
    {
        try
        {
            lock (toServer)
            {
                texts.ForEach(new BinaryWriter(toServer, Encoding.UTF8, leaveOpen: true).Write);
            }
        }
        catch (IOException)
        {
            // The server is gone, and with it any result.
        }
    }

    /// <summary>The pipe closes when the server dies and, as Windows has no signal for it, to ask for a stop.</summary>
    private void StopWithServer()
    {
        _ = fromServer.ReadByte();
        var listener = (parse as RunContext)?.StartedShutdown is { IsListening: true } shutdown ? shutdown : null;
        if (OperatingSystem.IsWindows())
        {
            listener?.Cancel();
            Thread.Sleep(listener?.WaitMilliseconds ?? 0);
            Environment.Exit(ExitCodes.Terminated);
        }

        // Nobody is left to clear up after this process, so it must outlive the signal that it sends to its group.
        using var survival = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = true);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => UnixTree.KillOwn();
        UnixTree.AskToStop(Environment.ProcessId);
        Thread.Sleep(listener is null ? MomentMilliseconds : Limits.Grace(listener.WaitMilliseconds));
        UnixTree.KillOwn();
    }
}
