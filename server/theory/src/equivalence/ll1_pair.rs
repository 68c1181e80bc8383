//! Whether two LL(1) grammars have the same language.
//!
//! Run both parsers side by side. A *goal* says that their two stacks derive the same. It holds if both or neither
//! can be empty, if the same terminals can come next, and if the goal after each of those holds. A goal that comes
//! up again may be assumed.
//!
//! Stacks grow without end, so a goal `αβ ≡ γδ` is split into `α ≡ γ` and `β ≡ δ` where the shortest sentences of α
//! and γ are equally long. The halves prove the whole, but one may be false though the whole is true. Then the proof
//! starts again without that guess. Below, `S b ≡ T` comes back as `S b b ≡ T b`, which splits into itself and `b ≡ b`.
//!
//! ```text
//! S → a S b | c     │   equal
//! U → a T | c       │
//! T → a T b | c b   │
//! ```
//!
//! Cost: bounded by a budget. Source: the method of Korenjak and Hopcroft (1966) for simple grammars, with guessed
//! splits in place of the larger machinery of Olshansky and Pnueli (1977).

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashSet;

use crate::analysis::leading;
use crate::{
    Cancel, Derivable, Grammar, Method, Precedence, Shortest, Side, Symbol, Table, Terminal, first_and_follow,
};

const MOST_STEPS: usize = 2_000_000;
const LONGEST_DIFFERENCE: usize = 10_000;

pub(super) enum Outcome {
    Equal,
    /// Only this grammar has this sentence.
    Differ(Side, Vec<Terminal>),
    Unknown,
}

/// The two stacks, each with its top first.
type Goal = [Vec<Symbol>; 2];

pub(super) fn decide(grammars: [&Grammar; 2], cancel: &Cancel) -> Outcome {
    let [Some(one), Some(other)] = grammars.map(|grammar| TopDown::new(grammar, cancel)) else {
        return Outcome::Unknown;
    };
    let mut prover = Prover { parsers: [one, other], refuted: FxHashSet::default(), steps: 0, cancel };
    loop {
        if let Some(outcome) = prover.attempt() {
            return outcome;
        }
    }
}

struct TopDown<'a> {
    grammar: &'a Grammar,
    table: Table,
    nullable: Derivable,
    shortest: Shortest,
    first: Vec<Vec<Terminal>>,
}

impl<'a> TopDown<'a> {
    /// None unless the grammar is LL(1) and has a sentence.
    fn new(grammar: &'a Grammar, cancel: &Cancel) -> Option<Self> {
        let shortest = Shortest::new(grammar);
        shortest.length(grammar.start())?;
        let table = Table::new(grammar, Method::Ll1, &Precedence::default(), cancel, &|_| {})
            .ok()
            .filter(|table| table.conflicts().is_empty())?;
        let mut first = vec![Vec::new(); grammar.nonterminal_count()];
        for sets in first_and_follow(grammar, cancel).ok()? {
            first[sets.nonterminal] = sets.first;
        }
        Some(Self { grammar, table, nullable: Derivable::nullable(grammar), shortest, first })
    }

    /// With `None` if the stack can be empty.
    fn lookaheads(&self, stack: &[Symbol]) -> BTreeSet<Option<Terminal>> {
        let mut lookaheads = BTreeSet::new();
        for &symbol in leading(stack, &self.nullable) {
            match symbol {
                Symbol::Terminal(terminal) => lookaheads.extend([Some(terminal)]),
                Symbol::Nonterminal(head) => lookaheads.extend(self.first[head].iter().copied().map(Some)),
            }
        }
        if self.nullable.has_all(stack) {
            lookaheads.insert(None);
        }
        lookaheads
    }

    /// The stack once `next`, one of its lookaheads, has been read.
    fn after(&self, stack: &[Symbol], next: Terminal, steps: &mut usize) -> Vec<Symbol> {
        let mut stack: Vec<_> = stack.iter().rev().copied().collect();
        while let Some(Symbol::Nonterminal(head)) = stack.pop() {
            *steps += self.grammar.productions_of(head).len();
            if self.first[head].binary_search(&next).is_ok()
                && let Some(production) = self.table.cell(head.index(), Some(next)).actions[0].production()
            {
                stack.extend(self.grammar.body(production).iter().rev());
            }
        }
        stack.reverse();
        stack
    }

    /// For each beginning of `stack`, from the empty one, the length of its shortest sentence.
    fn lengths(&self, stack: &[Symbol]) -> Vec<u128> {
        let mut lengths = vec![0u128];
        for &symbol in stack {
            lengths.push(
                lengths[lengths.len() - 1].saturating_add(self.shortest.length_of(&[symbol]).unwrap_or(0)),
            );
        }
        lengths
    }

