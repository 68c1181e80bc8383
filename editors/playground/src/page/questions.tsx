import type { VNode } from "preact";
import { useState } from "preact/hooks";

import { messageOf } from "../../../vscode/src/errors";
import { Dialog } from "../../../vscode/webview/parts/dialog";
import { Prose } from "../../../vscode/webview/parts/prose";
import { copy } from "../clipboard";
import { type Choice, question } from "../screen";
import { DocumentList } from "./document-list";
import { NameForm } from "./name-form";
import type { PageProps } from "./props";

function close(): void {
  // At once, since nothing behind an open dialog can take the focus.
  document.querySelector("dialog")?.close();
  question.value = undefined;
}

/** The page's one dialog. */
export function Questions({ desk, editor }: PageProps): VNode | null {
  const asked = question.value;

  function backToTheText(): void {
    close();
    editor.view.focus();
  }

  switch (asked?.type) {
    case "menu":
      return (
        <Dialog key="menu" title={asked.title} onClose={close}>
          <Menu choices={asked.choices} />
        </Dialog>
      );
    case "name":
      return (
        <Dialog key="name" title={asked.title} onClose={close}>
          <NameForm name={asked.name} accept={(name) => asked.accept(name).then(backToTheText)} />
        </Dialog>
      );
    case "link":
      return (
        <Dialog key="link" title="This link holds the whole grammar" onClose={close}>
          <LinkField link={asked.link} />
        </Dialog>
      );
    case "documents":
      return (
        <Dialog key="documents" title="Your documents, kept in this browser" onClose={close}>
          <DocumentList desk={desk} onOpen={backToTheText} />
        </Dialog>
      );
    case undefined:
      return null;
  }
}

function Menu({ choices }: { choices: Choice[] }): VNode {
  function moveByKey(event: KeyboardEvent): void {
    const focused = document.activeElement;
    const next = { ArrowDown: focused?.nextElementSibling, ArrowUp: focused?.previousElementSibling }[event.key];
    if (next instanceof HTMLElement) {
      event.preventDefault();
      next.focus();
    }
  }

  function take({ choose }: Choice): void {
    close();
    choose();
  }

  return (
    <div id="choices" onKeyDown={moveByKey}>
      {choices.map((choice) => (
        <button onClick={() => take(choice)}>
          <Prose text={choice.label} />
        </button>
      ))}
    </div>
  );
}

function LinkField({ link }: { link: string }): VNode {
  const [outcome, setOutcome] = useState("");
  function copyLink(): void {
    copy(link).then(
      () => setOutcome("Copied."),
      (error: unknown) => setOutcome(`Not copied: ${messageOf(error)}.`),
    );
  }
  return (
    <div class="bar">
      <input type="text" aria-label="Link" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
      <button class="primary" onClick={copyLink}>
        Copy the link
      </button>
      <span role="status">{outcome}</span>
    </div>
  );
}
