import type { Trace } from "../../src/protocol";
import { button, html, placed, type Reveal, table } from "../html";

/** Of a long trace, so many steps up to the present one are in the page. */
const MOST_ROWS = 300;

/** Starts with every step taken. Going back hides the later ones. */
export function drawStepper({ steps }: Trace, reveal: Reveal): HTMLElement[] {
  const [place, holder] = [html("span", ""), html("div", "")];
  let taken = steps.length;
  const moves: [string, () => number][] = [
    ["Start over", () => 1],
    ["Back", () => taken - 1],
    ["Step", () => taken + 1],
    ["To the end", () => steps.length],
  ];

  function goTo(count: number): void {
    taken = Math.max(1, Math.min(steps.length, count));
    place.textContent = `step ${taken} of ${steps.length}`;
    const rows = steps
      .slice(Math.max(0, taken - MOST_ROWS), taken)
      .map(({ stack, input, action, range }) =>
        html(
          "tr",
          "",
          html("td", "wraps", stack),
          html("td", "input", input),
          html("td", "wraps", placed(action, range, reveal)),
        ),
      );
    rows.at(-1)?.classList.add("focus");
    holder.replaceChildren(
      table(
        "Steps of the parser",
        ["stack", "input", "action"].map((name) => html("th", "", name)),
        rows,
      ),
    );
    rows.at(-1)?.scrollIntoView({ block: "nearest" });
  }

  goTo(taken);
  return [
    html("div", "bar", ...moves.map(([label, target]) => button("plain", label, () => goTo(target()))), place),
    holder,
  ];
}
