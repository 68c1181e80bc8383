/**
 * Texts in `localStorage`, which the next page moves to the database.
 *
 * A page that is closing cannot wait for the database, and leaves its last changes here. Earlier releases kept their
 * two texts here too.
 */
import type { Pending } from "./database";
import { draftOf, newId } from "./draft";
import { attempt, read, write } from "./local";

const PREFIX = "cfgls.unsaved.";
/** The later one was the open text. */
const KEYS_OF_EARLIER_RELEASES = ["cfgls.own", "cfgls.current"];

export interface Leftover extends Pending {
  key: string;
}

export function keyFor({ kept: { id, stamp } }: Pending): string {
  return `${PREFIX}${id}.${stamp.writer}`;
}

/** Tells whether the browser took it. */
export function leave({ kept, basedOn }: Pending): boolean {
  return write(keyFor({ kept }), { kept, basedOn });
}

export function leftovers(): Leftover[] {
  const found: Leftover[] = [];
  for (const key of KEYS_OF_EARLIER_RELEASES) {
    const draft = draftOf(read(key));
    if (draft) {
      const time = Date.now() + found.length;
      found.push({ key, kept: { ...draft, id: newId(), created: time, stamp: { writer: key, time } } });
    }
  }
  for (const key of attempt(() => Object.keys(localStorage)) ?? []) {
    const pending = key.startsWith(PREFIX) ? (read(key) as Pending | undefined) : undefined;
    if (pending && draftOf(pending.kept)) {
      found.push({ ...pending, key });
    }
  }
  return found;
}
