import type { ParserQuery } from "../../src/panel/messages";
import type { Conflict, TablePage } from "../../src/protocol";
import { button, html, placed, type Reveal, withCode } from "../html";
import { shrinkable } from "../svg";
import { drawTree, MOST_TREE_NODES } from "../tree";

type Change = (change: Partial<ParserQuery>) => void;

/** Only `explained` has its example, since each costs a search. */
export function drawConflicts(
  { conflicts, conflictsLeftOut }: TablePage,
  explained: Conflict | null,
  reveal: Reveal,
  change: Change,
): HTMLElement[] {
  const drawn = conflicts.map((listed, index) => {
    const conflict = listed.title === explained?.title ? explained : listed;
    const choices = conflict.choices.map(({ verb, item, range }) =>
      html("div", "code", html("span", "verb", verb), placed(item, range, reveal)),
    );
    const links = html(
      "div",
      "bar",
      button("plain", "Show in the table", () => change({ part: "table", row: conflict.row })),
    );
    if (!conflict.example) {
      links.prepend(button("plain", "Show an example", () => change({ conflict: index })));
    }
    return html(
      "section",
      conflict.example && index > 0 ? "focus" : "",
      html("h3", "", `Conflict in ${conflict.title}`),
      ...choices,
      ...drawExample(conflict),
      links,
    );
  });
  return conflictsLeftOut > 0 ? [...drawn, html("p", "", `${conflictsLeftOut} more are not listed.`)] : drawn;
}

function drawExample({ example }: Conflict): HTMLElement[] {
  if (!example) {
    return [];
  }
  const sentences = example.sentences.map(([action, sentence]) =>
    html("p", "", `${action}, in:`, html("div", "code", sentence)),
  );
  const trees = example.trees.filter(([, tree]) => tree.length <= MOST_TREE_NODES);
  const figures = trees.map(([action, tree]) =>
    html("figure", "", html("figcaption", "", action), shrinkable(drawTree(tree))),
  );
  return [html("p", "finding", ...withCode(example.finding)), ...sentences, html("div", "figures", ...figures)];
}
