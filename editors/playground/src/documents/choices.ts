/** What the panel was last asked about each document. */
import type { DocumentChoices } from "../../../vscode/webview/choices";
import { forget, read, write } from "./local";

const PREFIX = "cfgls.choices.";

export function choicesFor(id: string): Partial<DocumentChoices> {
  return read(PREFIX + id) ?? {};
}

export function keepChoices(id: string, choices: DocumentChoices): void {
  write(PREFIX + id, choices);
}

export function forgetChoices(id: string): void {
  forget(PREFIX + id);
}
