import type { ParserAnswer, ParserPart, ParserQuery } from "../../src/panel/messages";
import { button, byId, type Reveal } from "../html";
import { drawAutomaton, drawStateInFull } from "./automaton";
import { drawConflicts } from "./conflicts";
import { drawGrid, drawPager, drawSets } from "./grid";
import { drawStepper } from "./stepper";

export interface Drawn {
  note: string;
  mood: "" | "good" | "bad";
  content: Element[];
}

/** The Parser tab: its controls, and the part that they choose. */
export class ParserView {
  query: ParserQuery;
  private readonly part = byId<HTMLSelectElement>("part");
  private readonly row = byId<HTMLInputElement>("row");
  private readonly input = byId<HTMLInputElement>("input");

  constructor(
    saved: ParserQuery | undefined,
    private readonly ask: () => void,
    private readonly reveal: Reveal,
  ) {
    this.query = saved ?? { method: "", part: "table", row: 0, conflict: 0, sentence: "" };
    [this.part.value, this.row.value, this.input.value] = [
      this.query.part,
      String(this.query.row),
      this.query.sentence,
    ];
    [this.row.hidden, this.input.hidden] = [true, true];
    this.part.addEventListener("input", () => this.change({ part: this.part.value as ParserQuery["part"] }));
    this.row.addEventListener("input", () => this.change({ row: Math.max(0, Math.floor(Number(this.row.value))) }));
    this.input.addEventListener("input", () => this.change({ sentence: this.input.value }));
  }

  draw({ classes, method, shown }: ParserAnswer): Drawn {
    const hadFocus = byId("classes").contains(document.activeElement);
    const buttons = classes.map((one) => {
      const sign = one.holds === null ? "?" : one.holds ? "✓" : "✗";
      const drawn = button(`plain ${one.holds ? "holds" : ""}`, `${sign} ${one.name}`, () =>
        this.change({ method: one.method, row: 0, conflict: 0 }),
      );
      drawn.title = one.summary;
      drawn.setAttribute("aria-pressed", String(one.method === method));
      return drawn;
    });
    byId("classes").replaceChildren(...buttons);
    if (hadFocus) {
      buttons[classes.findIndex((one) => one.method === method)]?.focus();
    }
    this.input.hidden = this.query.part !== "trace";
    this.row.hidden = typeof shown === "string" || method === "ll1" || !hasUnseenStates(shown);
    return typeof shown === "string" ? { note: shown, mood: "", content: [] } : this.drawPart(shown);
  }

  private change(change: Partial<ParserQuery>): void {
    this.query = { ...this.query, ...change };
    this.part.value = this.query.part;
    if (document.activeElement !== this.row) {
      this.row.value = String(this.query.row);
    }
    this.ask();
  }

  private drawPart(shown: ParserPart): Drawn {
    const goTo = (row: number): void => this.change({ row });
    switch (shown.part) {
      case "table":
      case "conflicts": {
        const { page } = shown;
        const content =
          shown.part === "table"
            ? [...drawPager(page, goTo), drawGrid(page, this.query.row, this.reveal)]
            : drawConflicts(page, shown.explained, this.reveal, (change) => this.change(change));
        return {
          note: [page.summary, ...page.remarks].join("; "),
          mood: page.conflicts.length > 0 ? "bad" : "good",
          content,
        };
      }
      case "automaton": {
        const { states, total } = shown.automaton;
        const focus = states.find(({ number }) => number === Math.min(this.query.row, total - 1));
        if (!focus) {
          return { note: "An LL(1) parser has no automaton. Choose an LR class above.", mood: "", content: [] };
        }
        const note =
          states.length < total
            ? `State ${focus.number} of ${total}, and some of its neighbours. Click one to go there.`
            : `${total} states.`;
        return {
          note,
          mood: "",
          content: [drawStateInFull(focus, this.reveal, goTo), drawAutomaton(shown.automaton, focus.number, goTo)],
        };
      }
      case "sets":
        return {
          note: shown.sets.leftOut > 0 ? `${shown.sets.leftOut} more are not listed.` : "",
          mood: "",
          content: [drawSets(shown.sets, this.reveal)],
        };
      case "trace":
        return {
          note: shown.trace.outcome,
          mood: shown.trace.accepted ? "good" : "bad",
          content: drawStepper(shown.trace, this.reveal),
        };
    }
  }
}

function hasUnseenStates(shown: ParserPart): boolean {
  if (shown.part === "automaton") {
    return shown.automaton.states.length < shown.automaton.total;
  }
  return shown.part === "table" && shown.page.total > shown.page.pageSize;
}
