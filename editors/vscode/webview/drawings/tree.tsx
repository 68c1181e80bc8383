import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import type { Tree } from "../../src/protocol";
import { Export } from "../parts/export";
import { differingNodes } from "./differences";
import { Drawing } from "./drawing";
import { Node, NODE_HEIGHT, nodeWidth } from "./nodes";
import type { Point, Size } from "./zoom";

const MOST_NODES = 3000;
const ROW = 52;
const GAP = 8;

interface Placed extends Point {
  left: number;
  width: number;
  children: Placed[];
}

/** With a `rival`, the nodes in which it differs are marked. */
export function TreeDrawing({ tree, rival }: { tree: Tree; rival?: Tree | null }): VNode {
  const layout = useMemo(() => (tree.length <= MOST_NODES ? layOut(tree) : undefined), [tree]);
  const differing = useMemo(() => layout && rival && differingNodes(tree, rival), [tree, rival]);
  if (!layout) {
    return (
      <div class="bar">
        The tree has {tree.length} nodes, too many to draw.
        <Export name="parse tree" figure={() => ({ tree })} formats={["text"]} />
      </div>
    );
  }
  return (
    <Drawing
      name="parse tree"
      label="Parse tree"
      role="img"
      box={{ x: 0, y: 0, ...layout.size }}
      figure={() => ({ tree })}
    >
      {layout.placed.map((place, index) => {
        const { label = "", terminal } = tree[index] ?? {};
        const mark = differing?.has(index) ? "differs" : "";
        return (
          <>
            {place.children.length > 0 && <path class={`edge ${mark}`} d={branches(place)} />}
            <Node label={label} centre={place} marks={[terminal ? "terminal" : "", mark]} />
          </>
        );
      })}
    </Drawing>
  );
}

function branches({ x, y, children }: Placed): string {
  return children.map((child) => `M${x} ${y + NODE_HEIGHT / 2}L${child.x} ${child.y - NODE_HEIGHT / 2}`).join("");
}

/** The leaves stand in the order of the sentence, which a general graph layout would not keep. */
function layOut(tree: Tree): { placed: Placed[]; size: Size } {
  const placed: Placed[] = [];
  const open: Placed[] = [];
  let right = GAP;
  function closeTo(depth: number): void {
    for (const parent of open.splice(depth).reverse()) {
      const [first, last] = [parent.children[0], parent.children.at(-1)];
      parent.x = Math.max(parent.left + parent.width / 2, first && last ? (first.x + last.x) / 2 : 0);
      right = Math.max(right, parent.x + parent.width / 2 + GAP);
    }
  }
  for (const { label, depth } of tree) {
    closeTo(depth);
    const [parent, width] = [open.at(-1), nodeWidth(label)];
    // A narrow child starts under the middle of its parent, so that a lone branch goes straight down.
    const centred = parent ? parent.left + (parent.width - width) / 2 : 0;
    const place: Placed = { left: Math.max(right, centred), width, x: 0, y: depth * ROW + NODE_HEIGHT, children: [] };
    parent?.children.push(place);
    open.push(place);
    placed.push(place);
  }
  closeTo(0);
  return { placed, size: { width: right, height: Math.max(...placed.map(({ y }) => y)) + NODE_HEIGHT } };
}
