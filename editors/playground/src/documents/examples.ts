import arithmetic from "../../../../examples/arithmetic.cfg";
import danglingElse from "../../../../examples/dangling-else.y";
import english from "../../../../examples/english.cfg";
import exercise from "../../../../examples/exercises/02-as-many-b.cfg";
import json from "../../../../examples/json.ebnf";
import simplify from "../../../../examples/simplify.cfg";
import weighted from "../../../../examples/weighted.pcfg";
import type { Draft } from "./draft";

export const FIRST_EXAMPLE: Draft = { name: "simplify.cfg", text: simplify };

/** No ending here claims a format, so whatever is typed over an example is read as what it is. */
export const EXAMPLES: Record<string, Draft> = {
  "Something to simplify": FIRST_EXAMPLE,
  "An exercise that marks itself": { name: "exercise.cfg", text: exercise },
  "Sums and products": { name: "arithmetic.cfg", text: arithmetic },
  "Ambiguous English": { name: "english.cfg", text: english },
  "English with probabilities": { name: "weighted.cfg", text: weighted },
  "JSON in EBNF": { name: "json.cfg", text: json },
  "The dangling else in Yacc": { name: "dangling-else.cfg", text: danglingElse },
};
