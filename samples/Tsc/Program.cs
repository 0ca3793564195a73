using Argot;
using Lookalikes;

return Cli.Run<Tsc>(args);
