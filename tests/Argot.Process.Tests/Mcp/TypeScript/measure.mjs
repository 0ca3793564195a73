// On Linux, for a build of samples/Notes: a call's time beside the same command run directly, and what the server
// holds over 1,000 calls. It fails if a call does, or if the server's handles or memory grow.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { connect } from "./connect.mjs";

const [program, total = 1000] = process.argv.slice(2);
const client = await connect(program, ["mcp"]);
const server = `/proc/${client.transport.pid}`;

const call = async () => assert.equal((await client.callTool({ name: "find" })).content[0].text, "No note matches.\n");
const median = (times) => times.sort((a, b) => a - b)[times.length >> 1].toFixed(1);
async function time(run) {
  const start = performance.now();
  await run();
  return performance.now() - start;
}

const held = [];
for (let done = 1; done <= total; done++) {
  await call();
  if (done % (total / 10) === 0) {
    const megabytes = Math.round(/VmRSS:\s*(\d+)/.exec(readFileSync(`${server}/status`, "utf8"))[1] / 1024);
    held.push({ calls: done, megabytes, handles: readdirSync(`${server}/fd`).length });
  }
}

const [direct, served] = [[], []];
for (let i = 0; i < 41; i++) {
  direct.push(await time(() => execFileSync(program, ["find"])));
  served.push(await time(call));
}

await client.close();
console.table(held);
console.log(`medians of 41: ${median(direct)} ms directly, ${median(served)} ms as a call`);
assert.ok(held[9].handles <= held[1].handles + 4, "handles grow");
assert.ok(held[9].megabytes <= held[1].megabytes * 1.15, "memory grows");
