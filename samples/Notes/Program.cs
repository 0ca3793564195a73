using Argot;
using Notebook;

return Cli.For<Notes>().UseMcp().Run(args);
