import type { Diagram, Range } from "../src/protocol";
import { makeLink } from "./svg";

const XLINK = "http://www.w3.org/1999/xlink";

/** The server draws the diagram and escapes its labels. Here its links are turned to the editor. */
export function drawDiagram({ name, svg, targets }: Diagram, reveal: (range: Range) => void): Element {
  const drawing = document.importNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement, true);
  drawing.setAttribute("role", "group");
  drawing.setAttribute("aria-label", `Railroad diagram of ${name}`);
  for (const anchor of drawing.querySelectorAll<SVGAElement>("a")) {
    const target = targets[Number(anchor.href.baseVal.slice(1))];
    anchor.removeAttributeNS(XLINK, "href");
    if (target) {
      makeLink(anchor, anchor.textContent.trim(), () => reveal(target));
    }
  }
  return drawing;
}
