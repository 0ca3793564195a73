// Uses two servers through the TypeScript SDK, and prints what it sees for ServerTests to compare.
import { existsSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import { connect } from "./connect.mjs";

const [notesProgram, toolboxProgram, folder] = process.argv.slice(2);
const title = (client) => `${client.getServerVersion().name} ${client.getServerVersion().version}`;

const notes = await connect(notesProgram, ["mcp", "--dir", folder]);
const call = async (name, values) => {
  const { isError, content } = await notes.callTool({ name, arguments: values });
  console.log(isError ? "error:" : "ok:", content.map(({ text }) => text.trim().replace(/\s+/g, " ")).join(" "));
};
const refusal = (name, values) => call(name, values).catch((error) => error.code);

console.log(`${title(notes)}:`, ...(await notes.listTools()).tools.map((tool) => tool.name));
await call("add", { name: "milk", text: "--help", tag: ["a,b"] });
await call("find", { words: ["--HELP"] });
await call("find", { dir: "elsewhere" });
await call("show", { name: "tea" });
console.log(await refusal("remove", { name: "milk" }), await refusal("add", { text: "x".repeat(5 << 20) }));
await call("show", { name: "milk" });
await notes.close();

const toolbox = await connect(toolboxProgram, ["mcp"]);
const { tools } = await toolbox.listTools();
tools.forEach((tool) => new AjvJsonSchemaValidator().getValidator(tool.inputSchema));
console.log(`${title(toolbox)}: ${tools.length} schemas compile`);

const stop = new AbortController();
const waiting = toolbox
  .callTool({ name: "wait", arguments: { folder, listens: true, obeys: true } }, undefined, { signal: stop.signal })
  .catch(() => "cancelled");
while (!readdirSync(folder).some((name) => name.endsWith(".pid"))) await sleep(50);
stop.abort();
while (!existsSync(`${folder}/cleaned`)) await sleep(50);
console.log(`${await waiting}, and cleaned up`);
await toolbox.close();
