import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Builds the server with these options of cargo's, and gives the file. */
export function buildServer(...options) {
  const command = ["build", "--locked", "--package", "cfgls", "--message-format", "json-render-diagnostics", ...options];
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  const messages = execFileSync("cargo", command, { cwd, encoding: "utf8", maxBuffer: 1 << 26, stdio: ["ignore", "pipe", "inherit"] });
  return messages.trim().split("\n").map((line) => JSON.parse(line)).findLast((message) => message.executable).executable;
}

/** `CFGLS_WASM` names one that is built already. Else this needs `rustup target add wasm32-unknown-unknown`. */
export function buildWasm() {
  return process.env.CFGLS_WASM ?? buildServer("--profile", "wasm", "--target", "wasm32-unknown-unknown");
}
