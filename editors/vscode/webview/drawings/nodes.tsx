/** Labelled boxes, and links in a drawing. */
import type { ComponentChildren, VNode } from "preact";

import type { Point } from "./zoom";

export const NODE_HEIGHT = 26;
const LONGEST_LABEL = 32;
const PADDING = 11;

let ruler: CanvasRenderingContext2D | null | undefined;

/** It is measured, since a character of Chinese or an emoji is wider than others, even in a monospaced font. */
export function textWidth(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement("canvas").getContext("2d");
    const family = getComputedStyle(document.body).getPropertyValue("--vscode-editor-font-family");
    Object.assign(ruler ?? {}, { font: `bold 13px ${family || "monospace"}` });
  }
  return Math.ceil(ruler?.measureText(text).width ?? text.length * 13);
}

export function shortened(text: string, most: number): string {
  const characters = [...text];
  if (characters.length <= most) {
    return text;
  }
  return [...characters.slice(0, most / 2 - 1), "…", ...characters.slice(-most / 2)].join("");
}

export function nodeWidth(label: string): number {
  return textWidth(shortened(label, LONGEST_LABEL)) + 2 * PADDING;
}

export function Node({ label, centre, marks }: { label: string; centre: Point; marks: string[] }): VNode {
  const width = nodeWidth(label);
  return (
    <g class={["node", ...marks].join(" ")} transform={`translate(${centre.x} ${centre.y})`}>
      <title>{label}</title>
      <rect x={-width / 2} y={-NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={5} />
      <text>{shortened(label, LONGEST_LABEL)}</text>
    </g>
  );
}

interface LinkProps {
  label: string;
  follow: () => void;
  children: ComponentChildren;
}

export function Link({ label, follow, children }: LinkProps): VNode {
  function press(event: KeyboardEvent): void {
    if (event.key === "Enter" || event.key === " ") {
      // The focus moves to the editor, where the key would otherwise be typed.
      event.preventDefault();
      follow();
    }
  }
  return (
    <g role="link" tabindex={0} aria-label={label} onClick={follow} onKeyDown={press}>
      {children}
    </g>
  );
}
