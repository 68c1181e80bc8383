import { graphlib, layout } from "@dagrejs/dagre";

import type { Graph, GraphNode } from "../src/protocol";
import { arrow, canvas, curve, loop, type Point } from "./layout";
import { box, makeLink, NODE_HEIGHT, widthOf } from "./svg";

/** Layout time grows steeply with edges, and more than this cannot be followed by eye anyway. */
const MOST_EDGES = 120;

/** The edges that first reach each node come first, and then those of the focus. */
export function drawnEdges({ edges, focus }: Graph): [number, number][] {
  const reached = new Set<number>();
  const rank = ([from, to]: [number, number]): number =>
    reached.size < reached.add(to).size ? 0 : from === focus || to === focus ? 1 : 2;
  const ranked = edges.map((edge) => ({ edge, rank: rank(edge) }));
  return ranked
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MOST_EDGES)
    .map(({ edge }) => edge);
}

export function drawGraph(graph: Graph, reveal: (node: GraphNode) => void): SVGSVGElement {
  const size = {
    rankdir: graph.nodes.length > 12 ? "LR" : "TB",
    nodesep: 18,
    ranksep: 40,
    marginx: 8,
    marginy: 8,
    width: 0,
    height: 0,
  };
  const model = new graphlib.Graph({ multigraph: true });
  model.setGraph(size);
  const places = graph.nodes.map(({ name }) => ({ width: widthOf(name), height: NODE_HEIGHT, x: 0, y: 0 }));
  places.forEach((place, index) => model.setNode(String(index), place));
  const edges = drawnEdges(graph);
  const rank = ranks(graph);
  // An edge that leads back is laid out reversed, so that the layout cannot move the root from the top.
  const routes = edges
    .filter(([from, to]) => from !== to)
    .map(([from, to], index) => {
      const route = { points: [] as Point[], leadsBack: rank.indexOf(to) < rank.indexOf(from) };
      model.setEdge(String(route.leadsBack ? to : from), String(route.leadsBack ? from : to), route, String(index));
      return route;
    });
  layout(model);

  const svg = canvas(
    "Grammar graph",
    size,
    routes.flatMap(({ points }) => points),
  );
  svg.append(...routes.map(({ points, leadsBack }) => arrow(curve(leadsBack ? points.reverse() : points))));
  graph.nodes.forEach((node, index) => {
    const { x, y, width } = places[index] ?? { x: 0, y: 0, width: 0 };
    if (edges.some(([from, to]) => from === index && to === index)) {
      svg.append(loop(x + width / 2, y));
    }
    const drawn = box(node.name, x, y, [...marks(node), index === graph.focus ? "focus" : ""]);
    makeLink(drawn, [node.name, ...marks(node)].join(", "), () => reveal(node));
    svg.append(drawn);
  });
  return svg;
}

/** The nodes in breadth-first order from the focus or the start symbol. */
function ranks({ nodes, edges, focus }: Graph): number[] {
  const order = new Set([focus ?? nodes.findIndex((node) => node.start)]);
  for (const node of order) {
    edges.filter(([from]) => from === node).forEach(([, to]) => order.add(to));
  }
  return [...order];
}

function marks(node: GraphNode): string[] {
  return (["start", "nullable", "useless"] as const).filter((mark) => node[mark]);
}
