import { type ComponentChild, h, type VNode } from "preact";
import { useMemo } from "preact/hooks";

import type { Diagram } from "../../src/protocol";
import { useHost } from "../host";
import { Drawing } from "./drawing";
import { Link } from "./nodes";

/** The server draws the diagram and escapes its labels. Here its links are turned to the editor. */
export function RailroadDrawing({ diagram: { name, svg, targets } }: { diagram: Diagram }): VNode {
  const { reveal } = useHost();
  const root = useMemo(() => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement, [svg]);
  const [x = 0, y = 0, width = 1, height = 1] = (root.getAttribute("viewBox") ?? "").split(" ").map(Number);

  function redraw(node: Node): ComponentChild {
    if (!(node instanceof Element)) {
      return node.textContent;
    }
    const children = [...node.childNodes].map(redraw);
    if (!(node instanceof SVGAElement)) {
      return h(
        node.localName,
        Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
        children,
      );
    }
    const target = targets[Number(node.href.baseVal.slice(1))];
    return (
      <Link label={node.textContent.trim()} follow={() => target && reveal(target)}>
        {children}
      </Link>
    );
  }

  return (
    <Drawing
      name="railroad diagram"
      label={`Railroad diagram of ${name}`}
      role="group"
      class="railroad"
      box={{ x, y, width, height }}
    >
      {[...root.childNodes].map(redraw)}
    </Drawing>
  );
}
