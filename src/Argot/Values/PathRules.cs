using Argot.Values;

namespace Argot;

/// <summary>Rules for files and directories.</summary>
public static class PathRules
{
    /// <summary>Demands that the file or directory exists. Parsing then looks at the disk.</summary>
    public static CliType<T> MustExist<T>(this CliType<T> type)
        where T : FileSystemInfo => new(type.Parser.With(new ExistsRule()));

    /// <summary>Demands that the file exists, and lets <c>-</c> pass.</summary>
    public static CliType<FileOrStdin> MustExist(this CliType<FileOrStdin> type) =>
        new(type.Parser.With(new FileExistsRule(value => ((FileOrStdin)value).File)));

    /// <summary>Demands that the file exists, and lets <c>-</c> pass.</summary>
    public static CliType<FileOrStdout> MustExist(this CliType<FileOrStdout> type) =>
        new(type.Parser.With(new FileExistsRule(value => ((FileOrStdout)value).File)));

    private sealed class FileExistsRule(Func<object, FileInfo?> fileOf) : Rule
    {
        public override string Name => "MustExist";

        public override string Limit(ValueParser parser, Wording wording) => wording.MustExist;

        protected override Refusal? Check(object value, string text, ValueParser parser) =>
            FirstBroken([new ExistsRule()], fileOf(value), text, parser);
    }

    private sealed class ExistsRule : Rule
    {
        public override string Name => "MustExist";

        public override string Limit(ValueParser parser, Wording wording) => wording.MustExist;

        protected override Refusal? Check(object value, string text, ValueParser parser) =>
            Problem((FileSystemInfo)value) is { } problem ? new Refusal(text, problem) { IsAboutDisk = true } : null;

        private static Func<Wording, string>? Problem(FileSystemInfo path)
        {
            var wantsFile = path is FileInfo;
            var name = Path.TrimEndingDirectorySeparator(path.FullName);
            if (IsBrokenLink(new FileInfo(name)))
            {
                return wording => wording.BrokenLink;
            }

            if (Directory.Exists(name))
            {
                return wantsFile ? wording => wording.NotAFile : null;
            }

            if (!File.Exists(name))
            {
                return wording => wantsFile ? wording.NoSuchFile : wording.NoSuchDirectory;
            }

            if (!wantsFile)
            {
                return wording => wording.NotADirectory;
            }

            return name == path.FullName ? null : wording => wording.SlashAfterFile;
        }

        // To .NET a link exists, whatever it leads to.
        private static bool IsBrokenLink(FileInfo path)
        {
            try
            {
                if (!OperatingSystem.IsWindows())
                {
                    // The mode is the target's, as the system finds it. Following the link's text would go astray
                    // in a linked folder, and at /dev/stdin.
                    return path.Exists && (int)path.UnixFileMode == -1;
                }

                return path.LinkTarget is not null && !Path.Exists(path.ResolveLinkTarget(true)?.FullName);
            }
            catch (IOException)
            {
                // The links form a loop.
                return true;
            }
            catch (UnauthorizedAccessException)
            {
                return false;
            }
        }
    }
}
