// Builds the server and the extension, and packs both into cfgls.vsix, or with WebAssembly into cfgls-universal.vsix.
// Usage: node scripts/package.mjs [VSCODE_TARGET RUST_TARGET | universal]
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

import { buildServer, buildWasm } from "./cargo.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const [target = `${process.platform}-${process.arch}`, rustTarget] = process.argv.slice(2);
const isUniversal = target === "universal";

const server = isUniversal ? buildWasm() : buildServer("--release", ...(rustTarget ? ["--target", rustTarget] : []));
rmSync("server", { recursive: true, force: true });
mkdirSync("server");
copyFileSync(server, join("server", basename(server)));
copyFileSync("../../LICENSE", "LICENSE");

const common = { bundle: true, minify: true, target: "es2022", outdir: "dist", logLevel: "warning", external: ["vscode"] };
await build({ ...common, platform: "node", entryPoints: { extension: "src/launch/desktop.ts", "node-worker": "src/wasm/node-worker.ts" } });
await build({ ...common, format: "cjs", entryPoints: { web: "src/launch/web.ts" } });
await build({ ...common, entryPoints: { panel: "webview/main.tsx", "web-worker": "src/wasm/web-worker.ts" } });
await createVSIX({
  ...(isUniversal ? { packagePath: "cfgls-universal.vsix" } : { packagePath: "cfgls.vsix", target }),
  dependencies: false,
  allowMissingRepository: true,
});
