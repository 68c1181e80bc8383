import type { Cyk } from "../src/protocol";
import { html } from "./html";

/** The textbook's triangle, with the longest stretch on top, and under it the reason for each entry. */
export function drawCyk({ words, cells }: Cyk): HTMLElement[] {
  const cell = (entries: [string, string][]): HTMLElement => {
    const drawn = html("td", "", entries.map(([head]) => head).join(", ") || "∅");
    drawn.title = entries.map(([, reason]) => reason).join("\n");
    return drawn;
  };
  const rows = cells.map((row, index) => html("tr", "", html("th", "", String(index + 1)), ...row.map(cell)));
  const sentence = html("tr", "", html("th", ""), ...words.map((word) => html("th", "", word)));
  const triangle = html("table", "cyk", html("tbody", "", ...rows.reverse(), sentence));
  triangle.setAttribute("aria-label", "CYK table");
  const reasons = cells.flatMap((row, extra) =>
    row.flatMap((entries, start) => entries.map(([, reason]) => `[${start + 1},${start + 1 + extra}]  ${reason}`)),
  );
  return [triangle, html("p", "code derivation", reasons.join("\n"))];
}
