// Builds the server and the extension, and packs both into cfgls.vsix.
// Usage: node scripts/package.mjs [VSCODE_TARGET RUST_TARGET]
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const [target = `${process.platform}-${process.arch}`, rustTarget] = process.argv.slice(2);

const cargo = ["build", "--release", "--locked", "--package", "cfgls", "--message-format", "json-render-diagnostics"];
const messages = execFileSync("cargo", rustTarget ? [...cargo, "--target", rustTarget] : cargo, {
  encoding: "utf8",
  maxBuffer: 1 << 26,
  stdio: ["ignore", "pipe", "inherit"],
});
const { executable } = messages.trim().split("\n").map((line) => JSON.parse(line)).findLast((message) => message.executable);
rmSync("server", { recursive: true, force: true });
mkdirSync("server");
copyFileSync(executable, join("server", basename(executable)));
copyFileSync("../../LICENSE", "LICENSE");

const common = { bundle: true, minify: true, target: "es2022", logLevel: "warning" };
await build({ ...common, entryPoints: ["src/extension.ts"], outfile: "dist/extension.js", platform: "node", external: ["vscode"] });
await build({ ...common, entryPoints: ["webview/main.ts"], outfile: "dist/panel.js" });
await createVSIX({ packagePath: "cfgls.vsix", target, dependencies: false, allowMissingRepository: true });
