import type { EditorView } from "@codemirror/view";
import type { CodeAction, Location, WorkspaceEdit } from "vscode-languageserver-protocol";

import { messageOf } from "../../../vscode/src/errors";
import type { Position, Range, TextEdit } from "../../../vscode/src/protocol";
import type { Client } from "../client";
import { type Choice, question, say, warn, work } from "../screen";
import { offsetMeant } from "./pointed";
import { applyEdits, moveTo, toPosition, toRange, toSpan } from "./positions";

const MOST_USES_LISTED = 200;
const LONGEST_LINE_LISTED = 120;
const NOT_ON_A_NAME = "Put the cursor on a nonterminal first.";

/** What the editor's keys and buttons ask of the server. */
export class Commands {
  constructor(
    private readonly view: EditorView,
    private readonly client: Client,
  ) {}

  /** Those for the place of the cursor, and then the way to those for the whole grammar. */
  async chooseAction(): Promise<void> {
    const choices = await this.actions();
    if (choices.length === 0) {
      return this.chooseForTheWhole();
    }
    choices.push({ label: "For the whole grammar…", choose: () => this.chooseForTheWhole() });
    question.value = { type: "menu", title: "Fixes and actions at the cursor", choices };
  }

  private async chooseForTheWhole(): Promise<void> {
    const choices = await this.actions(["refactor.rewrite", "source.convert", "source.reading"]);
    if (choices.length === 0) {
      return say("There is nothing to offer until the text is read as a grammar.");
    }
    question.value = { type: "menu", title: "Actions for the whole grammar", choices };
  }

  private async actions(only?: string[]): Promise<Choice[]> {
    const { doc, selection } = this.view.state;
    const range = selection.main.empty
      ? { start: this.position(), end: this.position() }
      : toRange(doc, selection.main);
    const params = { range, context: { diagnostics: [], only } };
    const actions = (await this.client.ifCurrent<CodeAction[]>("textDocument/codeAction", params)) ?? [];
    const resolve = async (action: CodeAction, signal: AbortSignal): Promise<TextEdit[]> =>
      editsOf((await this.client.request<CodeAction>("codeAction/resolve", action, signal))?.edit);
    return actions.map((action) => ({
      label: action.title,
      choose: () => this.edit(action.title, (signal) => resolve(action, signal)),
    }));
  }

  format(): Promise<void> {
    const options = { tabSize: 2, insertSpaces: true };
    return this.edit("Format", (signal) =>
      this.client.request<TextEdit[]>("textDocument/formatting", { options }, signal),
    );
  }

  async rename(): Promise<void> {
    const [position, { version }] = [this.position(), this.client];
    const range = await this.client.request<Range>("textDocument/prepareRename", { position }).catch(messageOf);
    if (typeof range === "string" || !range) {
      return say(range ? `Nothing can be renamed here: ${range}.` : NOT_ON_A_NAME);
    }
    const { from, to } = toSpan(this.view.state.doc, range);
    const name = this.view.state.sliceDoc(from, to);
    const accept = async (newName: string): Promise<void> => {
      const edit = await this.client.request<WorkspaceEdit>("textDocument/rename", { position, newName });
      if (version !== this.client.version) {
        throw new Error("the text has changed since");
      }
      applyEdits(this.view, editsOf(edit));
    };
    question.value = { type: "name", title: `Rename \`${name}\` everywhere`, name, accept };
  }

  async goToRule(): Promise<void> {
    const rules = await this.client.ifCurrent<Location[]>("textDocument/definition", { position: this.position() });
    return rules?.[0] ? moveTo(this.view, rules[0].range) : say("The cursor is not on a symbol that has a rule.");
  }

  async listUses(): Promise<void> {
    const params = { position: this.position(), context: { includeDeclaration: true } };
    const uses = await this.client.ifCurrent<Location[]>("textDocument/references", params);
    if (!uses?.[0]) {
      return say(NOT_ON_A_NAME);
    }
    const { doc } = this.view.state;
    const { from, to } = toSpan(doc, uses[0].range);
    const lines = uses.filter(({ range }, index) => range.start.line !== uses[index - 1]?.range.start.line);
    const choices = lines.slice(0, MOST_USES_LISTED).map(({ range }) => {
      const { number, text } = doc.line(range.start.line + 1);
      return {
        label: `Line ${number}: \`${text.trim().slice(0, LONGEST_LINE_LISTED)}\``,
        choose: () => moveTo(this.view, range),
      };
    });
    const which = lines.length > choices.length ? `The first ${choices.length} of ${lines.length} lines` : "The lines";
    question.value = { type: "menu", title: `${which} with \`${doc.sliceString(from, to)}\``, choices };
  }

  private position(): Position {
    return toPosition(this.view.state.doc, offsetMeant(this.view.state));
  }

  /** The page shows the work while it lasts. A change of the text cancels it. */
  private async edit(title: string, find: (signal: AbortSignal) => Promise<TextEdit[] | null>): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    work.value?.cancel("another edit was asked for");
    const own = (work.value = { title, cancel: (reason: string) => controller.abort(reason) });
    this.view.focus();
    const outcome = await find(signal).catch(messageOf);
    if (work.value === own) {
      work.value = undefined;
    }
    if (signal.aborted || typeof outcome === "string") {
      warn(`${title}: not applied, because ${messageOf(signal.reason ?? outcome)}.`);
    } else if (outcome?.length) {
      applyEdits(this.view, outcome);
    } else {
      say(`${title}: there is nothing to change.`);
    }
  }
}

function editsOf(edit: WorkspaceEdit | null | undefined): TextEdit[] {
  return Object.values(edit?.changes ?? {}).flat();
}
