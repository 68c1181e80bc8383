/** Keeping the text over a reload, and the user's own text when an example, file or link takes its place. */
import { type Draft, isDraft } from "./draft";

type Slot = "current" | "own" | "loaded";

export function stored(slot: Slot): Draft | undefined {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(`cfgls.${slot}`) ?? "null");
    return isDraft(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether the browser took it. */
export function store(slot: Slot, draft: Draft): boolean {
  try {
    localStorage.setItem(`cfgls.${slot}`, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
