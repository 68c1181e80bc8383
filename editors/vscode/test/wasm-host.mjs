// The WebAssembly server as the extension runs it on Node, but without VS Code.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = new URL("../../../target/wasm-host/", import.meta.url);
const entryPoints = ["server", "node-thread", "node-worker"].map((name) => here(`../src/wasm/${name}.ts`));
await build({ entryPoints, outdir: fileURLToPath(folder), bundle: true, platform: "node", format: "esm", outExtension: { ".js": ".mjs" }, mainFields: ["module"] });
const { startWasmServer } = await import(new URL("server.mjs", folder));
const { nodeThreads } = await import(new URL("node-thread.mjs", folder));

/** Gives its reader and writer, and each worker that it starts. */
export async function startHost(wasmFile) {
  const workers = [];
  const threads = nodeThreads(fileURLToPath(new URL("node-worker.mjs", folder)));
  const startThread = (hear) => workers[workers.push(threads(hear)) - 1];
  const module = await WebAssembly.compile(readFileSync(wasmFile));
  return { workers, ...startWasmServer({ module, startThread, isVerbose: false, log: () => {} }) };
}
