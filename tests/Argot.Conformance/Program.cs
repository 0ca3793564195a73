// Reads one case on each line of standard input, and prints what Argot makes of it. README.md has the format.
using System.Text;
using System.Text.Json.Nodes;
using Argot.Conformance;

using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
while (input.ReadLine() is { } line)
{
    if (line.Length > 0)
    {
        Console.WriteLine(BuiltApp.Answer(new Case(JsonNode.Parse(line)!.AsObject())).ToJsonString());
    }
}
