/** The panel, with VS Code as its host. */
import { render } from "preact";

import type { Place, Subject, ToExtension, ToWebview } from "../src/panel/messages";
import {
  type Choices,
  type DocumentChoices,
  FIRST_FOR_A_DOCUMENT,
  FIRST_VIEW,
  partsOf,
  type ViewChoices,
} from "./choices";
import { type Host, HostContext } from "./host";
import { Panel } from "./panel";

const PLACES: Record<Place, Partial<Choices>> = {
  sentence: { tab: "sentence", sentences: "one" },
  steps: { tab: "steps" },
  diagram: { tab: "diagrams", diagram: "railroad" },
  ambiguity: { tab: "ambiguity" },
  parser: { tab: "parser" },
};

/** VS Code keeps it while the panel is hidden. */
interface State {
  view: ViewChoices;
  byDocument: Record<string, DocumentChoices>;
}

const vscode = acquireVsCodeApi<State>();
const state = vscode.getState() ?? { view: FIRST_VIEW, byDocument: {} };
const waiting = new Map<number, (reply: { result?: unknown; problem?: string }) => void>();
let lastNumber = 0;
let host: Host | undefined;

function tell(message: ToExtension): void {
  vscode.postMessage(message);
}

function question<Result>(message: (number: number) => ToExtension, signal?: AbortSignal): Promise<Result> {
  const number = ++lastNumber;
  signal?.addEventListener("abort", () => waiting.delete(number) && tell({ type: "cancel", number }));
  return new Promise((resolve, reject) => {
    waiting.set(number, ({ result, problem }) =>
      problem === undefined ? resolve((result ?? null) as Result) : reject(new Error(problem)),
    );
    tell(message(number));
  });
}

function hostFor(subject: Subject): Host {
  return {
    subject,
    request: (method, params, signal) => question((number) => ({ type: "ask", number, method, params }), signal),
    read: (id) => question((number) => ({ type: "read", number, id })),
    reveal: (range) => tell({ type: "reveal", range }),
    apply: ({ version, edits }) => tell({ type: "apply", id: subject.id, change: { version, edits } }),
    copy: (text) => Promise.resolve(tell({ type: "copy", text })),
    save: (name, text) => tell({ type: "save", name, text }),
  };
}

function choices(): Choices {
  return { ...state.view, ...(state.byDocument[host?.subject.id ?? ""] ?? FIRST_FOR_A_DOCUMENT) };
}

function choose(change: Partial<Choices>): void {
  [state.view, state.byDocument[host?.subject.id ?? ""]] = partsOf({ ...choices(), ...change });
  vscode.setState(state);
  draw();
}

function draw(): void {
  const root = document.getElementById("panel");
  if (root && host) {
    render(
      <HostContext.Provider value={host}>
        <Panel choices={choices()} choose={choose} />
      </HostContext.Provider>,
      root,
    );
  }
}

window.addEventListener("message", ({ data }: MessageEvent<ToWebview>) => {
  if (data.type === "subject") {
    host = hostFor(data.subject);
    draw();
  } else if (data.type === "go") {
    choose(PLACES[data.place]);
  } else {
    waiting.get(data.number)?.(data);
    waiting.delete(data.number);
  }
});
tell({ type: "ready" });
