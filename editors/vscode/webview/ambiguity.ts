import type { Verdict } from "../src/protocol";
import { button, html, withCode } from "./html";
import { drawTree, MOST_TREE_NODES } from "./tree";

/** The two trees side by side, each over the button that keeps it, and then their derivations. */
export function drawAmbiguity(
  { trees, derivations, choices }: Verdict,
  keep: (tree: number) => void,
  mendAll: () => void,
): HTMLElement[] {
  if (trees.length === 0) {
    return [];
  }
  const columns = trees.map((tree, index) => {
    const choice = choices.find((it) => it.tree === index);
    const offer = choice && [
      button("plain keep", "Keep this tree", () => keep(index)),
      html("p", "", ...withCode(choice.title)),
    ];
    return html("div", "", ...(tree.length <= MOST_TREE_NODES ? [drawTree(tree)] : []), ...(offer ?? []));
  });
  const written = derivations.map((forms) => html("p", "code derivation", forms.join(" ⇒ ")));
  return [html("div", "trees", ...columns), ...written, button("plain", "Remove all ambiguity…", mendAll)];
}
