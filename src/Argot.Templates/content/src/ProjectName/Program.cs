using Argot;

return Cli.Run<ToolNamespace.Commands>(args);
