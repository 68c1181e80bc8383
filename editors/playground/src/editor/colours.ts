/** The server's semantic tokens, for the part that is in view. */
import { RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { SemanticTokens } from "vscode-languageserver-protocol";

import type { Client } from "../client";
import { toOffset, toRange } from "./positions";

const NUMBERS_A_TOKEN = 5;
const setColours = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect): effect is StateEffect<DecorationSet> => effect.is(setColours))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export async function recolour(view: EditorView, client: Client): Promise<void> {
  const { doc } = view.state;
  const tokens = await client.ifCurrent<SemanticTokens>("textDocument/semanticTokens/range", {
    range: toRange(doc, view.viewport),
  });
  if (!tokens) {
    return;
  }
  const uselessBit = 1 << client.legend.tokenModifiers.indexOf("useless");
  const marks = new RangeSetBuilder<Decoration>();
  let [line, character] = [0, 0];
  for (let index = 0; index < tokens.data.length; index += NUMBERS_A_TOKEN) {
    const [linesDown = 0, columnsRight = 0, length = 0, type = 0, modifiers = 0] = tokens.data.slice(
      index,
      index + NUMBERS_A_TOKEN,
    );
    character = linesDown === 0 ? character + columnsRight : columnsRight;
    line += linesDown;
    const from = toOffset(doc, { line, character });
    marks.add(
      from,
      from + length,
      Decoration.mark({
        class: `token-${client.legend.tokenTypes[type]} ${modifiers & uselessBit ? "token-useless" : ""}`,
      }),
    );
  }
  view.dispatch({ effects: setColours.of(marks.finish()) });
}
