const PROPERTIES = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "opacity",
  "paint-order",
  "font-size",
  "font-style",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
];
const ONLY_FOR_THE_PAGE = ["class", "style", "role", "tabindex", "aria-label"];

/** A drawing as a file that needs no style sheet. It has the colours of paper, whatever the theme. */
export function asSvgFile(drawing: SVGSVGElement): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  // The marks compare it with a tree that the file lacks.
  copy.querySelectorAll(".differs").forEach((marked) => marked.classList.remove("differs"));
  const paper = Object.assign(document.createElement("div"), { className: "paper", hidden: true });
  paper.append(copy);
  document.body.append(paper);
  const elements = [copy, ...copy.querySelectorAll("*")];
  const styles = elements.map(ownStyle);
  paper.remove();

  elements.forEach((element, index) => {
    ONLY_FOR_THE_PAGE.forEach((name) => element.removeAttribute(name));
    styles[index]?.forEach(([name, value]) => element.setAttribute(name, value));
  });
  copy.setAttribute("font-family", "DejaVu Sans Mono, Consolas, Menlo, monospace");
  // XML has no way to write most control characters.
  return new XMLSerializer().serializeToString(copy).replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}

/** The properties in which an element differs from its parent. */
function ownStyle(element: Element): [string, string][] {
  const [own, inherited] = [getComputedStyle(element), getComputedStyle(element.parentElement ?? element)];
  const differing = PROPERTIES.filter((name) => own.getPropertyValue(name) !== inherited.getPropertyValue(name));
  return differing.map((name) => [name, own.getPropertyValue(name)]);
}
