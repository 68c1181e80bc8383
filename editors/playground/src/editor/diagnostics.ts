import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic } from "vscode-languageserver-protocol";

import { proseElement } from "./hover";
import { toSpan } from "./positions";

const SEVERITIES = { 1: "error", 2: "warning", 3: "info", 4: "hint" } as const;

export function showDiagnostics(view: EditorView, diagnostics: Diagnostic[]): void {
  const marks = diagnostics.map(({ range, severity = 1, message }) => {
    const text = typeof message === "string" ? message : message.value;
    const renderMessage = (): HTMLElement => proseElement(text, "");
    return { ...toSpan(view.state.doc, range), severity: SEVERITIES[severity], message: text, renderMessage };
  });
  view.dispatch(setDiagnostics(view.state, marks));
}
