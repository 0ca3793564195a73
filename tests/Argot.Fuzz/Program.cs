// Started by afl-fuzz, through the script beside this file. Given a file too, it tries that one input.
using System.Text;
using Argot.Fuzz;
using SharpFuzz;

Action<byte[]> target = args[0] switch
{
    "line" => bytes => Targets.Line(Encoding.UTF8.GetString(bytes)),
    "value" => bytes => Targets.Value(Encoding.UTF8.GetString(bytes)),
    _ => Targets.ResponseFile,
};
Fuzzer.OutOfProcess.Run(stream =>
{
    using var bytes = new MemoryStream();
    (args.Length > 1 ? File.OpenRead(args[1]) : stream).CopyTo(bytes);
    target(bytes.ToArray());
});
