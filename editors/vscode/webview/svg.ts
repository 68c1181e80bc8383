/** Building SVG. Labels are only ever set as text. */

export const NODE_HEIGHT = 26;
const LONGEST_LABEL = 32;
const CHARACTER_WIDTH = 8;

export function element<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

function shortened(label: string): string {
  const characters = [...label];
  const half = LONGEST_LABEL / 2;
  return characters.length <= LONGEST_LABEL
    ? label
    : [...characters.slice(0, half - 1), "…", ...characters.slice(-half)].join("");
}

export function widthOf(label: string): number {
  return [...shortened(label)].length * CHARACTER_WIDTH + 22;
}

/** A labelled box, centred on a point. */
export function box(label: string, x: number, y: number, classes: string[]): SVGGElement {
  const width = widthOf(label);
  return element(
    "g",
    { class: ["node", ...classes].join(" "), transform: `translate(${x} ${y})` },
    element("title", {}, label),
    element("rect", { x: -width / 2, y: -NODE_HEIGHT / 2, width, height: NODE_HEIGHT, rx: 5 }),
    element("text", {}, shortened(label)),
  );
}

/** Lets the mouse and the keyboard follow `drawn`. */
export function makeLink(drawn: SVGElement, label: string, follow: () => void): void {
  drawn.setAttribute("role", "link");
  drawn.setAttribute("tabindex", "0");
  drawn.setAttribute("aria-label", label);
  drawn.addEventListener("click", follow);
  drawn.addEventListener("keydown", ({ key }) => (key === "Enter" || key === " ") && follow());
}

/** Lets a drawing shrink to the width of the panel, as far as its text stays legible. */
export function shrinkable(drawing: SVGSVGElement): SVGSVGElement {
  const SMALLEST_SCALE = 0.65;
  drawing.classList.add("shrinkable");
  drawing.style.minWidth = `${Number(drawing.getAttribute("width")) * SMALLEST_SCALE}px`;
  return drawing;
}
