//! The grammar as it stands between two stages, found by playing the steps back.

use std::collections::BTreeMap;

use grammar_theory::{Grammar, Nonterminal, Reason, Step, Symbol};

/// A grammar with more productions is not shown between the stages.
const MOST_PRODUCTIONS: usize = 60;

pub(super) struct Replay<'a> {
    rules: BTreeMap<Nonterminal, Vec<&'a [Symbol]>>,
    start: Nonterminal,
    productions: usize,
    has_changed: bool,
}

impl<'a> Replay<'a> {
    /// None for a grammar that is too large to show.
    pub(super) fn new(grammar: &'a Grammar) -> Option<Self> {
        let productions = grammar.production_count();
        if productions > MOST_PRODUCTIONS {
            return None;
        }
        let rules = grammar.nonterminals().map(|head| (head, grammar.bodies_of(head).collect())).collect();
        Some(Self { rules, start: grammar.start(), productions, has_changed: false })
    }

    /// None once the grammar has grown too large, which also keeps each removal quick.
    pub(super) fn after(mut self, step: &'a Step) -> Option<Self> {
        match step {
            Step::Added { head, body, reason, .. } => {
                if *reason == Reason::NewStart && body[..] == [self.start.into()] {
                    self.start = *head;
                }
                self.rules.entry(*head).or_default().push(body);
                self.productions += 1;
            }
            Step::Removed { head, body, .. } => {
                let rule = self.rules.get_mut(head)?;
                rule.remove(rule.iter().rposition(|known| known == body)?);
                self.productions -= 1;
            }
            _ => return Some(self),
        }
        self.has_changed = true;
        if self.productions > MOST_PRODUCTIONS { None } else { Some(self) }
    }

    /// Each head with its bodies, the start symbol first, or nothing if no step has changed them since the last call.
    pub(super) fn take_news(&mut self) -> Vec<(Nonterminal, Vec<&'a [Symbol]>)> {
        if !std::mem::take(&mut self.has_changed) {
            return Vec::new();
        }
        let mut rules: Vec<_> =
            self.rules.clone().into_iter().filter(|(_, bodies)| !bodies.is_empty()).collect();
        rules.sort_by_key(|&(head, _)| head != self.start);
        rules
    }
}
