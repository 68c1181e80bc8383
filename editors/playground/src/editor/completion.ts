import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { CompletionItem, CompletionList } from "vscode-languageserver-protocol";

import { withoutBackticks } from "../../../vscode/webview/parts/prose";
import type { Client } from "../client";
import { toPosition, toSpan } from "./positions";

/** Only on Ctrl+Space, since names are short and Enter should start a line. */
export function completions(client: Client): Extension {
  async function complete({ state, pos }: CompletionContext): Promise<CompletionResult | null> {
    const found = await client.ifCurrent<CompletionList | CompletionItem[]>("textDocument/completion", {
      position: toPosition(state.doc, pos),
    });
    const items = Array.isArray(found) ? found : (found?.items ?? []);
    const edit = items[0]?.textEdit;
    if (!edit || !("range" in edit)) {
      return null;
    }
    return {
      ...toSpan(state.doc, edit.range),
      options: items.map(({ label, detail, textEdit }) => ({
        label,
        detail: withoutBackticks(detail ?? ""),
        apply: textEdit?.newText,
      })),
    };
  }
  return [
    autocompletion({ override: [complete], activateOnTyping: false, icons: false, interactionDelay: 0 }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}
