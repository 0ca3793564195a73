using Argot;
using Lookalikes;

return Cli.Run<Git>(args);
