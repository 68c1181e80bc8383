import type { EditorView } from "@codemirror/view";
import type { CodeAction } from "vscode-languageserver-protocol";

import { messageOf } from "../../../vscode/src/errors";
import type { Client } from "../client";
import { say, showMenu } from "../menu";
import { applyEdits, toRange } from "./positions";

export async function chooseAction(view: EditorView, client: Client): Promise<void> {
  const range = toRange(view.state.doc, view.state.selection.main);
  const actions = await client.ifCurrent<CodeAction[]>("textDocument/codeAction", {
    range,
    context: { diagnostics: [] },
  });
  if (!actions?.length) {
    say("There is nothing to offer here.");
    return;
  }
  showMenu(
    "Fixes and actions",
    actions.map((action) => [action.title, () => apply(view, client, action)]),
  );
}

async function apply(view: EditorView, client: Client, action: CodeAction): Promise<void> {
  const { version } = client;
  view.focus();
  try {
    const resolved = await client.request<CodeAction>("codeAction/resolve", action);
    if (version !== client.version) {
      throw new Error("the text has changed since");
    }
    applyEdits(view, Object.values(resolved?.edit?.changes ?? {}).flat());
  } catch (error) {
    say(`${action.title}: not applied, because ${messageOf(error)}.`);
  }
}
