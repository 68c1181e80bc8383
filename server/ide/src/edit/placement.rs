//! From a rewritten grammar to a revision: which written productions stay, and where each new one goes.

use grammar_syntax::{Edit, NewBody, NewRule, Revision};
use grammar_theory::{Grammar, Nonterminal, Production, Rewrite, Role, Symbol};
use rustc_hash::FxHashMap;

use super::Lexicon;
use super::naming::ancestor;
use super::raising::Patcher;
use crate::Analysis;
use crate::weights::written_weights;

pub(crate) struct Placement<'a> {
    analysis: &'a Analysis,
    /// The grammar that the rewrite was made from.
    old: &'a Grammar,
    rewrite: &'a Rewrite,
    /// Changes within the productions that are kept.
    patches: Vec<Edit>,
    /// For each production of the file.
    is_kept: Vec<bool>,
    /// Each new production of an old head, with the production of the file that it comes after.
    insertions: Vec<(Production, Production)>,
    new_heads: &'a [Nonterminal],
    /// Each production of the file that is kept, with the one that it is in the result.
    counterparts: Vec<(Production, Production)>,
    /// For each production of the result.
    pub(super) weights: Option<&'a [f64]>,
}

impl<'a> Placement<'a> {
    pub(super) fn new(
        analysis: &'a Analysis,
        old: &'a Grammar,
        rewrite: &'a Rewrite,
        lexicon: &'a Lexicon,
    ) -> Self {
        let is_kept = vec![false; old.production_count()];
        let mut placement = Self {
            analysis,
            old,
            rewrite,
            patches: Vec::new(),
            is_kept,
            insertions: Vec::new(),
            new_heads: &lexicon.order,
            counterparts: Vec::new(),
            weights: None,
        };
        for head in analysis.named().filter(|&head| old.is_defined(head) && !lexicon.is_anonymous(head)) {
            placement.place_rule(head);
        }
        placement
    }

    /// Brings the constructs of kept productions up to date. One that cannot be changed in place, or that is
    /// to be respelt, is written anew.
    pub(super) fn patch(&mut self, patcher: &Patcher, is_respelt: impl Fn(Production) -> bool) {
        let (old, new, mut respelt) = (self.old, &self.rewrite.grammar, Vec::new());
        for kept in old.productions().filter(|&production| self.is_kept[production]).collect::<Vec<_>>() {
            let known = self.patches.len();
            if !is_respelt(kept) && patcher.patch(kept, old.body(kept).len(), &mut self.patches).is_some() {
                continue;
            }
            self.patches.truncate(known);
            let with_same_body =
                new.productions_of(old.head(kept)).iter().filter(|&&same| new.body(same) == old.body(kept));
            if let Some(&same) = with_same_body.max_by_key(|&&same| self.rewrite.origins[same] == Some(kept))
            {
                self.is_kept[kept] = false;
                respelt.push((kept, same));
            }
        }
        self.insertions.splice(..0, respelt);
    }

    /// Turns each new production that takes the place of its origin into changes within that.
    pub(super) fn change_in_place(&mut self, patcher: &Patcher) {
        for (anchor, new) in std::mem::take(&mut self.insertions) {
            let known = self.patches.len();
            let takes_its_place = !self.is_kept[anchor] && self.rewrite.origins[new] == Some(anchor);
            if takes_its_place
                && patcher.change(anchor, self.rewrite.grammar.body(new), &mut self.patches).is_some()
            {
                self.keep(anchor, new);
            } else {
                self.patches.truncate(known);
                self.insertions.push((anchor, new));
            }
        }
    }

    /// Gives the new productions their weights, and brings those of the kept ones up to date.
    pub(super) fn weigh(&mut self, new: &'a [f64]) {
        self.weights = Some(new);
        if let Some(written) = written_weights(self.analysis) {
            self.patches.extend(
                self.counterparts.iter().filter_map(|&(kept, now)| written.change(kept, new[now.index()])),
            );
        }
    }

    fn keep(&mut self, written: Production, counterpart: Production) {
        self.is_kept[written] = true;
        self.counterparts.push((written, counterpart));
    }

    fn place_rule(&mut self, head: Nonterminal) {
        let (old, new, origins) = (self.old, &self.rewrite.grammar, &self.rewrite.origins);
        let origin = |production: Production| origins[production].filter(|&origin| old.head(origin) == head);
        let unchanged = |production: Production| {
            origin(production).filter(|&origin| old.body(origin) == new.body(production))
        };
        for &production in new.productions_of(head) {
            if let Some(kept) = unchanged(production) {
                self.keep(kept, production);
            }
        }
        // If the file already has an alternative with a new body, keep that alternative where it is.
        let mut spare: Option<FxHashMap<&[Symbol], Production>> = None;
        let mut anchor = old.productions_of(head)[0];
        for &production in new.productions_of(head) {
            let body = new.body(production);
            if let Some(origin) = origin(production) {
                // An empty body goes last, where authors write it.
                anchor = if body.is_empty() { anchor.max(origin) } else { origin };
            }
            if unchanged(production).is_some() {
                continue;
            }
            let spare = spare.get_or_insert_with(|| {
                let unkept = old.productions_of(head).iter().rev().filter(|&&written| !self.is_kept[written]);
                unkept.map(|&written| (old.body(written), written)).collect()
            });
            match spare.remove(body) {
                Some(same) => self.keep(same, production),
                None => self.insertions.push((anchor, production)),
            }
        }
    }

    pub(crate) fn keeps(&self, production: Production) -> bool {
        self.is_kept[production]
    }

