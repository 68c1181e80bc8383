// Writes the static site to dist/.
import { copyFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { build } from "esbuild";

import { buildEncodingWasm, buildWasm } from "../../vscode/scripts/cargo.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const [server, encoding] = [buildWasm(), buildEncodingWasm()];
rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { main: "src/main.tsx", worker: "../vscode/src/wasm/web-worker.ts", style: "style.css" },
  outdir: "dist",
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "warning",
  loader: { ".cfg": "text", ".pcfg": "text", ".ebnf": "text", ".y": "text" },
  // The code that is shared with the extension finds its libraries here too.
  nodePaths: [resolve("node_modules")],
  // Hooks work only with one copy of Preact.
  alias: { preact: "preact" },
});
copyFileSync(server, "dist/cfgls.wasm");
copyFileSync(encoding, "dist/encoding.wasm");
copyFileSync("index.html", "dist/index.html");
copyFileSync("../vscode/media/icon.svg", "dist/icon.svg");
