internal static class Contestant
{
    public static int Run(string[] args)
    {
        Probe.Handle("hello", 13, args.Length > 0);
        return 0;
    }
}
