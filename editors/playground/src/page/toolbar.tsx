import { redo, undo } from "@codemirror/commands";
import type { VNode } from "preact";

import { withoutBackticks } from "../../../vscode/webview/parts/prose";
import type { Editor } from "../editor/editor";

export function Toolbar({ editor: { view, commands, facts, reading } }: { editor: Editor }): VNode {
  const read = typeof reading.value === "string" ? null : reading.value;
  const reasons = read && [`Read as: ${read.description}.`, ...(read.reasons ?? [])].join("\n");
  return (
    <div id="toolbar" class="bar">
      <button title="Ctrl+Z" aria-disabled={!facts.value.canUndo} onClick={() => undo(view)}>
        Undo
      </button>
      <button title="Ctrl+Y" aria-disabled={!facts.value.canRedo} onClick={() => redo(view)}>
        Redo
      </button>
      <button title="Align the arrows and bars (Shift+Alt+F)" onClick={() => void commands.format()}>
        Format
      </button>
      <button title="Ctrl+." aria-keyshortcuts="Control+. Meta+." onClick={() => void commands.chooseAction()}>
        Fixes and actions
      </button>
      <span id="reading" title={withoutBackticks(reasons ?? "")}>
        {read && `${read.family} · start ${read.start}`}
      </span>
    </div>
  );
}
