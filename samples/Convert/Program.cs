using Argot;
using Converter;

return Cli.Run<Options>(args);
