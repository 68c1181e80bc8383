/**
 * Which symbol the user means. In `aSb`, a click on the right half of `S` puts the cursor before `b`, and still means `S`.
 */
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

const point = StateEffect.define<number>();

const pointed = StateField.define<number | undefined>({
  create: () => undefined,
  update(old, { effects, docChanged, startState, state }) {
    const pointing = effects.find((effect): effect is StateEffect<number> => effect.is(point));
    const hasMoved = docChanged || state.selection.main.head !== startState.selection.main.head;
    return pointing?.value ?? (hasMoved ? undefined : old);
  },
});

/** The start of the character that a position was reached from. `side` is negative for its right half. */
export function characterAt(state: EditorState, position: number, side: number): number {
  return side < 0 && position > state.doc.lineAt(position).from ? position - 1 : position;
}

export function offsetMeant(state: EditorState): number {
  return state.field(pointed) ?? state.selection.main.head;
}

export const pointing: Extension = [
  pointed,
  EditorView.domEventHandlers({
    click(event, view) {
      const { pos, assoc } = view.posAndSideAtCoords({ x: event.clientX, y: event.clientY }, false);
      const offset = characterAt(view.state, pos, assoc);
      const isOnASpace = /\s/.test(view.state.sliceDoc(offset, offset + 1));
      if (view.state.selection.main.empty && !isOnASpace) {
        view.dispatch({ selection: { anchor: pos }, effects: point.of(offset) });
      }
    },
  }),
];
