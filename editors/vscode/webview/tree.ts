import type { Tree } from "../src/protocol";
import { box, element, NODE_HEIGHT, widthOf } from "./svg";

export const MOST_TREE_NODES = 3000;
const ROW = 52;
const GAP = 8;

interface Placed {
  left: number;
  x: number;
  children: Placed[];
  node: Tree[number];
}

/** The leaves stand in the order of the sentence, which a general graph layout would not keep. */
export function drawTree(tree: Tree): SVGSVGElement {
  const placed: Placed[] = [];
  const open: Placed[] = [];
  let right = GAP;
  const closeTo = (depth: number): void => {
    for (const parent of open.splice(depth).reverse()) {
      const half = widthOf(parent.node.label) / 2;
      const [first, last] = [parent.children[0], parent.children.at(-1)];
      parent.x = Math.max(parent.left + half, first && last ? (first.x + last.x) / 2 : 0);
      right = Math.max(right, parent.x + half + GAP);
    }
  };
  for (const node of tree) {
    closeTo(node.depth);
    const parent = open.at(-1);
    // A narrow child starts under the middle of its parent, so that a lone branch goes straight down.
    const centred = parent ? parent.left + (widthOf(parent.node.label) - widthOf(node.label)) / 2 : 0;
    const entry: Placed = { left: Math.max(right, centred), x: 0, children: [], node };
    parent?.children.push(entry);
    open.push(entry);
    placed.push(entry);
  }
  closeTo(0);

  const y = ({ node }: Placed): number => node.depth * ROW + NODE_HEIGHT;
  const height = Math.max(...placed.map(y)) + NODE_HEIGHT;
  const svg = element("svg", {
    width: right,
    height,
    viewBox: `0 0 ${right} ${height}`,
    role: "img",
    "aria-label": "Parse tree",
  });
  for (const parent of placed) {
    const branch = (child: Placed): string =>
      `M${parent.x} ${y(parent) + NODE_HEIGHT / 2}L${child.x} ${y(child) - NODE_HEIGHT / 2}`;
    svg.append(element("path", { class: "edge", d: parent.children.map(branch).join("") }));
    svg.append(box(parent.node.label, parent.x, y(parent), parent.node.terminal ? ["terminal"] : []));
  }
  return svg;
}

export function drawSideBySide(trees: Tree[]): HTMLElement {
  const row = document.createElement("div");
  row.className = "trees";
  row.append(...trees.map(drawTree));
  return row;
}
