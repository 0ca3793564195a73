using Argot;
using Shipping;

return await Cli.RunAsync<Ship>(args);
