/** CodeMirror knows only `\n`. This remembers the end that each line had, so that saving changes none. */
import { invertedEffects } from "@codemirror/commands";
import { type EditorState, type Extension, Facet, MapMode, StateEffect, StateField } from "@codemirror/state";

/** A line end that differs from the usual one, by the offset of its `\n`. */
interface OddEnd {
  at: number;
  end: string;
}

/** That of the first line. New lines get it. */
const usualEnd = Facet.define<string, string>({ combine: ([end]) => end ?? "\n" });

/** Undoing a deletion brings the odd ends back. */
const restore = StateEffect.define<OddEnd>({ map: ({ at, end }, changes) => ({ at: changes.mapPos(at), end }) });

const oddEnds = StateField.define<OddEnd[]>({
  create: () => [],
  update(old, { changes, effects, docChanged }) {
    if (!docChanged) {
      return old;
    }
    const moved = old.flatMap(({ at, end }) => {
      const now = changes.mapPos(at, 1, MapMode.TrackAfter);
      return now === null ? [] : [{ at: now, end }];
    });
    return [...moved, ...effects.flatMap((effect) => (effect.is(restore) ? [effect.value] : []))];
  },
});

const undoing = invertedEffects.of(({ startState, changes }) => {
  const isDeleted = ({ at }: OddEnd): boolean => changes.mapPos(at, 1, MapMode.TrackAfter) === null;
  return startState
    .field(oddEnds)
    .filter(isDeleted)
    .map((odd) => restore.of(odd));
});

export function lineEndsOf(text: string): Extension {
  const ends = [...text.matchAll(/\r\n?|\n/g)];
  const usual = ends[0]?.[0] ?? "\n";
  const odd: OddEnd[] = [];
  let dropped = 0;
  for (const { 0: end, index } of ends) {
    if (end !== usual) {
      odd.push({ at: index - dropped, end });
    }
    dropped += end.length - 1;
  }
  return [usualEnd.of(usual), oddEnds.init(() => odd), undoing];
}

export function textWithLineEnds(state: EditorState): string {
  const usual = state.facet(usualEnd);
  const odd = new Map(state.field(oddEnds).map(({ at, end }) => [at, end]));
  if (odd.size === 0) {
    return state.doc.sliceString(0, state.doc.length, usual);
  }
  return state.doc.toString().replace(/\n/g, (_, at: number) => odd.get(at) ?? usual);
}
