import type { VNode } from "preact";
import { useRef } from "preact/hooks";

import { EMPTY_PAGE } from "../documents/desk";
import type { Draft } from "../documents/draft";
import { EXAMPLES } from "../documents/examples";
import { labelOf } from "../documents/shelf";
import { question } from "../screen";
import { copyText, openFiles, save, share } from "../transfer";
import type { PageProps } from "./props";

/** The buttons that are about whole documents. */
export function Header({ desk, editor }: PageProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const label = labelOf(desk.current.value, desk.shelf.documents.value);

  function add(draft: Draft): void {
    desk.add(draft);
    editor.view.focus();
  }

  function chooseExample(): void {
    const choices = Object.entries(EXAMPLES).map(([label, draft]) => ({ label, choose: () => add(draft) }));
    question.value = { type: "menu", title: "Open an example as a new document", choices };
  }

  function listDocuments(): void {
    desk.storeChanges();
    question.value = { type: "documents" };
  }

  function openPicked(input: HTMLInputElement): void {
    void openFiles(desk, [...(input.files ?? [])]);
    input.value = "";
  }

  return (
    <header>
      <h1>cfgls</h1>
      <button id="documents" aria-label={`Documents: ${label}`} title="Your documents" onClick={listDocuments}>
        <span>{label}</span> ▾
      </button>
      <button onClick={() => add(EMPTY_PAGE)}>New</button>
      <button onClick={chooseExample}>Examples</button>
      <div class="bar">
        <button title="Open a file, or drop it on the page" onClick={() => picker.current?.click()}>
          Open
        </button>
        <button title="Save as a file (Ctrl+S)" onClick={() => void save(desk.draft)}>
          Save
        </button>
        <button title="Copy the text" onClick={() => void copyText(desk.draft)}>
          Copy
        </button>
        <button id="share" title="Make a link that holds the text" onClick={() => void share(desk.draft)}>
          Share
        </button>
      </div>
      <input ref={picker} type="file" multiple hidden onChange={(event) => openPicked(event.currentTarget)} />
    </header>
  );
}
