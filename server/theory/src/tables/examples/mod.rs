//! Explains a conflict by sentences: one for each of its actions, or one with two trees.

mod backward;
mod context;
mod derivation;
mod lengths;
mod pair;
mod reach;
mod unify;

use std::borrow::Cow;
use std::cell::OnceCell;

use self::backward::Backward;
pub use self::context::GaveUp;
use self::context::{SearchContext, Steps};
use self::derivation::Derivation;
pub use self::derivation::{MarkedSentence, OutlineNode};
use self::lengths::{Beginning, Lengths};
use self::pair::Pair;
use self::reach::Place;
use super::augmented::Item;
use super::automaton::{Automaton, StateId};
use super::budget::{Budget, TableHalt};
use super::cell::{Action, Conflict};
use super::lr0::lr0_automaton;
use super::method::Method;
use super::precedence::Precedence;
use super::sets::First;
use super::table::{Kind, Table};
use crate::{Cancel, Nonterminal, Production, Tree};

const STEPS_TO_REACH_ONE: usize = 2_000_000;
const STEPS_TO_REACH_ALL: usize = 30_000_000;
const STEPS_TO_UNIFY_ONE: usize = 200_000;
const STEPS_TO_UNIFY_ALL: usize = 10_000_000;
const BRIEF_STEPS_FOR_ONE: usize = 2_000;
const BRIEF_STEPS_FOR_ALL: usize = 8_000;
/// The pairs of actions that are tried, since a cell can have thousands of actions.
const MOST_PAIRS: usize = 20_000;

/// A shortest sentence in which one action of a conflict is right.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Use {
    pub action: Action,
    /// `None` if the action is never right, in which case a stronger method would leave it out.
    pub sentence: Option<MarkedSentence>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TwoTrees {
    pub sentence: MarkedSentence,
    pub readings: [ActionTree; 2],
}

/// One action of a conflict, with the tree that it leads to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ActionTree {
    pub action: Action,
    pub tree: Tree,
    /// The part of the tree in which the two readings differ.
    pub phrase: Vec<OutlineNode>,
}

/// The searches for one table. They share one budget, so that thousands of conflicts take seconds, not hours.
pub struct Examples<'a> {
    table: &'a Table,
    /// For an LL(1) table, the LR(0) automaton: its states are the places where a nonterminal is predicted.
    states: Cow<'a, Automaton>,
    backward: Backward,
    lengths: Lengths,
    first: First,
    steps_to_reach: Steps<'a>,
    steps_to_unify: Steps<'a>,
    steps_to_unify_one: usize,
    cancel: &'a Cancel,
    is_unambiguous: OnceCell<bool>,
}

impl<'a> Examples<'a> {
    pub fn new(table: &'a Table, cancel: &'a Cancel) -> Result<Self, TableHalt> {
        let mut budget = Budget::new(cancel, &|_| {});
        let states = match &table.kind {
            Kind::Ll(_) => Cow::Owned(lr0_automaton(&table.augmented, &mut budget)?),
            Kind::Lr(lr) => Cow::Borrowed(&lr.states),
        };
        let lengths = Lengths::new(&table.augmented);
        Ok(Self {
            table,
            backward: Backward::new(table, &states, &lengths),
            states,
            lengths,
            first: First::new(&table.augmented, &mut budget)?,
            steps_to_reach: Steps::new(STEPS_TO_REACH_ALL, cancel),
            steps_to_unify: Steps::new(STEPS_TO_UNIFY_ALL, cancel),
            steps_to_unify_one: STEPS_TO_UNIFY_ONE,
            cancel,
            is_unambiguous: OnceCell::new(),
        })
    }

    /// Lowers the budget of the search for ambiguities, so that it can run between two keystrokes.
    pub fn brief(self) -> Self {
        Self {
            steps_to_unify: Steps::new(BRIEF_STEPS_FOR_ALL, self.cancel),
            steps_to_unify_one: BRIEF_STEPS_FOR_ONE,
            ..self
        }
    }

    /// An example for each action of the conflict.
    pub fn uses(&self, conflict: &Conflict) -> Result<Vec<Use>, GaveUp> {
        self.uses_with(conflict, None)
    }

    pub(crate) fn uses_with(
        &self,
        conflict: &Conflict,
        focus: Option<Production>,
    ) -> Result<Vec<Use>, GaveUp> {
        let cx = self.search_context(conflict, &self.steps_to_reach)?;
        let mut uses = Vec::new();
        for action in self.table.cell(conflict.row, conflict.lookahead).actions {
            let mut items = self.table.items_calling_for(action);
            if items.iter().any(|&item| self.is_in(item, focus)) {
                items.retain(|&item| self.is_in(item, focus));
            }
            uses.push(Use { action, sentence: self.sentence_for(&cx, conflict, &items, true)? });
        }
        Ok(uses)
    }

    /// A shortest sentence that brings the parser to the row of the conflict, with any terminal next.
    pub fn any_way_to(&self, conflict: &Conflict) -> Result<MarkedSentence, GaveUp> {
        let cx = self.search_context(conflict, &self.steps_to_reach)?;
        let action = self.table.cell(conflict.row, conflict.lookahead).actions[0];
        self.sentence_for(&cx, conflict, &self.table.items_calling_for(action), false)?.ok_or(GaveUp)
    }

