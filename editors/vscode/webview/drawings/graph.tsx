import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import type { Graph, GraphNode } from "../../src/protocol";
import { useHost } from "../host";
import { Drawing } from "./drawing";
import { Arrows, layOut, type Network } from "./network";
import { Link, Node, NODE_HEIGHT, nodeWidth } from "./nodes";

/** Layout time grows steeply with edges, and more than this cannot be followed by eye anyway. */
export const MOST_EDGES = 60;

export function GraphDrawing({ graph }: { graph: Graph }): VNode {
  const { reveal } = useHost();
  const { nodes, edges, focus } = graph;
  // Most keystrokes change neither a name nor an arrow.
  const shape = JSON.stringify([nodes.map(({ name, start }) => [name, start]), edges, focus]);
  const { box, centres, arrows } = useMemo(() => networkOf(graph), [shape]);
  const uses = nodes.map(({ name }, node) => {
    const used = edges.filter(([from]) => from === node).map(([, to]) => nodes[to]?.name);
    return `${name} uses ${used.join(", ") || "no nonterminal"}`;
  });
  return (
    <Drawing
      name="graph"
      label="Grammar graph"
      role="group"
      box={box}
      figure={() => ({ lines: uses })}
      formats={["text"]}
    >
      <Arrows arrows={arrows} />
      {nodes.map((node, index) => (
        <Link key={node.name} label={[node.name, ...marksOf(node)].join(", ")} follow={() => reveal(node.range)}>
          <Node
            label={node.name}
            centre={centres[index] ?? box}
            marks={[...marksOf(node), index === focus ? "focus" : ""]}
          />
        </Link>
      ))}
    </Drawing>
  );
}

function networkOf(graph: Graph): Network {
  const order = breadthFirst(graph);
  const sizes = graph.nodes.map(({ name }) => ({ width: nodeWidth(name), height: NODE_HEIGHT }));
  const edges = drawnEdges(graph).map(([from, to]) => ({
    from,
    to,
    label: "",
    leadsBack: order.indexOf(to) < order.indexOf(from),
  }));
  // Names are wide, so a small graph is narrower from the top down. A large one takes the squarer of the two.
  const downward = layOut(sizes, edges, "TB");
  if (downward.box.width <= Math.max(600, downward.box.height)) {
    return downward;
  }
  const sideways = layOut(sizes, edges, "LR");
  return Math.max(sideways.box.width, sideways.box.height) < downward.box.width ? sideways : downward;
}

/** The edges that first reach each node come first, and then those of the focus. */
function drawnEdges({ edges, focus }: Graph): [number, number][] {
  const reached = new Set<number>();
  function rankOf([from, to]: [number, number]): number {
    if (!reached.has(to)) {
      reached.add(to);
      return 0;
    }
    return from === focus || to === focus ? 1 : 2;
  }
  return edges
    .map((edge) => ({ edge, rank: rankOf(edge) }))
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MOST_EDGES)
    .map(({ edge }) => edge);
}

/** The nodes in order from the focus or the start symbol. */
function breadthFirst({ nodes, edges, focus }: Graph): number[] {
  const order = new Set([focus ?? nodes.findIndex((node) => node.start)]);
  for (const node of order) {
    edges.filter(([from]) => from === node).forEach(([, to]) => order.add(to));
  }
  return [...order];
}

function marksOf(node: GraphNode): string[] {
  return (["start", "nullable", "useless"] as const).filter((mark) => node[mark]);
}
