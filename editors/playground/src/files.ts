import { decode } from "../../vscode/src/decode";
import type { Draft } from "./draft";

/** The server reads no more. */
const MOST_BYTES = 64 << 20;

export async function readFile(file: File): Promise<Draft> {
  if (file.size > MOST_BYTES) {
    throw new Error("it has more than 64 MiB");
  }
  return { name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) };
}

export function download({ name, text }: Draft): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  // A link chooses the name, and must not make a program of it.
  link.download = /\.(p?cfg|[eg]?bnf|jff|yy?|txt)$/i.test(name) ? name : `${name}.cfg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
