import arithmetic from "../../../examples/arithmetic.cfg";
import danglingElse from "../../../examples/dangling-else.y";
import english from "../../../examples/english.cfg";
import json from "../../../examples/json.ebnf";
import simplify from "../../../examples/simplify.cfg";
import weighted from "../../../examples/weighted.pcfg";
import type { Draft } from "./draft";

export const FIRST_EXAMPLE: Draft = { name: "simplify.cfg", text: simplify };

export const EXAMPLES: Record<string, Draft> = {
  "Something to simplify": FIRST_EXAMPLE,
  "Sums and products": { name: "arithmetic.cfg", text: arithmetic },
  "Ambiguous English": { name: "english.cfg", text: english },
  "English with probabilities": { name: "weighted.pcfg", text: weighted },
  "JSON in EBNF": { name: "json.ebnf", text: json },
  "The dangling else in Yacc": { name: "dangling-else.y", text: danglingElse },
  "An empty page": { name: "grammar.cfg", text: "" },
};
