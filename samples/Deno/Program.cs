using Argot;
using Lookalikes;

return Cli.Run<Deno>(args);
