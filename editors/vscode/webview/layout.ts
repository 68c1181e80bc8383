/** What the drawings of graphs share. */
import { element } from "./svg";

export interface Point {
  x: number;
  y: number;
}

/** An empty drawing of this size. It is widened for `bends`, since an edge may go round the nodes, and a loop sticks out. */
export function canvas(label: string, size: { width: number; height: number }, bends: Point[]): SVGSVGElement {
  const head = element("path", { d: "M0 0 8 4 0 8z", class: "arrowhead" });
  const marker = element(
    "marker",
    { id: "arrow", markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, orient: "auto", markerUnits: "userSpaceOnUse" },
    head,
  );
  const [left, width] = extent(
    bends.map(({ x }) => x),
    size.width + 24,
  );
  const [top, height] = extent(
    bends.map(({ y }) => y),
    size.height,
  );
  return element(
    "svg",
    { width, height, viewBox: `${left} ${top} ${width} ${height}`, role: "group", "aria-label": label },
    marker,
  );
}

export function arrow(path: string): SVGPathElement {
  return element("path", { d: path, class: "edge", "marker-end": "url(#arrow)" });
}

/** From the right side of a node back to it. */
export function loop(right: number, middle: number): SVGPathElement {
  return arrow(`M${right} ${middle - 7}c22 -12 22 26 0 14`);
}

/** The start and length of a range that holds 0 to `length`, and each of `positions` with a margin. */
function extent(positions: number[], length: number): [number, number] {
  const start = Math.min(0, ...positions.map((position) => position - 8));
  return [start, Math.max(length, ...positions.map((position) => position + 8)) - start];
}

/** Rounds each bend of a route. */
export function curve(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) {
      return `${index === 0 ? "M" : "L"}${x} ${y}`;
    }
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return steps.join("");
}
