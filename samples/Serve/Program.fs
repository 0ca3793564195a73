// The builder from F#: prints the server that the line describes.
open Argot

type Audience =
    | Local
    | Everyone

let folder = Arg.Of("folder", Types.Text).Default(".").Describe("What to serve.")
let port = Flag.Of("port p", Types.Int.Range(1024, 65535)).Default(8080).Describe("Where to listen.")
let cache = Flag.Of("cache", Types.TimeSpan).Optional().Describe("How long browsers may keep a file.")
let headers = Flag.Map("header H", Types.Text).Describe("Send this header too.")

let audience =
    Flag.Of("audience", Types.Choice(struct ("local", Local, "This machine."), struct ("everyone", Everyone, "The network.")))
        .Default(Local)
        .Describe("Who may connect.")

let describe (given: RunContext) =
    printfn $"serve {given.Get folder} on port {given.Get port} for {given.Get audience}"
    given.Get cache |> Option.ofNullable |> Option.iter (fun span -> printfn $"cache for {span}")

    for header in given.Get headers do
        printfn $"{header.Key}: {header.Value}"

[<EntryPoint>]
let main args =
    Cli.Create("serve")
        .Describe("Say how a folder would be served.")
        .Root(fun command -> command.With(folder, port, cache, headers, audience).Run(describe) |> ignore)
        .Run(args)
