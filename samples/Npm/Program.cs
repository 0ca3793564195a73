using Argot;
using Lookalikes;

return Cli.Run<Npm>(args);
