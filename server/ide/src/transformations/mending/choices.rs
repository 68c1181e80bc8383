//! The single decisions that each take some trees away.
//!
//! A decision about operators parts a rule in two or three, and leaves each part as undecided as it was. So the
//! next decision finds a rule of the same kind.

use grammar_theory::internal::{
    Dangling, Shape, competing_operators, dangling_pairs, match_nearest, rank_operators,
};
use grammar_theory::{Associativity, Cancel, Level, Nonterminal, Symbol};

use super::ranking::Ranking;
use super::{require_mendable, write};
use crate::edit::rewrite_options;
use crate::symbols::equal_constructs::rewritable;
use crate::wording::phrases::{listed, show};
use crate::{Analysis, Edit, Refusal, TransformOptions};

#[derive(Clone)]
pub(crate) struct Choice {
    pub(crate) title: String,
    /// The bodies that it decides between.
    pub(crate) about: Vec<Vec<Symbol>>,
    decision: Decision,
}

#[derive(Clone)]
enum Decision {
    /// A level for each operator of the rule.
    Levels(Nonterminal, Vec<Level>),
    Nearest(Dangling),
}

impl Choice {
    pub(crate) fn edits(&self, analysis: &Analysis, cancel: &Cancel) -> Result<Vec<Edit>, Refusal> {
        require_mendable(analysis)?;
        let (grammar, options) = (rewritable(analysis), rewrite_options(analysis, cancel.clone()));
        let mended = match &self.decision {
            Decision::Levels(head, levels) => {
                rank_operators(grammar, *head, &|_, _| levels.clone(), &options)?
            }
            Decision::Nearest(pair) => match_nearest(grammar, pair, &options)?,
        };
        Ok(write(
            analysis,
            &mended,
            &TransformOptions { cancel: cancel.clone(), ..TransformOptions::default() },
        )?
        .0)
    }
}

/// One rule's operators, with the rank that each would get from `disambiguate`.
struct Operators<'a> {
    ranking: Ranking<'a>,
    head: Nonterminal,
    bodies: Vec<Vec<Symbol>>,
    levels: Vec<Level>,
}

/// The decisions about the rule of `head`: first those that a lightbulb shows, and then, if `is_thorough`, the others.
pub(crate) fn choices(analysis: &Analysis, head: Nonterminal, is_thorough: bool) -> Vec<Choice> {
    let grammar = rewritable(analysis);
    let mut choices = Vec::new();
    for pair in dangling_pairs(grammar, head) {
        let title = format!(
            "Give `{}` to the nearest `{}`",
            show(analysis, pair.ending[0]),
            show(analysis, pair.short[0])
        );
        choices.push(Choice {
            title,
            about: vec![pair.short.clone(), pair.long()],
            decision: Decision::Nearest(pair),
        });
    }
    let bodies = competing_operators(grammar, head);
    if !bodies.is_empty()
        && let Ok(ranking) = Ranking::new(analysis, None)
    {
        let levels = ranking.levels(head, &bodies);
        choices.extend(Operators { ranking, head, bodies, levels }.choices(is_thorough));
    }
    choices
}

impl Operators<'_> {
    fn choices(&self, is_thorough: bool) -> Vec<Choice> {
        let mut ranks: Vec<_> = self.levels.iter().map(|level| level.rank).collect();
        ranks.sort_unstable();
        ranks.dedup();
        let mut choices = Vec::new();
        for pair in ranks.windows(2) {
            choices.extend(self.tighter(pair, |rank| rank > pair[0]));
            choices.extend(self.tighter(pair, |rank| rank == pair[0]));
        }
        if is_thorough || ranks.len() == 1 {
            for &rank in &ranks {
                choices.extend(self.groupings(rank));
            }
        }
        choices
    }

    fn bodies_where(&self, is_meant: impl Fn(u32) -> bool) -> impl Iterator<Item = &Vec<Symbol>> {
        self.bodies
            .iter()
            .zip(&self.levels)
            .filter(move |(_, level)| is_meant(level.rank))
            .map(|(body, _)| body)
    }

    fn have(&self, is_meant: impl Fn(u32) -> bool, has_operand: fn(Shape) -> bool) -> bool {
        self.bodies_where(is_meant).any(|body| Shape::of(self.head, body).is_some_and(has_operand))
    }

    fn signs_where(&self, is_meant: impl Fn(u32) -> bool) -> String {
        let mut signs: Vec<_> =
            self.bodies_where(is_meant).map(|it| self.ranking.word_for(self.head, it)).collect();
        signs.dedup();
        listed(signs.iter().map(|sign| format!("`{sign}`")))
    }

    fn choice(&self, title: String, about: &[u32], level: impl Fn(u32) -> Level) -> Choice {
        let about = self.bodies_where(|rank| about.contains(&rank)).cloned().collect();
        let levels = self.levels.iter().map(|it| level(it.rank)).collect();
        Choice { title, about, decision: Decision::Levels(self.head, levels) }
    }

    /// None if no operator of one part competes with one of the other.
    fn tighter(&self, about: &[u32], is_tight: impl Fn(u32) -> bool + Copy) -> Option<Choice> {
        let is_loose = |rank| !is_tight(rank);
        let compete = (self.have(is_tight, Shape::has_left_operand)
            && self.have(is_loose, Shape::has_right_operand))
            || (self.have(is_loose, Shape::has_left_operand)
                && self.have(is_tight, Shape::has_right_operand));
        let title =
            format!("Make {} bind tighter than {}", self.signs_where(is_tight), self.signs_where(is_loose));
        compete.then(|| {
            self.choice(title, about, |rank| Level::new(is_tight(rank).into(), Associativity::Undeclared))
        })
    }

    /// To the left and to the right, the usual one first. The other operators go to the side where they usually are.
    fn groupings(&self, own: u32) -> Vec<Choice> {
        let is_own = |rank| rank == own;
        if !self.have(is_own, Shape::has_left_operand) || !self.have(is_own, Shape::has_right_operand) {
            return Vec::new();
        }
        let mut others = String::new();
        if self.levels.iter().any(|level| level.rank < own) {
            others += &format!(", tighter than {}", self.signs_where(|rank| rank < own));
        }
        if self.levels.iter().any(|level| level.rank > own) {
            others += &format!(", looser than {}", self.signs_where(|rank| rank > own));
        }
        let mut sides = [(Associativity::Left, "left"), (Associativity::Right, "right")];
        if self.levels.contains(&Level::new(own, Associativity::Right)) {
            sides.reverse();
        }
        let to_the = |(associativity, side)| {
            self.choice(
                format!("Make {} group to the {side}{others}", self.signs_where(is_own)),
                &[own],
                |rank| {
                    if rank == own {
                        Level::new(1, associativity)
                    } else {
                        Level::new(2 * u32::from(rank > own), Associativity::Undeclared)
                    }
                },
            )
        };
        sides.map(to_the).into()
    }
}
