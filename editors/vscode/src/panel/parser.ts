import { messageOf } from "../errors";
import type { Ask, Classes } from "../protocol";
import type { ParserAnswer, ParserPart, ParserQuery } from "./messages";

/** Asks the server for what the panel's Parser tab shows. */
export class ParserQuestions {
  /** The classes cost a table each, so they are asked for once a version. */
  private known: { revision: string; classes: Classes } | undefined;

  async answer(query: ParserQuery, revision: string, ask: Ask): Promise<ParserAnswer | null> {
    const found = await this.classes(revision, ask);
    if (!found) {
      return null;
    }
    const firstThatHolds = found.classes.find(({ holds }) => holds)?.method;
    const method = query.method || (found.wanted ?? firstThatHolds ?? "lalr");
    const shown = await this.part({ ...query, method }, ask).catch(messageOf);
    return shown === null ? null : { classes: found.classes, method, shown };
  }

  private async classes(revision: string, ask: Ask): Promise<Classes | null> {
    if (this.known?.revision === revision) {
      return this.known.classes;
    }
    const classes = await ask("cfgls/classes", {});
    this.known = classes ? { revision, classes } : undefined;
    return classes;
  }

  private async part(query: ParserQuery, ask: Ask): Promise<ParserPart | null> {
    const { part, method, row, sentence } = query;
    if (part === "sets") {
      const sets = await ask("cfgls/sets", {});
      return sets && { part, sets };
    }
    if (part === "automaton") {
      const automaton = await ask("cfgls/automaton", { method, row });
      return automaton && { part, automaton };
    }
    if (part === "trace") {
      const trace = await ask("cfgls/trace", { method, sentence });
      return trace && { part, trace };
    }
    const page = await ask("cfgls/table", { method, row });
    if (!page || part === "table") {
      return page && { part: "table", page };
    }
    const index = Math.max(0, Math.min(query.conflict, page.conflicts.length - 1));
    return { part, page, explained: await ask("cfgls/conflict", { method, index }) };
  }
}
