//! Runs the example in an algorithm's comment as a test, so that the comment stays true.
//!
//! An example is the `//!` lines of a file that hold a `│`. On its left is a grammar, with spaces between
//! the symbols and a capital at the start of each nonterminal. On its right is the result.

use crate::draft::{Draft, Outcome};
use crate::{Grammar, GrammarBuilder, Nonterminal, Options, Production, Role, Symbol, Terminal};

pub(crate) struct Example {
    pub(crate) grammar: Grammar,
    /// Empty unless each body ends in one, as in `a S [0.5]`.
    pub(crate) weights: Vec<f64>,
    names: Names,
    expected: Vec<String>,
}

#[derive(Default)]
struct Names {
    nonterminals: Vec<String>,
    terminals: Vec<String>,
}

impl Example {
    pub(crate) fn in_comment_of(source: &str) -> Self {
        let rows = source.lines().filter_map(|line| line.strip_prefix("//!")?.split_once('│'));
        let rules: Vec<_> = rows.clone().filter_map(|(left, _)| left.split_once('→')).collect();
        let expected = rows.map(|(_, right)| right.trim().to_owned()).filter(|row| !row.is_empty()).collect();

        let mut names = Names::default();
        let heads: Vec<_> = rules.iter().map(|(head, _)| names.nonterminal(head.trim())).collect();
        let mut builder = GrammarBuilder::with_capacity(0, 0);
        let mut weights = Vec::new();
        for (&head, (_, bodies)) in heads.iter().zip(rules) {
            for body in bodies.split('|') {
                let (body, weight) = body
                    .trim_end()
                    .strip_suffix(']')
                    .and_then(|rest| rest.split_once('['))
                    .unwrap_or((body, ""));
                weights.extend(weight.parse::<f64>());
                let words = body.split_whitespace().filter(|&word| word != "ε");
                builder.push(head, words.map(|word| names.symbol(word)));
            }
        }
        let grammar = builder.finish(heads[0], names.nonterminals.len(), names.terminals.len());
        Self { grammar, weights, names, expected }
    }

    pub(crate) fn nonterminal(&self, name: &str) -> Nonterminal {
        Nonterminal::new(self.names.nonterminals.iter().position(|known| known == name).unwrap())
    }

    pub(crate) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Nonterminal(nonterminal) => &self.names.nonterminals[nonterminal],
            Symbol::Terminal(terminal) => &self.names.terminals[terminal],
        }
    }

    /// The names with spaces between them, or `ε`.
    pub(crate) fn names(&self, symbols: impl IntoIterator<Item = impl Into<Symbol>>) -> String {
        let names: Vec<_> = symbols.into_iter().map(|symbol| self.name(symbol)).collect();
        if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
    }

    pub(crate) fn production(&self, production: Production) -> String {
        let body = self.names(self.grammar.body(production).iter().copied());
        format!("{} → {body}", self.name(self.grammar.head(production)))
    }

    #[track_caller]
    pub(crate) fn assert_result(&self, rows: impl IntoIterator<Item = String>) {
        let (found, expected) = (Vec::from_iter(rows).join("\n"), self.expected.join("\n"));
        assert!(!expected.is_empty() && found == expected, "found\n{found}\nbut the comment has\n{expected}");
    }

    /// The result lists the start symbol's rule, then the other old rules, then the new ones.
    #[track_caller]
    pub(crate) fn assert_rules_after(mut self, step: impl FnOnce(&mut Draft) -> Outcome) {
        let options = Options::default();
        let mut draft = if self.weights.is_empty() {
            Draft::new(&self.grammar, &options)
        } else {
            Draft::weighted(&self.grammar, &self.weights, &options)
        };
        step(&mut draft).unwrap();
        let (rewrite, weights) = draft.finish_with_weights().unwrap();
        for &role in &rewrite.roles {
            let name = self.name_for(role);
            self.names.nonterminals.push(name);
        }
        let result = &rewrite.grammar;
        let mut heads: Vec<_> = result.nonterminals().filter(|&head| result.is_defined(head)).collect();
        heads.sort_by_key(|&head| head != result.start());
        self.assert_result(heads.into_iter().map(|head| {
            let written = |&production: &Production| {
                let weight = weights
                    .get(production.index())
                    .map_or(String::new(), |weight| format!(" [{}]", (weight * 1e4).round() / 1e4));
                self.names(result.body(production).iter().copied()) + &weight
            };
            let bodies: Vec<_> = result.productions_of(head).iter().map(written).collect();
            format!("{} → {}", self.name(head), bodies.join(" | "))
        }));
    }

    fn name_for(&self, role: Role) -> String {
        match role {
            Role::Start(old) => format!("{}₀", self.name(old)),
            Role::StandIn(terminal) => format!("X{}", self.name(terminal)),
            Role::Tail(head) => format!("{}'", self.name(head)),
            Role::NonEmpty(head) => format!("{}⁺", self.name(head)),
            Role::After(goal, corner) => format!("{}/{}", self.name(goal), self.name(corner)),
            Role::Part(head) | Role::Rest(head) | Role::Base(head) => {
                let mut numbered = "₁₂₃₄₅₆₇₈₉".chars().map(|digit| format!("{}{digit}", self.name(head)));
                numbered.find(|name| !self.names.nonterminals.contains(name)).unwrap()
            }
        }
    }
}

impl Names {
    fn nonterminal(&mut self, name: &str) -> Nonterminal {
        Nonterminal::new(number_in(&mut self.nonterminals, name))
    }

    fn symbol(&mut self, name: &str) -> Symbol {
        if name.starts_with(char::is_uppercase) {
            self.nonterminal(name).into()
        } else {
            Terminal::new(number_in(&mut self.terminals, name)).into()
        }
    }
}

fn number_in(names: &mut Vec<String>, name: &str) -> usize {
    if let Some(known) = names.iter().position(|known| known == name) {
        return known;
    }
    names.push(name.to_owned());
    names.len() - 1
}
