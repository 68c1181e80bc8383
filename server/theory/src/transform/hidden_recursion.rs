//! Making left recursion plain: through first symbols only, with no nullable member and no cycle.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use crate::analysis::leading;
use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{
    Derivable, Grammar, Nonterminal, Reason, Recursion, Role, Stage, Symbol, nonterminals_in, unit_target,
};

/// Rules outside the recursion keep their ε. Where one hides a recursion, a new symbol for the rest of
/// its language is used in its place.
pub(super) fn expose(draft: &mut Draft) -> Outcome {
    let grammar = draft.grammar();
    let nullable = Derivable::nullable(&grammar);
    let (left, cycles) = (Recursion::left(&grammar, &nullable), Recursion::cycles(&grammar, &nullable));
    let on_cycle: FxHashSet<_> = cycles.knots().flatten().copied().collect();
    let mut solids =
        NonEmpty { grammar: &grammar, nullable: &nullable, symbols: FxHashMap::default(), todo: Vec::new() };
    // The number of leading symbols of a body that stand before a member of the recursion.
    let hiding = |head: Nonterminal, body: &[Symbol]| {
        let is_member =
            |symbol: &Symbol| symbol.nonterminal().is_some_and(|symbol| left.together(head, symbol));
        leading(body, &nullable).iter().rposition(is_member).map_or(0, |position| position + 1)
    };
    let mut is_announced = false;
    for members in left.knots() {
        let is_awkward = |&member: &Nonterminal| {
            grammar.bodies_of(member).any(|body| hiding(member, body) > 1)
                || (nullable.contains(member) && (members.len() > 1 || on_cycle.contains(&member)))
        };
        if !members.iter().any(is_awkward) {
            continue;
        }
        if !std::mem::replace(&mut is_announced, true) {
            draft.stage(Stage::ExposeRecursion);
        }
        for &member in members {
            let mut rule = Vec::new();
            if nullable.contains(member) {
                let solid = solids.symbol(draft, member.into());
                rule.extend(
                    [smallvec![solid], smallvec![]].map(|body| Alternative::new(body, Reason::NonEmpty)),
                );
            } else {
                for alternative in draft.rule(member).to_vec() {
                    solids.unfold(draft, &alternative, 0, hiding(member, &alternative.body), &mut rule)?;
                }
            }
            draft.set(member, rule, Reason::NonEmpty)?;
        }
    }
    solids.define_pending(draft)?;
    if !on_cycle.is_empty() {
        draft.stage(Stage::BreakCycles);
        reduce_cycles_to_units(draft, &mut solids)?;
        collapse_unit_cycles(draft)?;
    }
    draft.prune()
}

/// Makes, on demand, a symbol X⁺ for L(X) − {ε}.
struct NonEmpty<'a> {
    grammar: &'a Grammar,
    nullable: &'a Derivable,
    symbols: FxHashMap<Nonterminal, Nonterminal>,
    todo: Vec<(Nonterminal, Nonterminal)>,
}

impl NonEmpty<'_> {
    fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol
            .nonterminal()
            .is_some_and(|s| s.index() < self.grammar.nonterminal_count() && self.nullable.contains(s))
    }

    fn symbol(&mut self, draft: &mut Draft, symbol: Symbol) -> Symbol {
        let Some(original) = symbol.nonterminal().filter(|_| self.is_nullable(symbol)) else { return symbol };
        let solid = self.symbols.entry(original).or_insert_with(|| {
            let solid = draft.fresh(Role::NonEmpty(original));
            self.todo.push((original, solid));
            solid
        });
        (*solid).into()
    }

    /// Writes `alternative` as cases by which nullable symbol in `from..to` is the first to derive something.
    fn unfold(
        &mut self,
        draft: &mut Draft,
        alternative: &Alternative,
        from: usize,
        to: usize,
        into: &mut Vec<Alternative>,
    ) -> Outcome {
        let body = &alternative.body;
        let run = body[from..to].iter().take_while(|&&symbol| self.is_nullable(symbol)).count();
        draft.reserve((into.len() + run) as u64, run as u64 * body.len() as u64 / 2)?;
        for position in from..from + run {
            let solid = self.symbol(draft, body[position]);
            into.push(
                alternative
                    .derive(joined(&[&body[..from], &[solid], &body[position + 1..]]), Reason::NonEmpty),
            );
        }
        into.push(alternative.derive(joined(&[&body[..from], &body[from + run..]]), Reason::NonEmpty));
        Ok(())
    }

    fn define_pending(&mut self, draft: &mut Draft) -> Outcome {
        while let Some((original, solid)) = self.todo.pop() {
            let mut rule = Vec::new();
            for body in self.grammar.bodies_of(original) {
                self.unfold(
                    draft,
                    &Alternative::new(body.into(), Reason::NonEmpty),
                    0,
                    body.len(),
                    &mut rule,
                )?;
            }
            rule.retain(|alternative| !alternative.body.is_empty());
            draft.set(solid, rule, Reason::NonEmpty)?;
        }
        Ok(())
    }
}

/// `A → B β` on a cycle, with β nullable, becomes `A → B` and the cases where β derives something.
fn reduce_cycles_to_units(draft: &mut Draft, solids: &mut NonEmpty) -> Outcome {
    let grammar = draft.grammar();
    let cycles = Recursion::cycles(&grammar, &Derivable::nullable(&grammar));
    for &head in cycles.knots().flatten() {
        let mut rule = Vec::new();
        for (alternative, &production) in draft.rule(head).to_vec().iter().zip(grammar.productions_of(head)) {
            match cycles.next_symbol(production) {
                Some(_) => solids.unfold(draft, alternative, 1, alternative.body.len(), &mut rule)?,
                None => rule.push(alternative.clone()),
            }
        }
        draft.set(head, rule, Reason::Cycle)?;
    }
    solids.define_pending(draft)
}

/// The members of a cycle have one language, so the first takes all their alternatives.
fn collapse_unit_cycles(draft: &mut Draft) -> Outcome {
    let components = crate::graph::Graph::of_units(&draft.grammar()).components();
    for members in components.iter().filter(|members| members.len() > 1) {
        let leaves = |a: &&Alternative| {
            unit_target(&a.body).is_none()
                || nonterminals_in(&a.body).any(|s| components.of(s) != components.of(members[0]))
        };
        let all = members.iter().flat_map(|&member| draft.rule(member)).filter(leaves);
        draft.set(
            members[0],
            all.map(|a| a.derive(a.body.clone(), Reason::Cycle)).collect(),
            Reason::Cycle,
        )?;
        for &member in &members[1..] {
            draft.set(
                member,
                vec![Alternative::new(smallvec![members[0].into()], Reason::Cycle)],
                Reason::Cycle,
            )?;
        }
    }
    Ok(())
}
