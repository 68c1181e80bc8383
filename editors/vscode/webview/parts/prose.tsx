/** The server's words. The user's text is only ever set as text. */
import type { VNode } from "preact";

import type { Judgement, Range } from "../../src/protocol";
import { useHost } from "../host";

const CODE = /`(.+?)`/g;
/** A symbol or the name of a file keeps its case. */
const FIRST_LETTER_OF_A_WORD = /^[a-z](?=[a-z]+([ ,:;]|$))/;

/** What stands between backticks is set as code. */
export function Prose({ text }: { text: string }): VNode {
  return <>{text.split(CODE).map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</>;
}

/** For a tooltip or a label, which cannot hold code. */
export function withoutBackticks(text: string): string {
  return text.replace(CODE, "‘$1’");
}

export type Mood = "" | "good" | "bad";

/** The one line that sums an answer up. */
export function Note({ text, mood = "" }: { text: string; mood?: Mood }): VNode {
  return (
    <p class={`note ${mood}`} role="status">
      <Prose text={text.replace(FIRST_LETTER_OF_A_WORD, (letter) => letter.toUpperCase())} />
    </p>
  );
}

const MOODS: Record<Judgement["verdict"], Mood> = { proved: "good", wrong: "bad", unknown: "" };

/** `wrong` is the word for that verdict. */
export function Verdict({ judgement, wrong }: { judgement: Judgement; wrong: string }): VNode {
  const word = { proved: "✓ Proved", wrong: `✗ ${wrong}`, unknown: "Not known" }[judgement.verdict];
  return (
    <>
      <Note text={`${word} — ${judgement.summary}`} mood={MOODS[judgement.verdict]} />
      <ul class="details">
        {judgement.details.map((detail) => (
          <li>
            <Prose text={detail} />
          </li>
        ))}
      </ul>
    </>
  );
}

/** Text that leads to its place in the file, if it has one. */
export function Placed({ text, range }: { text: string; range: Range | null }): VNode {
  const { reveal } = useHost();
  if (!range) {
    return <span>{text}</span>;
  }
  return (
    <button class="link" onClick={() => reveal(range)}>
      {text}
    </button>
  );
}
