/** Turns what the panel wants to show into requests. The extension and the playground share it. */
import { messageOf } from "../errors";
import type { Ask, Position, Transformed } from "../protocol";
import type { Query, ToWebview } from "./messages";
import { ParserQuestions } from "./parser";

const MOST_STEP_LINES = 2000;

/** The document that the panel follows. */
export interface Subject {
  /** Differs whenever the text may. */
  revision: string;
  position: Position;
  maxLength: number;
  ask: Ask;
}

export interface Answer {
  message: ToWebview;
  /** Whether it would be another with the cursor elsewhere. */
  followsCursor?: boolean;
  /** What the Apply button applies. */
  transformed?: Transformed;
}

export type Change = Pick<Transformed, "version" | "edits">;

function problem(message: string): Answer {
  return { message: { type: "problem", message } };
}

export class Answers {
  private readonly parserQuestions = new ParserQuestions();

  /** The steps that Apply was last pressed for, and the revision that has their result, once that is seen. */
  private applied: { steps: string[]; result: string; revision?: string } | undefined;

  /** What a button is about to apply: the tree with the number `choice`, or else the transformation. */
  willApply({ message, transformed }: Answer, choice: number | undefined): Change | undefined {
    if (message.type === "ambiguity") {
      return message.verdict.choices.find(({ tree }) => tree === choice);
    }
    // The steps stay on show beside their result.
    this.applied = transformed && { steps: transformed.steps, result: transformed.result };
    return transformed;
  }

  async to(query: Query, subject: Subject): Promise<Answer> {
    try {
      return (await this.find(query, subject)) ?? problem("this file is not read as a grammar");
    } catch (error) {
      return problem(messageOf(error));
    }
  }

  private async find(query: Query, { revision, position, maxLength, ask }: Subject): Promise<Answer | null> {
    if (query.view === "graph") {
      const graph = await ask("cfgls/graph", { position, units: query.units });
      return graph && { message: { type: "graph", graph }, followsCursor: graph.focus !== null };
    }
    if (query.view === "diagram") {
      const diagram = await ask("cfgls/diagram", { position });
      const answer: Answer = diagram
        ? { message: { type: "diagram", diagram } }
        : problem("there is no rule to draw here");
      return { ...answer, followsCursor: true };
    }
    if (query.view === "sentence") {
      const parsed = await ask("cfgls/parse", { sentence: query.sentence, tree: query.tree, show: query.show });
      return parsed && { message: { type: "sentence", parsed } };
    }
    if (query.view === "parser") {
      const answer = await this.parserQuestions.answer(query.parser, revision, ask);
      return answer && { message: { type: "parser", answer } };
    }
    if (query.view === "ambiguity") {
      const verdict = await ask("cfgls/ambiguity", { maxLength });
      return verdict && { message: { type: "ambiguity", verdict } };
    }
    const transformed = await ask("cfgls/transform", { name: query.name, steps: true });
    return transformed && { message: this.stepsOf(transformed, revision), transformed };
  }

  private stepsOf({ steps, edits, result }: Transformed, revision: string): ToWebview {
    if (edits.length > 0) {
      return stepsMessage(steps, "", true);
    }
    if (this.applied?.result === result) {
      this.applied.revision ??= revision;
      if (this.applied.revision === revision) {
        return stepsMessage(this.applied.steps, `These steps were applied, and the grammar is ${result} now.`, false);
      }
    }
    return stepsMessage(steps, `The grammar is ${result} already.`, false);
  }
}

function stepsMessage(steps: string[], note: string, canApply: boolean): ToWebview {
  const leftOut = steps.length > MOST_STEP_LINES ? `The first ${MOST_STEP_LINES} of ${steps.length} lines.` : "";
  return { type: "steps", steps: steps.slice(0, MOST_STEP_LINES), note: `${note} ${leftOut}`.trim(), canApply };
}
