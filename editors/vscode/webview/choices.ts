/** What the user has chosen for one document. */
export interface DocumentChoices {
  sentence: string;
  /** Of the random sentences. */
  seed: number;
  /** The document to compare with. Empty for a language. */
  other: string;
  language: string;
  /** Empty until the user picks one. */
  method: string;
}

/** What stays when the panel turns to another document. */
export interface ViewChoices {
  tab: "diagrams" | "sentence" | "steps" | "compare" | "ambiguity" | "parser";
  diagram: "graph" | "units" | "railroad";
  sentences: "one" | "shortest" | "random";
  show: "tree" | "leftmost" | "rightmost" | "cyk";
  transformation: string;
  part: "table" | "conflicts" | "automaton" | "sets" | "trace";
}

export type Choices = DocumentChoices & ViewChoices;

export const FIRST_FOR_A_DOCUMENT: DocumentChoices = { sentence: "", seed: 1, other: "", language: "", method: "" };

export const FIRST_VIEW: ViewChoices = {
  tab: "diagrams",
  diagram: "graph",
  sentences: "one",
  show: "tree",
  transformation: "simplify",
  part: "table",
};

/** The host keeps the two parts apart. */
export function partsOf({ sentence, seed, other, language, method, ...view }: Choices): [ViewChoices, DocumentChoices] {
  return [view, { sentence, seed, other, language, method }];
}

export interface TabProps {
  choices: Choices;
  choose: (change: Partial<Choices>) => void;
}