    pub(crate) fn new_productions(&self) -> impl Iterator<Item = Production> {
        let of_new_heads = self.new_heads.iter().flat_map(|&head| self.rewrite.grammar.productions_of(head));
        self.insertions.iter().map(|&(_, production)| production).chain(of_new_heads.copied())
    }

    /// Nothing is added, and each head keeps all of its productions or none.
    pub(super) fn only_removes_whole_rules(&self) -> bool {
        let grammar = self.old;
        let is_whole = |head| {
            grammar.productions_of(head).windows(2).all(|pair| self.is_kept[pair[0]] == self.is_kept[pair[1]])
        };
        self.new_productions().next().is_none() && grammar.nonterminals().all(is_whole)
    }

    pub(super) fn revision(&self, text: &str, lexicon: &Lexicon) -> Revision {
        let (old, new, tree) = (self.old, &self.rewrite.grammar, self.analysis.tree());
        let sources = &self.analysis.sources;
        let replaced = self.replacements(text);
        let body = |production: Production| {
            let replaces = replaced.get(&production).map(|&written| sources.alternative_of(written));
            let mut body = NewBody::new(lexicon.body(new.body(production)), replaces);
            if let (Some(new), Some(written)) = (self.weights, written_weights(self.analysis)) {
                body.weight = Some(written.written(new[production.index()]));
            }
            body
        };
        let rule = |head: Nonterminal| {
            let bodies = new.productions_of(head).iter().map(|&production| body(production));
            NewRule::new(lexicon.written(head).to_owned(), bodies.collect())
        };
        let rule_of = |&production: &Production| tree.rule_of(sources.alternative_of(production));

        let mut revision = Revision::new(tree);
        revision.patches = grammar_syntax::merged(self.patches.clone());
        for (alternative, is_kept) in revision.is_kept.iter_mut().enumerate() {
            *is_kept = self.is_kept[sources.production_of(alternative)];
        }
        for &(anchor, production) in &self.insertions {
            revision.followers[sources.alternative_of(anchor)].push(body(production));
        }
        for (&new_root, &old_root) in new.roots().iter().zip(old.roots()).filter(|(new, old)| new != old) {
            if let Some(first) = old.productions_of(old_root).first() {
                revision.rules_above[rule_of(first)].push(rule(new_root));
            }
        }
        let mut stand_ins = Vec::new();
        for &head in self.new_heads.iter().filter(|&&head| !new.is_root(head)) {
            let parent = ancestor(self.analysis, self.rewrite, head);
            match parent.and_then(|parent| old.productions_of(parent).last()) {
                Some(last) => revision.rules_below[rule_of(last)].push(rule(head)),
                None => stand_ins.push(rule(head)),
            }
        }
        // Stand-ins belong to no rule, and go to the end.
        if let Some(below_last) = revision.rules_below.last_mut() {
            below_last.extend(stand_ins);
        }
        revision
    }

    /// Maps a new production to the removed production whose end-of-line comment it takes over.
    fn replacements(&self, text: &str) -> FxHashMap<Production, Production> {
        let (old, new, tree) = (self.old, &self.rewrite.grammar, self.analysis.tree());
        let (sources, commented) = (&self.analysis.sources, self.analysis.document().remarks(text));
        let with_comment = commented.keys().map(|&alternative| sources.production_of(alternative));
        let is_wanting = |written: &Production| {
            !self.is_kept[*written]
                && self.analysis.is_alternative(*written)
                && commented.contains_key(&sources.alternative_of(*written))
        };
        if !with_comment.clone().any(|written| is_wanting(&written)) {
            return FxHashMap::default();
        }
        let mut comment_targets: FxHashMap<Production, Production> = FxHashMap::default();
        for production in self.new_productions() {
            let Some(origin) = self.rewrite.origins[production].filter(is_wanting) else { continue };
            let target = comment_targets.entry(origin).or_insert(production);
            if self.is_remainder(new, production) && !self.is_later_remainder(new, *target, production) {
                *target = production;
            }
        }
        let mut replaced: FxHashMap<_, _> = comment_targets.iter().map(|(&old, &new)| (new, old)).collect();

        // A body that has been copied to another head, as when unit productions go, is the same alternative.
        let moved = with_comment.filter(is_wanting);
        let moved =
            moved.filter(|written| !comment_targets.contains_key(written) && !old.body(*written).is_empty());
        let mut by_body: FxHashMap<_, _> = moved.map(|written| (old.body(written), written)).collect();
        let is_uncommented = |anchor: Production| {
            commented
                .range(tree.rules[tree.rule_of(sources.alternative_of(anchor))].alternatives())
                .next()
                .is_none()
        };
        let insertions = self.insertions.iter().filter(|&&(anchor, _)| is_uncommented(anchor));
        let copies =
            insertions.map(|&(_, copy)| copy).chain(self.new_productions().skip(self.insertions.len()));
        for copy in copies {
            if !replaced.contains_key(&copy)
                && let Some(written) = by_body.remove(new.body(copy))
            {
                replaced.insert(copy, written);
            }
        }
        replaced
    }

    /// Whether `production` is what left factoring left after a common prefix. That part tells the old alternative from
    /// the others, so it gets the comment.
    fn is_remainder(&self, new: &Grammar, production: Production) -> bool {
        let helper = new.head(production).index().checked_sub(self.analysis.grammar.nonterminal_count());
        helper.is_some_and(|index| matches!(self.rewrite.roles[index], Role::Rest(_)))
    }

    /// Whether `production` is a remainder at least as near the end of the old body as `than`. Helpers for later parts
    /// of a body are made first, so they have lower numbers.
    fn is_later_remainder(&self, new: &Grammar, production: Production, than: Production) -> bool {
        self.is_remainder(new, production) && new.head(production) <= new.head(than)
    }
}
