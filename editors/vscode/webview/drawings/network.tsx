/** Laying out boxes and arrows, for the graph and the automaton. */
import { graphlib, layout } from "@dagrejs/dagre";
import type { VNode } from "preact";

import { textWidth } from "./nodes";
import type { Point, Size } from "./zoom";

const LOOP_WIDTH = 20;
const LABEL_HEIGHT = 16;
const MARGIN = 8;

/** Its ends are indices of nodes. */
export interface Edge {
  from: number;
  to: number;
  label: string;
  /** Such an edge is laid out reversed, so that the layout cannot move the root from the top. */
  leadsBack: boolean;
}

interface Arrow {
  path: string;
  label: string;
  labelAt: Point;
}

export interface Network {
  box: Point & Size;
  centres: Point[];
  arrows: Arrow[];
}

export function layOut(sizes: Size[], edges: Edge[], direction: "TB" | "LR"): Network {
  const whole = { rankdir: direction, nodesep: 16, edgesep: 8, ranksep: 36, width: 0, height: 0 };
  const model = new graphlib.Graph({ multigraph: true });
  model.setGraph(whole);
  const places = sizes.map(({ width, height }, node) => {
    const loop = edges.find(({ from, to }) => from === node && to === node);
    // A loop gets room of its own, on the right of its node.
    const room = loop ? LOOP_WIDTH + textWidth(loop.label) : 0;
    const place = { x: 0, y: 0, width: width + room, height, room, loop };
    model.setNode(String(node), place);
    return place;
  });
  const routes = edges
    .filter(({ from, to }) => from !== to)
    .map((edge, index) => {
      const labelSize = edge.label ? { width: textWidth(edge.label), height: LABEL_HEIGHT, labelpos: "c" } : {};
      const route = { edge, points: [] as Point[], x: 0, y: 0, ...labelSize };
      const [above, below] = edge.leadsBack ? [edge.to, edge.from] : [edge.from, edge.to];
      model.setEdge(String(above), String(below), route, String(index));
      return route;
    });
  layout(model);

  const boxes = places.map(({ x, y, width, height, room }) => ({ x: x - room / 2, y, width: width - room, height }));
  const arrows = routes.map(({ edge, points, x, y }): Arrow => {
    const bends = (edge.leadsBack ? points.reverse() : points).slice(1, -1);
    const ends = [borderToward(boxes[edge.from], bends[0]), borderToward(boxes[edge.to], bends.at(-1))];
    return { path: curve([...ends.slice(0, 1), ...bends, ...ends.slice(1)]), label: edge.label, labelAt: { x, y } };
  });
  for (const { x, y, width, room, loop } of places) {
    if (loop) {
      const right = x + width / 2 - room;
      const labelAt = { x: right + (LOOP_WIDTH + room) / 2, y };
      arrows.push({ path: `M${right} ${y - 7}c22 -12 22 26 0 14`, label: loop.label, labelAt });
    }
  }
  const corners = [
    { x: 0, y: 0 },
    { x: Math.max(0, whole.width), y: Math.max(0, whole.height) },
  ];
  return { box: boxAround([...corners, ...routes.flatMap(({ points }) => points)]), centres: boxes, arrows };
}

/** Where the line from the centre of `box` to `target` leaves the box. */
function borderToward(box: (Point & Size) | undefined, target: Point | undefined): Point {
  if (!box || !target) {
    return box ?? { x: 0, y: 0 };
  }
  const [right, down] = [target.x - box.x, target.y - box.y];
  const share = Math.min(1, box.width / 2 / Math.abs(right), box.height / 2 / Math.abs(down));
  return { x: box.x + right * share, y: box.y + down * share };
}

function boxAround(points: Point[]): Point & Size {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return { x, y, width: Math.max(...xs) + MARGIN - x, height: Math.max(...ys) + MARGIN - y };
}

/** Rounds each bend of a route. */
function curve(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) {
      return `${index === 0 ? "M" : "L"}${x} ${y}`;
    }
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return steps.join("");
}

export function Arrows({ arrows }: Pick<Network, "arrows">): VNode {
  return (
    <>
      <marker id="arrow" markerWidth={8} markerHeight={8} refX={8} refY={4} orient="auto" markerUnits="userSpaceOnUse">
        <path d="M0 0 8 4 0 8z" class="arrowhead" />
      </marker>
      {arrows.map(({ path }) => (
        <path d={path} class="edge" marker-end="url(#arrow)" />
      ))}
      {arrows
        .filter(({ label }) => label)
        .map(({ label, labelAt }) => (
          <text class="edge-label" x={labelAt.x} y={labelAt.y}>
            {label}
          </text>
        ))}
    </>
  );
}
