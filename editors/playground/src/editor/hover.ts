/** Explanations: under the mouse, and under the editor for the keyboard and for fingers. */
import { forEachDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip } from "@codemirror/view";
import type { MarkupContent } from "vscode-languageserver-protocol";

import { byId, html, withCode } from "../../../vscode/webview/html";
import type { Client } from "../client";
import { toPosition } from "./positions";

async function explanationAt(view: EditorView, client: Client, offset: number): Promise<string | undefined> {
  const hover = await client.ifCurrent<{ contents: MarkupContent }>("textDocument/hover", {
    position: toPosition(view.state.doc, offset),
  });
  return hover?.contents.value;
}

export function hovers(client: Client): Extension {
  return hoverTooltip(async (view, pos) => {
    const text = await explanationAt(view, client, pos);
    return text ? { pos, create: () => ({ dom: html("div", "hover", ...withCode(text)) }) } : null;
  });
}

export async function explainCursor(view: EditorView, client: Client): Promise<void> {
  const { head } = view.state.selection.main;
  const text = await explanationAt(view, client, head);
  if (view.state.selection.main.head !== head) {
    return;
  }
  const paragraphs: HTMLElement[] = [];
  forEachDiagnostic(view.state, ({ message }, from, to) => {
    if (from <= head && head <= to) {
      paragraphs.push(html("p", "problem", ...withCode(message)));
    }
  });
  if (text) {
    paragraphs.push(html("p", "", ...withCode(text.replaceAll("\n\n", "\n"))));
  }
  byId("explanation").replaceChildren(
    ...(paragraphs.length > 0
      ? paragraphs
      : ["Put the cursor on a symbol to have it explained. F8 goes to the next mark, and Ctrl+. lists fixes."]),
  );
}
