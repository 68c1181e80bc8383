import type { Tree } from "../../src/protocol";

/**
 * The indices of the nodes of `tree` that `other` lacks.
 *
 * A node is shared if `other` applies the same production to the same stretches of the sentence. For `a + b + c`, the
 * trees `(a + b) + c` and `a + (b + c)` share the nodes for `a`, `b` and `c`, and differ in both sums.
 */
export function differingNodes(tree: Tree, other: Tree): Set<number> {
  const shared = new Set(descriptions(other));
  const differing = descriptions(tree).flatMap((description, index) => (shared.has(description) ? [] : [index]));
  return new Set(differing.filter((index) => !tree[index]?.terminal));
}

/** Each node's label and start, and those of its children, and its end. */
function descriptions(tree: Tree): string[] {
  const parts = tree.map((): unknown[] => []);
  const open: unknown[][] = [];
  let position = 0;
  tree.forEach(({ label, depth, terminal, empty }, index) => {
    open.splice(depth).forEach((closed) => closed.push(position));
    const own = parts[index] ?? [];
    own.push(label, position);
    open.at(-1)?.push(label, position);
    open.push(own);
    position += terminal && !empty ? 1 : 0;
  });
  open.forEach((closed) => closed.push(position));
  return parts.map((part) => JSON.stringify(part));
}