    /// `None` proves that no two trees of one sentence part at this conflict.
    pub fn two_trees(&self, conflict: &Conflict) -> Result<Option<TwoTrees>, GaveUp> {
        self.two_trees_with(conflict, None)
    }

    /// Whether `item` is one of `focus`. Without a focus, every item counts.
    fn is_in(&self, item: Item, focus: Option<Production>) -> bool {
        focus.is_none_or(|production| self.table.augmented.production(item) == production)
    }

    pub(crate) fn two_trees_with(
        &self,
        conflict: &Conflict,
        focus: Option<Production>,
    ) -> Result<Option<TwoTrees>, GaveUp> {
        self.two_trees_within(conflict, focus, self.steps_to_unify_one)
    }

    pub(super) fn two_trees_within(
        &self,
        conflict: &Conflict,
        focus: Option<Production>,
        most_steps: usize,
    ) -> Result<Option<TwoTrees>, GaveUp> {
        if self.is_settled_by_a_stronger_method() {
            return Ok(None);
        }
        let cx = self.search_context(conflict, &self.steps_to_unify)?;
        let mut items = Vec::new();
        for action in self.table.cell(conflict.row, conflict.lookahead).actions {
            items.extend(self.table.items_calling_for(action).into_iter().map(|item| (item, action)));
        }
        let states = self.states_of(conflict);
        let mut rivals = Vec::new();
        for (position, &(one, action)) in items.iter().enumerate() {
            let others = items[position..].iter().filter(|&&(_, other_action)| other_action != action);
            let pairs = others.map(|&(other, _)| [one, other]);
            rivals.extend(pairs.filter(|pair| pair.iter().any(|&item| self.is_in(item, focus))));
            if rivals.len() * states.len() > MOST_PAIRS {
                break;
            }
        }
        let pairs = rivals.iter().flat_map(|&rivals| states.iter().map(move |&state| (state, rivals)));
        let starts: Vec<_> =
            pairs.take(MOST_PAIRS).map(|(state, rivals)| Pair::at(&cx, state, rivals)).collect();
        let is_every_pair = starts.len() < MOST_PAIRS;
        self.steps_to_unify.take(starts.len())?;
        let Some(unified) = self.steps_to_unify.lend(most_steps, |steps| unify::unify(&cx, starts, steps))?
        else {
            return if is_every_pair { Ok(None) } else { Err(GaveUp) };
        };
        let read = |phrase: Derivation| {
            let &(_, action) = items.iter().find(|&&(item, _)| item == phrase.spine[0]).ok_or(GaveUp)?;
            let outline = phrase.outline(cx.augmented);
            let (sentence, tree) = self.unfold(&phrase.within(&unified.context))?;
            Ok((sentence, ActionTree { action, tree, phrase: outline.nodes }))
        };
        let [one, other] = unified.phrases.map(read);
        let ((sentence, one), (_, other)) = (one?, other?);
        Ok(Some(TwoTrees { sentence, readings: [one, other] }))
    }

    /// Left recursion alone would keep the search of an LL(1) conflict going for ever.
    fn is_settled_by_a_stronger_method(&self) -> bool {
        let is_weak = matches!(self.table.method(), Method::Ll1 | Method::Lr0 | Method::Slr);
        let lalr = || {
            Table::new(
                &self.table.augmented.grammar,
                Method::Lalr,
                &Precedence::default(),
                self.cancel,
                &|_| {},
            )
        };
        is_weak && *self.is_unambiguous.get_or_init(|| lalr().is_ok_and(|table| table.conflicts().is_empty()))
    }

    fn search_context(&self, conflict: &Conflict, steps: &Steps) -> Result<SearchContext<'_>, GaveUp> {
        let Self { table, states, backward, lengths, first, .. } = self;
        let (augmented, lookahead) = (&table.augmented, conflict.lookahead);
        steps.take(0)?;
        let beginning = Beginning::new(augmented, lengths, augmented.terminal_for(lookahead));
        steps.take(beginning.work)?;
        Ok(SearchContext {
            augmented,
            states,
            backward,
            lengths,
            first,
            lookahead,
            is_top_down: matches!(table.kind, Kind::Ll(_)),
            beginning,
        })
    }

    fn states_of(&self, conflict: &Conflict) -> Vec<StateId> {
        if let Kind::Lr(_) = self.table.kind {
            return vec![StateId::new(conflict.row)];
        }
        let predicts =
            |&state: &StateId| self.states[state].goto_position(Nonterminal::new(conflict.row)).is_some();
        (0..self.states.len()).map(StateId::new).filter(predicts).collect()
    }

    fn sentence_for(
        &self,
        cx: &SearchContext,
        conflict: &Conflict,
        items: &[Item],
        awaits_lookahead: bool,
    ) -> Result<Option<MarkedSentence>, GaveUp> {
        let mut starts = Vec::new();
        for state in self.states_of(conflict) {
            starts.extend(items.iter().map(|&item| Place { state, item, awaits_lookahead }));
        }
        match self.steps_to_reach.lend(STEPS_TO_REACH_ONE, |steps| reach::through(cx, &starts, steps))? {
            Some(derivation) => Ok(Some(self.unfold(&derivation)?.0)),
            None => Ok(None),
        }
    }

    fn unfold(&self, derivation: &Derivation) -> Result<(MarkedSentence, Tree), GaveUp> {
        let augmented = &self.table.augmented;
        derivation.outline(augmented).unfold(augmented, &self.lengths.shortest).ok_or(GaveUp)
    }
}
