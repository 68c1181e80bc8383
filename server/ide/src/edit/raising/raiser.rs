//! Deciding, innermost first, what becomes of each helper: a construct, a rule, or the one body that it has left.

use grammar_syntax::{DEEPEST_NESTING, Times};
use grammar_theory::{Grammar, Nonterminal, Rewrite, Role, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Construct, Raised, Rules};
use crate::Analysis;
use crate::edit::{Constructs, WriteOptions};
use crate::symbols::equal_constructs::innermost_first;
use crate::symbols::lowering::HelperKind;
use crate::symbols::repetition::{bodies_for, branches_of};

/// A changed construct with more symbols than this gets a rule, if it would otherwise be copied to more places.
const LARGEST_COPIED: usize = 12;
/// Copies within copies could otherwise double the text at each level.
const LARGEST_CHANGED: usize = 10_000;

pub(super) struct Raiser<'a> {
    analysis: &'a Analysis,
    old: &'a Grammar,
    rewrite: &'a Rewrite,
    how: WriteOptions<'a>,
    rules: Rules,
    /// Whether a helper with one body may be replaced by that body.
    may_dissolve: bool,
    dissolved: FxHashMap<Nonterminal, Vec<Symbol>>,
    constructs: Vec<Option<Construct>>,
    /// The helpers of counts that are still counts, though their branches may have changed.
    counted: FxHashSet<Nonterminal>,
}

impl<'a> Raiser<'a> {
    pub(super) fn new(
        analysis: &'a Analysis,
        old: &'a Grammar,
        rewrite: &'a Rewrite,
        how: WriteOptions<'a>,
        rules: Rules,
        may_dissolve: bool,
    ) -> Self {
        let constructs = vec![None; rules.0.len()];
        Self {
            analysis,
            old,
            rewrite,
            how,
            rules,
            may_dissolve,
            dissolved: FxHashMap::default(),
            constructs,
            counted: FxHashSet::default(),
        }
    }

    pub(super) fn run(mut self) -> Raised {
        if self.may_dissolve {
            self.open_rests();
        }
        self.drop_unused();
        self.find_counts();
        let mut order =
            innermost_first(self.rules.0.len(), |symbol| self.is_candidate(symbol), self.rules.uses());
        for &symbol in &order {
            if !self.rules.0[symbol].is_empty() {
                self.decide(symbol);
            }
        }
        for head in self.rewrite.grammar.nonterminals() {
            self.substitute_dissolved(head);
        }
        self.drop_unused();
        order.retain(|&symbol| self.constructs[symbol].is_some());
        let rewrite =
            Rewrite { roles: self.rewrite.roles.clone(), ..self.rules.finish(&self.rewrite.grammar) };
        Raised { rewrite, constructs: self.constructs, innermost_first: order }
    }

    fn drop_unused(&mut self) {
        let has_own_rule =
            |&head: &Nonterminal| !self.dissolved.contains_key(&head) && self.constructs[head].is_none();
        self.rules.drop_unreached(
            self.analysis.named().filter(has_own_rule).chain(self.rewrite.grammar.roots().iter().copied()),
        );
    }

    fn role(&self, symbol: Nonterminal) -> Option<Role> {
        Some(self.rewrite.roles[symbol.index().checked_sub(self.old.nonterminal_count())?])
    }

    /// Whether `symbol` may do without a rule of its own.
    fn is_candidate(&self, symbol: Nonterminal) -> bool {
        if let Some(helper) = self.analysis.helper(symbol) {
            // Of a count that is spelt out, the copies that must be there can share one body.
            let is_certain_copy =
                helper.kind == HelperKind::Remainder && helper.times.least > 0 && self.how.form.is_none();
            return !self.is_spelt_out(symbol) || (is_certain_copy && self.rules.0[symbol].len() == 1);
        }
        match self.role(symbol) {
            _ if self.how.constructs == Constructs::None || self.rewrite.grammar.is_root(symbol) => false,
            Some(Role::Rest(_) | Role::Tail(_)) => true,
            Some(Role::NonEmpty(parent)) => self.analysis.is_helper(parent),
            _ => self.how.constructs == Constructs::Also(symbol),
        }
    }

