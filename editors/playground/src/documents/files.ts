import type { Draft } from "./draft";
import { decode, encode } from "./encoding";

/** The server reads no more. */
const MOST_BYTES = 64 << 20;
const GRAMMAR_ENDING = /\.(p?cfg|[eg]?bnf|jff|yy?|txt|in)$/i;

export async function readFile(file: File): Promise<Draft> {
  if (file.size > MOST_BYTES) {
    throw new Error("it has more than 64 MiB");
  }
  return { name: file.name, ...(await decode(new Uint8Array(await file.arrayBuffer()))) };
}

/** In the encoding that it came in. It throws if the text has gained a character which that lacks. */
export async function saveFile({ name, text, encoding, isNamedByLink }: Draft): Promise<void> {
  // A link must not make a program of its text.
  const fileName = isNamedByLink && !GRAMMAR_ENDING.test(name) ? `${name}.cfg` : name;
  download(fileName, encoding ? await encode(text, encoding) : text);
}

export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
