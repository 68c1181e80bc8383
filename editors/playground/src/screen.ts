/** What the page has to tell or to ask, from wherever it comes. */
import { signal } from "@preact/signals";

export interface Choice {
  label: string;
  choose: () => unknown;
}

export interface Warning {
  text: string;
  remedy?: Choice;
}

export type Question =
  | { type: "menu"; title: string; choices: Choice[] }
  | { type: "name"; title: string; name: string; accept: (name: string) => Promise<void> }
  | { type: "link"; link: string }
  | { type: "documents" };

/** It stands until the next edit. */
export const status = signal("");
/** Each stands until it is dismissed. */
export const warnings = signal<Warning[]>([]);
/** The one dialog. */
export const question = signal<Question | undefined>(undefined);
/** An edit that the server is working out. */
export const work = signal<{ title: string; cancel: (reason: string) => void } | undefined>(undefined);

export function say(text: string): void {
  status.value = text;
}

export function warn(text: string, remedy?: Choice): void {
  warnings.value = [...warnings.value.filter((earlier) => earlier.text !== text), { text, remedy }];
}

export function dismiss(warning: Warning): void {
  warnings.value = warnings.value.filter((other) => other !== warning);
}
