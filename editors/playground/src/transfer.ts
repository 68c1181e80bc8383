/** Where a grammar comes from, and where it goes: files, links and the clipboard. */
import { messageOf } from "../../vscode/src/errors";
import { copy } from "./clipboard";
import type { Desk } from "./documents/desk";
import type { Draft } from "./documents/draft";
import { readFile, saveFile } from "./documents/files";
import { draftIn, holdsGrammar, linkTo } from "./documents/link";
import { question, say, warn } from "./screen";

export async function openFiles(desk: Desk, files: File[]): Promise<void> {
  for (const file of files) {
    try {
      desk.add(await readFile(file));
    } catch (error) {
      warn(`${file.name} cannot be opened: ${messageOf(error)}.`);
    }
  }
}

export async function save(draft: Draft): Promise<void> {
  try {
    await saveFile(draft);
  } catch (error) {
    const remedy = { label: "Save as UTF-8", choose: () => save({ ...draft, encoding: undefined }) };
    warn(`${draft.name} was not saved: ${messageOf(error)}.`, remedy);
  }
}

export async function copyText({ text }: Draft): Promise<void> {
  await copy(text).then(
    () => say("The grammar is copied."),
    (error: unknown) => warn(`The grammar was not copied: ${messageOf(error)}.`),
  );
}

export async function share(draft: Draft): Promise<void> {
  try {
    question.value = { type: "link", link: await linkTo(draft) };
  } catch (error) {
    warn(`The grammar cannot be shared as a link: ${messageOf(error)}. Save it as a file.`);
  }
}

/** The grammar in the page's address, if it has one. */
export async function takeLink(): Promise<Draft | undefined> {
  const { hash } = location;
  if (!holdsGrammar(hash)) {
    return undefined;
  }
  const draft = await draftIn(hash);
  // A reload must bring back the edited text, and not the link's.
  history.replaceState(null, "", location.pathname + location.search);
  if (!draft) {
    warn("The link is cut short, damaged or too large, so it was not opened.");
  }
  return draft;
}

/** It may be the user's own link, and then the list has the text twice. */
export function sayThatALinkOpened(): void {
  say("The link has opened as a new document. Your others are under its name, at the top.");
}

async function followLink(desk: Desk): Promise<void> {
  const draft = await takeLink();
  if (draft) {
    desk.add(draft);
    sayThatALinkOpened();
  }
}

/** Another link, Ctrl+S, and files that are dropped anywhere on the page. */
export function listenForTransfers(desk: Desk): void {
  addEventListener("hashchange", () => void followLink(desk));
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") {
      event.preventDefault();
      void save(desk.draft);
    }
  });
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  const drop = (event: DragEvent): void => {
    if (hasFiles(event)) {
      // The editor would insert the file into the open text.
      event.stopPropagation();
      event.preventDefault();
      void openFiles(desk, [...(event.dataTransfer?.files ?? [])]);
    }
  };
  addEventListener("drop", drop, { capture: true });
}
