import type * as vscode from "vscode";

import { messageOf } from "../messages";
import type { Classes } from "../protocol";
import type { Server } from "../server";
import type { ParserAnswer, ParserPart, ParserQuery } from "./messages";

/** Asks the server for what the panel's Parser tab shows. */
export class ParserQuestions {
  /** The classes cost a table each, so they are asked for once a version. */
  private known: { document: vscode.TextDocument; version: number; classes: Classes } | undefined;

  constructor(private readonly server: Server) {}

  async answer(document: vscode.TextDocument, query: ParserQuery, token: vscode.CancellationToken): Promise<ParserAnswer | null> {
    const found = await this.classes(document, token);
    if (!found) {
      return null;
    }
    const firstThatHolds = found.classes.find(({ holds }) => holds)?.method;
    const method = query.method || (found.wanted ?? firstThatHolds ?? "lalr");
    const shown = await this.part(document, { ...query, method }, token).catch(messageOf);
    return shown === null ? null : { classes: found.classes, method, shown };
  }

  private async classes(document: vscode.TextDocument, token: vscode.CancellationToken): Promise<Classes | null> {
    const { version } = document;
    if (this.known?.document === document && this.known.version === version) {
      return this.known.classes;
    }
    const classes = await this.server.request("cfgls/classes", document, {}, token);
    this.known = classes ? { document, version, classes } : undefined;
    return classes;
  }

  private async part(document: vscode.TextDocument, query: ParserQuery, token: vscode.CancellationToken): Promise<ParserPart | null> {
    const { part, method, row, sentence } = query;
    if (part === "sets") {
      const sets = await this.server.request("cfgls/sets", document, {}, token);
      return sets && { part, sets };
    }
    if (part === "automaton") {
      const automaton = await this.server.request("cfgls/automaton", document, { method, row }, token);
      return automaton && { part, automaton };
    }
    if (part === "trace") {
      const trace = await this.server.request("cfgls/trace", document, { method, sentence }, token);
      return trace && { part, trace };
    }
    const page = await this.server.request("cfgls/table", document, { method, row }, token);
    if (!page || part === "table") {
      return page && { part: "table", page };
    }
    const index = Math.max(0, Math.min(query.conflict, page.conflicts.length - 1));
    return { part, page, explained: await this.server.request("cfgls/conflict", document, { method, index }, token) };
  }
}
