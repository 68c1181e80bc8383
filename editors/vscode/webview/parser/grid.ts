import type { GridCell, Sets, TablePage } from "../../src/protocol";
import { button, html, placed, type Reveal, table } from "../html";

/** The row at the position `focus` is marked. */
export function drawGrid({ grid, first }: TablePage, focus: number, reveal: Reveal): HTMLElement {
  const columnClass = (column: number): string => (column === grid.lookaheads ? "first-goto" : "");
  const header = [html("th", ""), ...grid.columns.map((name, column) => html("th", columnClass(column), name))];
  const rows = grid.rows.map(({ label, cells }, index) => {
    const drawn = grid.columns.map((_, column) => html("td", columnClass(column)));
    for (const cell of cells) {
      fill(drawn[cell.column] ?? html("td", ""), cell, reveal);
    }
    return html("tr", focus > 0 && first + index === focus ? "focus" : "", html("th", "", label), ...drawn);
  });
  return table("Parser table", header, rows);
}

function fill(drawn: HTMLElement, { text, meaning, conflict, settled, range }: GridCell, reveal: Reveal): void {
  drawn.classList.toggle("conflict", conflict);
  drawn.classList.toggle("settled", settled);
  drawn.title = conflict ? `conflict: ${meaning}` : meaning;
  drawn.append(placed(text || "error", range, reveal));
}

/** Nothing, for a table of one page. */
export function drawPager({ first, total, pageSize }: TablePage, goTo: (row: number) => void): HTMLElement[] {
  if (total <= pageSize) {
    return [];
  }
  const [earlier, later] = [
    button("plain", "Earlier rows", () => goTo(first - pageSize)),
    button("plain", "Later rows", () => goTo(first + pageSize)),
  ];
  earlier.disabled = first === 0;
  later.disabled = first + pageSize >= total;
  const place = `${first} to ${Math.min(first + pageSize, total) - 1} of ${total}, with the columns that they fill`;
  return [html("div", "bar", earlier, later, place)];
}

export function drawSets({ rows }: Sets, reveal: Reveal): HTMLElement {
  const drawn = rows.map(({ name, range, first, follow }) =>
    html(
      "tr",
      "",
      html("th", "", placed(name, range, reveal)),
      html("td", "wraps", first.join("  ")),
      html("td", "wraps", follow.join("  ")),
    ),
  );
  return table(
    "FIRST and FOLLOW",
    ["", "FIRST", "FOLLOW"].map((name) => html("th", "", name)),
    drawn,
  );
}