    fn is_spelt_out(&self, symbol: Nonterminal) -> bool {
        match self.how.constructs {
            Constructs::None => true,
            Constructs::Except(chosen) => {
                self.analysis.is_helper(symbol)
                    && self.analysis.span_of(chosen) == self.analysis.span_of(symbol)
            }
            _ => false,
        }
    }

    /// Left factoring makes `H → a R` and `R → H | ε` of `a+`. With `H` written out, `R` is `a*`.
    fn open_rests(&mut self) {
        for rest in self.rewrite.grammar.nonterminals() {
            if let Some(Role::Rest(parent)) = self.role(rest)
                && self.analysis.is_helper(parent)
                && let Some(index) = self.rules.bodies(rest).iter().position(|&body| body == [parent.into()])
            {
                let opened = self.rules.0[parent].clone();
                self.rules.0[rest].splice(index..=index, opened);
            }
        }
    }

    fn find_counts(&mut self) {
        for (first, helper) in self.analysis.helpers() {
            if helper.kind != HelperKind::Construct || helper.next == first || self.is_spelt_out(first) {
                continue;
            }
            let next_link =
                |&link: &Nonterminal| Some(self.analysis.helper(link)?.next).filter(|&next| next != link);
            let chain: Vec<_> = std::iter::successors(Some(first), next_link).collect();
            let branches = self
                .branches_as_written(first)
                .filter(|branches| branches.iter().any(|branch| !branch.is_empty()));
            let is_whole = |&link: &Nonterminal| self.rules.is_as_in(self.old, link);
            if chain.iter().all(is_whole)
                || (branches.is_some()
                    && chain.iter().all(|&link| self.branches_as_written(link) == branches))
            {
                self.counted.extend(chain);
            }
        }
    }

    /// The branches of a helper that still has the productions of its own operator.
    fn branches_as_written(&self, symbol: Nonterminal) -> Option<Vec<Vec<Symbol>>> {
        let helper = self.analysis.helper(symbol)?;
        branches_of(helper.times, &self.rules.bodies(symbol), helper.next)
    }

    fn decide(&mut self, symbol: Nonterminal) {
        self.substitute_dissolved(symbol);
        let is_untouched = self.is_untouched(symbol);
        let Some((times, branches)) = self.shape(symbol, is_untouched) else { return };
        let branches = if is_untouched { branches } else { self.without_inner_group(branches) };
        let inner = || branches.iter().flatten().map(|&part| self.construct(part));
        let size =
            inner().map(|part| part.map_or(1, |construct| construct.size)).fold(0, usize::saturating_add);
        let depth = 1 + inner().flatten().map(|construct| construct.depth).max().unwrap_or(0);

        let is_counted = self.counted.contains(&symbol);
        let is_wanted =
            self.how.constructs == Constructs::Also(symbol) || self.is_spelt_out(symbol) || is_counted;
        let fits =
            size <= LARGEST_COPIED || (size <= LARGEST_CHANGED && (is_wanted || !self.is_used_more(symbol)));
        if !is_untouched && (!fits || depth > DEEPEST_NESTING) {
            return;
        }
        if let ([only], Times::ONCE) = (&branches[..], times) {
            if is_counted {
                // The last step of a count has no text of its own, so outside the count its body stands for it.
                self.dissolved.insert(symbol, only.clone());
            } else if !is_untouched {
                if self.may_dissolve {
                    self.dissolved.insert(symbol, only.clone());
                }
                return;
            }
        }
        let can_be_written =
            self.analysis.notation().operators().is_some_and(|operators| operators.can_write(times));
        if self.is_spelt_out(symbol) || !(is_untouched || is_counted || can_be_written) {
            return;
        }
        if !is_untouched {
            let next = if is_counted {
                self.analysis.helper(symbol).map_or(symbol, |helper| helper.next)
            } else {
                symbol
            };
            self.rules.0[symbol] =
                bodies_for(times, &branches, next).into_iter().map(|body| (body, None)).collect();
        }
        self.constructs[symbol] = Some(Construct { times, branches, is_untouched, size, depth });
    }

    fn construct(&self, symbol: Symbol) -> Option<&Construct> {
        self.constructs[symbol.nonterminal()?].as_ref()
    }

