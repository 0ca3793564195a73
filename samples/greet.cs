#!/usr/bin/env dotnet
#:project ../src/Argot/Argot.csproj

using System.ComponentModel.DataAnnotations;
using Argot;

var greet = Cli.Parse<Greet>(args);
for (var i = 0; i < greet.Times; i++)
{
    Console.WriteLine($"Good {(greet.Time == Time.Morning ? "morning" : "evening")}, {greet.Name}!");
}

enum Time { Morning, Evening }

/// <summary>Greet someone.</summary>
/// <param name="Name">Who to greet.</param>
/// <param name="Time">The time of day.</param>
/// <param name="Times">How often to say it.</param>
[Command]
sealed partial record Greet([Arg] string Name, [Flag("-t")] Time Time = Time.Morning, [Range(1, 5)] int Times = 1);
