/** CodeMirror and the server both count UTF-16 units. */
import { isolateHistory } from "@codemirror/commands";
import type { Text } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";

import type { Position, Range, TextEdit } from "../../../vscode/src/protocol";

/** The whole text is quicker to pass on than so many changes. */
const MOST_SINGLE_CHANGES = 1000;

export function toPosition(text: Text, offset: number): Position {
  const line = text.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

export function toRange(text: Text, { from, to }: { from: number; to: number }): Range {
  return { start: toPosition(text, from), end: toPosition(text, to) };
}

export function toOffset(text: Text, { line, character }: Position): number {
  if (line >= text.lines) {
    return text.length;
  }
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

export function toSpan(text: Text, { start, end }: Range): { from: number; to: number } {
  return { from: toOffset(text, start), to: toOffset(text, end) };
}

/** From the last to the first, so that each range still means what it did before the update. */
export function changesOf(update: ViewUpdate): { range?: Range; text: string }[] {
  let count = 0;
  update.changes.iterChangedRanges(() => count++);
  if (count > MOST_SINGLE_CHANGES) {
    return [{ text: update.state.doc.toString() }];
  }
  const changes: { range: Range; text: string }[] = [];
  update.changes.iterChanges((from, to, _, __, inserted) => {
    changes.push({ range: toRange(update.startState.doc, { from, to }), text: inserted.toString() });
  });
  return changes.reverse();
}

export function applyEdits(view: EditorView, edits: TextEdit[]): void {
  const changes = edits.map(({ range, newText }) => ({ ...toSpan(view.state.doc, range), insert: newText }));
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
}

/** Selects nothing, so that no key can replace what is shown. */
export function moveTo(view: EditorView, { start }: Range): void {
  const anchor = toOffset(view.state.doc, start);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "nearest", yMargin: 60 }) });
  view.focus();
}
