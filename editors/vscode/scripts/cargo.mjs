import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const FOR_WASM = ["--profile", "wasm", "--target", "wasm32-unknown-unknown"];

/** Gives cargo's report of the last thing that it built. */
function cargo(...command) {
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  const options = { cwd, encoding: "utf8", maxBuffer: 1 << 26, stdio: ["ignore", "pipe", "inherit"] };
  const messages = execFileSync("cargo", [...command, "--locked", "--message-format", "json-render-diagnostics"], options);
  return messages.trim().split("\n").map((line) => JSON.parse(line)).findLast((message) => message.filenames);
}

/** Builds the server with these options of cargo's, and gives the file. */
export function buildServer(...options) {
  return cargo("build", "--package", "cfgls", ...options).executable;
}

/** `CFGLS_WASM` names one that is built already. Else this needs `rustup target add wasm32-unknown-unknown`. */
export function buildWasm() {
  return process.env.CFGLS_WASM ?? buildServer(...FOR_WASM);
}

/** The command line's encodings, for the playground. */
export function buildEncodingWasm() {
  return cargo("rustc", "--package", "grammar-encoding", "--crate-type", "cdylib", ...FOR_WASM).filenames[0];
}
