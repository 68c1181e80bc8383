/** Explanations: under the mouse, and under the editor for the keyboard and for fingers. */
import { forEachDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { closeHoverTooltips, EditorView, hoverTooltip, tooltips } from "@codemirror/view";
import { render } from "preact";
import type { Location, MarkupContent, Range } from "vscode-languageserver-protocol";

import { Prose } from "../../../vscode/webview/parts/prose";
import type { Client } from "../client";
import { characterAt, offsetMeant } from "./pointed";
import { toPosition, toSpan } from "./positions";

export interface Explanation {
  problems: string[];
  /** The symbol that `text` is about. */
  symbol?: string;
  text?: string;
  hasRule: boolean;
}

export function proseElement(text: string, className: string): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className });
  render(<Prose text={text} />, element);
  return element;
}

async function hoverAt(
  view: EditorView,
  client: Client,
  offset: number,
): Promise<{ symbol: string; text: string } | undefined> {
  const { doc } = view.state;
  const position = toPosition(doc, offset);
  const hover = await client.ifCurrent<{ contents: MarkupContent; range: Range }>("textDocument/hover", { position });
  if (!hover) {
    return undefined;
  }
  const { from, to } = toSpan(doc, hover.range);
  return { symbol: doc.sliceString(from, to), text: hover.contents.value };
}

export function hovers(client: Client): Extension {
  const tooltip = hoverTooltip(async (view, pos, side) => {
    const offset = characterAt(view.state, pos, side);
    const text = (await hoverAt(view, client, offset))?.text;
    return text ? { pos: offset, end: offset + 1, create: () => ({ dom: proseElement(text, "hover") }) } : null;
  });
  const closing = EditorView.updateListener.of(({ view, docChanged }) => docChanged && closeHovers(view));
  return [tooltip, closing, tooltips({ tooltipSpace: ({ dom }) => dom.getBoundingClientRect() })];
}

export function closeHovers(view: EditorView): void {
  view.dispatch({ effects: closeHoverTooltips });
}

/** Gives nothing if the cursor has moved on meanwhile. */
export async function explainCursor(view: EditorView, client: Client): Promise<Explanation | undefined> {
  const offset = offsetMeant(view.state);
  const position = toPosition(view.state.doc, offset);
  const [hover, rules] = await Promise.all([
    hoverAt(view, client, offset),
    client.ifCurrent<Location[]>("textDocument/definition", { position }),
  ]);
  if (offsetMeant(view.state) !== offset) {
    return undefined;
  }
  const problems: string[] = [];
  forEachDiagnostic(view.state, ({ message }, from, to) => {
    if (from <= offset && offset <= to) {
      problems.push(message);
    }
  });
  return {
    problems,
    symbol: hover?.symbol,
    text: hover?.text.replaceAll("\n\n", "\n"),
    hasRule: Boolean(rules?.length),
  };
}
