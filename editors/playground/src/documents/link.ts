/** A grammar in a link's fragment, which a browser sends to no host: `#grammar=`, then its JSON, deflated, in base64url. */
import { type Draft, draftOf } from "./draft";

const PREFIX = "#grammar=";
/** A short link can unpack to gigabytes. */
const MOST_CHARACTERS = 4_000_000;

export async function linkTo({ name, text }: Draft): Promise<string> {
  const json = JSON.stringify({ name, text });
  if (json.length > MOST_CHARACTERS) {
    throw new Error("a link holds at most 4 million characters");
  }
  const deflated = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location.href).href;
}

export function holdsGrammar(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Gives nothing if the link is damaged or too large. */
export async function draftIn(fragment: string): Promise<Draft | undefined> {
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const pieces = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    let json = "";
    for (let piece = await pieces.read(); !piece.done; piece = await pieces.read()) {
      json += piece.value;
      if (json.length > MOST_CHARACTERS) {
        await pieces.cancel();
        return undefined;
      }
    }
    return draftOf(JSON.parse(json));
  } catch {
    return undefined;
  }
}