    fn shortest_sentence(&self, stack: &[Symbol]) -> Vec<Terminal> {
        let mut sentence = Vec::new();
        for &symbol in stack {
            match symbol {
                Symbol::Terminal(terminal) => sentence.push(terminal),
                Symbol::Nonterminal(head) => sentence.extend(
                    self.shortest
                        .sentence(self.grammar, head)
                        .take(LONGEST_DIFFERENCE.saturating_sub(sentence.len())),
                ),
            }
        }
        sentence
    }
}

struct Prover<'a> {
    parsers: [TopDown<'a>; 2],
    /// Goals that are known to be false, and so are not guessed again.
    refuted: FxHashSet<Goal>,
    steps: usize,
    cancel: &'a Cancel,
}

/// A goal, with the goal that it follows from and the terminal read. A guess, like the first goal, has none.
struct Visit {
    goal: Goal,
    after: Option<(usize, Terminal)>,
}

impl Prover<'_> {
    /// None if a guess was wrong.
    fn attempt(&mut self) -> Option<Outcome> {
        let whole: Goal = self.parsers.each_ref().map(|parser| vec![parser.grammar.start().into()]);
        let (mut visits, mut seen) = (Vec::new(), FxHashSet::default());
        let mut todo = VecDeque::from([Visit { goal: whole, after: None }]);
        while let Some(visit) = todo.pop_front() {
            self.steps += 1 + visit.goal[0].len() + visit.goal[1].len();
            if self.steps > MOST_STEPS || self.cancel.is_cancelled() {
                return Some(Outcome::Unknown);
            }
            if !seen.insert(visit.goal.clone()) {
                continue;
            }
            if let Some(halves) = self.split(&visit.goal) {
                todo.extend(halves.map(|goal| Visit { goal, after: None }));
                continue;
            }
            let (index, goal) = (visits.len(), visit.goal.clone());
            visits.push(visit);
            let [one, other] = [0, 1].map(|side| self.parsers[side].lookaheads(&goal[side]));
            if let Some(&odd) = one.symmetric_difference(&other).next() {
                return self.refute(&visits, usize::from(other.contains(&odd)), odd);
            }
            for next in one.into_iter().flatten() {
                let goal = [0, 1].map(|side| self.parsers[side].after(&goal[side], next, &mut self.steps));
                todo.push_back(Visit { goal, after: Some((index, next)) });
            }
        }
        Some(Outcome::Equal)
    }

    /// Each half is shorter than the goal, so splitting cannot go round in a circle.
    fn split(&mut self, goal: &Goal) -> Option<[Goal; 2]> {
        let [one, other] = [0, 1].map(|side| self.parsers[side].lengths(&goal[side]));
        for (cut, length) in one.iter().enumerate().skip(1) {
            let alike = other.partition_point(|shorter| shorter < length)
                ..other.partition_point(|shorter| shorter <= length);
            for other_cut in
                alike.filter(|&other_cut| other_cut > 0 && (cut, other_cut) != (goal[0].len(), goal[1].len()))
            {
                self.steps += goal[0].len() + goal[1].len();
                let front = [goal[0][..cut].to_vec(), goal[1][..other_cut].to_vec()];
                let back = [goal[0][cut..].to_vec(), goal[1][other_cut..].to_vec()];
                if self.may_hold(&front) && self.may_hold(&back) {
                    return Some([front, back]);
                }
                if self.steps > MOST_STEPS {
                    return None;
                }
            }
        }
        None
    }

    fn may_hold(&self, goal: &Goal) -> bool {
        !self.refuted.contains(goal)
            && self.parsers[0].lookaheads(&goal[0]) == self.parsers[1].lookaheads(&goal[1])
    }

    /// Only `side` has the lookahead `odd` in the last goal. So that is false, and so is each that it follows from.
    fn refute(&mut self, visits: &[Visit], side: usize, odd: Option<Terminal>) -> Option<Outcome> {
        let (mut index, mut sentence) = (visits.len() - 1, Vec::new());
        self.refuted.insert(visits[index].goal.clone());
        while let Some((before, read)) = visits[index].after {
            sentence.push(read);
            index = before;
            self.refuted.insert(visits[index].goal.clone());
        }
        if index > 0 {
            return None;
        }
        sentence.reverse();
        if let Some(next) = odd {
            let parser = &self.parsers[side];
            sentence.push(next);
            sentence.extend(parser.shortest_sentence(&parser.after(
                &visits[visits.len() - 1].goal[side],
                next,
                &mut self.steps,
            )));
        }
        Some(if sentence.len() < LONGEST_DIFFERENCE {
            Outcome::Differ([Side::First, Side::Second][side], sentence)
        } else {
            Outcome::Unknown
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("ll1_pair.rs"));
        let against = |name| {
            decide(
                [&example.grammar, &example.grammar.clone().with_roots(&[example.nonterminal(name)])],
                &Cancel::default(),
            )
        };
        assert!(matches!(against("T"), Outcome::Differ(..)));
        example
            .assert_result([if let Outcome::Equal = against("U") { "equal" } else { "unknown" }.to_owned()]);
    }
}