    fn is_untouched(&self, symbol: Nonterminal) -> bool {
        let Some(helper) = self.analysis.helper(symbol) else { return false };
        let is_as_written = |&part: &Symbol| match self.construct(part) {
            Some(construct) => construct.is_untouched,
            None => part == symbol.into() || !self.analysis.is_helper(part),
        };
        // A count such as `x{2,4}` is a chain of helpers. One of them can be written as a count only if the chain is
        // intact.
        let is_step_of_a_count = helper.kind == HelperKind::Remainder || helper.next != symbol;
        (self.counted.contains(&symbol) || !is_step_of_a_count)
            && !self.is_spelt_out(symbol)
            && self.rules.is_as_in(self.old, symbol)
            && self.rules.bodies(symbol).into_iter().flatten().all(is_as_written)
    }

    /// An operator, with its branches, that gives exactly the productions of `symbol`. The one in the file is tried
    /// first.
    fn shape(&self, symbol: Nonterminal, is_untouched: bool) -> Option<(Times, Vec<Vec<Symbol>>)> {
        let own = self
            .analysis
            .helper(symbol)
            .filter(|helper| helper.next == symbol || self.counted.contains(&symbol));
        let bodies = self.rules.bodies(symbol);
        let own = own.and_then(|helper| {
            let branches = branches_of(helper.times, &bodies, helper.next).or(is_untouched.then(Vec::new))?;
            Some((helper.times, branches))
        });
        let others = [Times::STAR, Times::PLUS, Times::OPTION, Times::ONCE].into_iter();
        let others = others.filter_map(|times| Some((times, branches_of(times, &bodies, symbol)?)));
        own.into_iter()
            .chain(others)
            .find(|(_, branches)| !branches.iter().flatten().any(|&part| part == symbol.into()))
    }

    /// `( ( a | b ) )*` is read as `( a | b )*`.
    fn without_inner_group(&self, branches: Vec<Vec<Symbol>>) -> Vec<Vec<Symbol>> {
        if let [only] = &branches[..]
            && let &[inner] = &only[..]
            && let Some(group) = self.construct(inner).filter(|construct| construct.times == Times::ONCE)
            && !(group.is_untouched
                && self.analysis.helper(inner).is_some_and(|helper| helper.is_exception()))
        {
            return group.branches.clone();
        }
        branches
    }

    fn is_used_more(&self, symbol: Nonterminal) -> bool {
        let uses = |grammar: &Grammar| {
            grammar.uses_of(symbol).iter().filter(|&&user| grammar.head(user) != symbol).count()
        };
        uses(&self.rewrite.grammar)
            > if symbol.index() < self.old.nonterminal_count() { uses(self.old) } else { 1 }
    }

    /// Replaces each dissolved helper in `head`'s bodies by its body. Resulting duplicates and `head → head` are
    /// dropped.
    fn substitute_dissolved(&mut self, head: Nonterminal) {
        let own_count = if self.counted.contains(&head) { self.analysis.helper(head) } else { None };
        let body_of = |symbol: &Symbol| {
            let symbol = symbol.nonterminal()?;
            let is_next_step = own_count.is_some_and(|count| count.next == symbol);
            if is_next_step { None } else { self.dissolved.get(&symbol) }
        };
        let has_dissolved = |body: &[Symbol]| body.iter().any(|symbol| body_of(symbol).is_some());
        if !self.rules.0[head].iter().any(|(body, _)| has_dissolved(body)) {
            return;
        }
        let rule = std::mem::take(&mut self.rules.0[head]);
        let mut seen: FxHashSet<Vec<Symbol>> = rule.iter().map(|(body, _)| body.clone()).collect();
        let is_alone = rule.len() == 1;
        for (body, origin) in rule {
            let new: Vec<Symbol> = body
                .iter()
                .flat_map(|symbol| body_of(symbol).map_or(std::slice::from_ref(symbol), Vec::as_slice))
                .copied()
                .collect();
            if new == body || is_alone || (new != [head.into()] && seen.insert(new.clone())) {
                self.rules.0[head].push((new, origin));
            }
        }
    }
}
