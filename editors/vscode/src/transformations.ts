/** The whole-grammar transformations: the server's name, the command, and the title. */
export const transformations = [
  { name: "remove-useless", command: "cfgls.removeUseless", title: "Remove Useless Symbols" },
  { name: "remove-epsilon", command: "cfgls.removeEpsilon", title: "Remove ε-Productions" },
  { name: "remove-units", command: "cfgls.removeUnits", title: "Remove Unit Productions" },
  { name: "simplify", command: "cfgls.simplify", title: "Simplify Grammar" },
  { name: "cnf", command: "cfgls.cnf", title: "Convert to Chomsky Normal Form" },
  { name: "gnf", command: "cfgls.gnf", title: "Convert to Greibach Normal Form" },
  { name: "remove-left-recursion", command: "cfgls.removeLeftRecursion", title: "Remove Left Recursion" },
  { name: "left-factor", command: "cfgls.leftFactor", title: "Left-Factor Grammar" },
  { name: "expand-ebnf", command: "cfgls.expandEbnf", title: "Write EBNF's Operators as Rules" },
] as const;

export type Transformation = (typeof transformations)[number];
