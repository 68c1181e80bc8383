/** The command line's encodings, loaded when a file first needs them. The other half is `server/encoding/src/host.rs`. */

interface Exports {
  memory: WebAssembly.Memory;
  resize(length: number): void;
  address(): number;
  length(): number;
  decode(): number;
  encode(): number;
}

const PLAIN = "UTF-8";
/** A byte-order mark in the text is a character like any other here. */
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
let module: WebAssembly.Module | undefined;

async function run(job: "decode" | "encode", input: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  module ??= await WebAssembly.compile(await (await fetch("encoding.wasm")).arrayBuffer());
  const instance = (await WebAssembly.instantiate(module)).exports as unknown as Exports;
  const buffer = (): Uint8Array => new Uint8Array(instance.memory.buffer, instance.address() >>> 0, instance.length());
  instance.resize(input.length);
  buffer().set(input);
  if (!instance[job]()) {
    throw new Error(utf8.decode(buffer()));
  }
  return buffer().slice();
}

export async function decode(bytes: Uint8Array): Promise<{ text: string; encoding?: string }> {
  const named = utf8.decode(await run("decode", bytes));
  const end = named.indexOf("\n");
  const [encoding, text] = [named.slice(0, end), named.slice(end + 1)];
  return encoding === PLAIN ? { text } : { text, encoding };
}

export async function encode(text: string, encoding: string): Promise<Uint8Array<ArrayBuffer>> {
  return run("encode", new TextEncoder().encode(`${encoding}\n${text}`));
}
