/** The whole-grammar transformations: the server's name, the command, the title, and what the result is. */
export const transformations = [
  {
    name: "remove-useless",
    command: "cfgls.removeUseless",
    title: "Remove Useless Symbols",
    form: "Free of useless symbols",
  },
  {
    name: "remove-epsilon",
    command: "cfgls.removeEpsilon",
    title: "Remove ε-Productions",
    form: "Free of ε-productions",
  },
  {
    name: "remove-units",
    command: "cfgls.removeUnits",
    title: "Remove Unit Productions",
    form: "Free of unit productions",
  },
  { name: "simplify", command: "cfgls.simplify", title: "Simplify Grammar", form: "Simplified" },
  { name: "tidy", command: "cfgls.tidy", title: "Tidy Grammar", form: "Tidy" },
  { name: "cnf", command: "cfgls.cnf", title: "Convert to Chomsky Normal Form", form: "In Chomsky normal form" },
  { name: "gnf", command: "cfgls.gnf", title: "Convert to Greibach Normal Form", form: "In Greibach normal form" },
  {
    name: "remove-left-recursion",
    command: "cfgls.removeLeftRecursion",
    title: "Remove Left Recursion",
    form: "Free of left recursion",
  },
  { name: "left-factor", command: "cfgls.leftFactor", title: "Left-Factor Grammar", form: "Left-factored" },
  {
    name: "expand-ebnf",
    command: "cfgls.expandEbnf",
    title: "Write EBNF's Operators as Rules",
    form: "Free of EBNF's operators",
  },
  { name: "disambiguate", command: "cfgls.disambiguate", title: "Remove Ambiguity", form: "Unambiguous" },
  { name: "ll1", command: "cfgls.ll1", title: "Convert to LL(1)", form: "LL(1)" },
] as const;

export type Transformation = (typeof transformations)[number];
