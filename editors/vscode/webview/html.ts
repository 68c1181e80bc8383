/** Building HTML. The user's text is only ever set as text. */
import type { Range } from "../src/protocol";

export type Reveal = (range: Range) => void;

export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** A message of the server's, with what it has between backticks set as code. */
export function withCode(message: string): (Node | string)[] {
  return message.split(/`(.+?)`/).map((part, index) => (index % 2 === 1 ? html("code", "", part) : part));
}

export function button(className: string, text: string, press: () => void): HTMLButtonElement {
  const made = html("button", className, text);
  made.addEventListener("click", press);
  return made;
}

/** Text that leads to its place in the file, if it has one. */
export function placed(text: string, range: Range | null, reveal: Reveal): HTMLElement {
  return range ? button("link", text, () => reveal(range)) : html("span", "", text);
}

export function table(label: string, header: HTMLElement[], rows: HTMLElement[]): HTMLTableElement {
  const made = html("table", "", html("thead", "", html("tr", "", ...header)), html("tbody", "", ...rows));
  made.setAttribute("aria-label", label);
  return made;
}
