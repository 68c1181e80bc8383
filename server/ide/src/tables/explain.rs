//! A conflict in words: what the parser must choose between, and a sentence that shows it.

use std::cell::OnceCell;
use std::fmt;

use grammar_syntax::Span;
use grammar_theory::internal::{can_begin, two_trees_with, uses_with};
use grammar_theory::{
    Action, ActionTree, Cancel, Conflict, Examples, MarkedSentence, Method, OutlineNode, Production, Table,
    TreeNode, Use,
};
use rustc_hash::FxHashMap;

use super::ParserTable;
use crate::sentences::text::quote_in_sentence;
use crate::wording::phrases::{clipped, listed};
use crate::{ParseTree, Refusal};

const LEFT_RECURSION: &str = "left recursion";
/// A shift can stand for hundreds of items, and a cell can have as many actions.
const MOST_ITEMS: usize = 3;
const MOST_ACTIONS: usize = 6;
/// Of a larger tree, only the part where the two differ is drawn.
const LARGEST_WHOLE_TREE: usize = 32;
/// Of a longer sentence, so many terminals are shown on each side of the mark.
const MOST_TERMINALS_A_SIDE: usize = 40;

/// A conflict, or those of one row that have the same explanation. Displays as a paragraph.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExplainedConflict {
    /// As in "state 6, on `else`".
    pub title: String,
    pub row: usize,
    /// The heading of its column, or of the first of them.
    pub column: String,
    pub choices: Vec<ConflictChoice>,
    pub example: Option<ConflictExample>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ConflictChoice {
    /// `shift`, `reduce`, `accept` or `predict`.
    pub verb: &'static str,
    pub item: String,
    /// None for the production that the table adds.
    pub span: Option<Span>,
    /// The file's production.
    pub(crate) production: Option<Production>,
    /// The table's, which differs for a mid-rule action.
    pub(crate) in_table: Option<Production>,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ConflictExample {
    /// What the search found out.
    pub finding: String,
    pub is_ambiguous: bool,
    /// Whether it is an ambiguity is not known.
    pub gave_up: bool,
    /// Example sentences, each with the action that is right in it, and with `•` where the parser stands.
    pub sentences: Vec<(String, String)>,
    /// Parse trees, each with the action that leads to it.
    pub trees: Vec<(String, ParseTree)>,
    /// The ambiguous sentence, or else the shortest.
    pub(super) main: Option<MarkedSentence>,
}

impl ConflictExample {
    pub(crate) fn in_one_line(&self) -> String {
        let sentences: Vec<_> =
            self.sentences.iter().take(2).map(|(_, sentence)| format!("`{sentence}`")).collect();
        if sentences.is_empty() {
            self.finding.clone()
        } else {
            format!("as in {}; {}", sentences.join(" and "), self.finding)
        }
    }
}

impl ParserTable<'_> {
    /// The conflicts of a row that differ only in their lookaheads are one group. Examples are never the same, so
    /// `with_examples` each stands alone.
    pub(super) fn conflict_groups(&self, with_examples: bool) -> impl Iterator<Item = Vec<Conflict>> {
        let rows = self.table().conflicts().chunk_by(move |one, next| one.row == next.row && !with_examples);
        rows.flat_map(|row| {
            let (mut groups, mut positions) = (Vec::<Vec<Conflict>>::new(), FxHashMap::default());
            for &conflict in row {
                let actions = self.table().cell(conflict.row, conflict.lookahead).actions;
                let shift = if let Action::Shift(target) = actions[0] { Some(target) } else { None };
                let productions: Vec<_> = actions.iter().map(|action| action.production()).collect();
                let explanation = (shift, productions, self.kind_of(&conflict));
                let position = *positions.entry(explanation).or_insert(groups.len());
                groups.resize(groups.len().max(position + 1), Vec::new());
                groups[position].push(conflict);
            }
            groups
        })
    }

    /// The first `most` conflicts, and how many are left out.
    pub fn conflicts(&self, most: usize) -> (Vec<ExplainedConflict>, usize) {
        let all = self.table().conflicts();
        let explained = all.iter().take(most).map(|&conflict| self.explain(&[conflict], None));
        (explained.collect(), all.len().saturating_sub(most))
    }

    /// One of [`ParserTable::conflicts`], with its example.
    pub fn conflict_with_example(
        &self,
        index: usize,
        cancel: &Cancel,
    ) -> Result<Option<ExplainedConflict>, Refusal> {
        let Some(&conflict) = self.table().conflicts().get(index) else { return Ok(None) };
        let explained = self.explain(&[conflict], Some(&self.searches(cancel)));
        if cancel.is_cancelled() { Err(Refusal::Cancelled) } else { Ok(Some(explained)) }
    }

    /// The textbook's name for a conflict of LL(1). Two nullable bodies both have ε in FIRST.
    pub(crate) fn kind_of(&self, conflict: &Conflict) -> Option<&'static str> {
        if !self.is_top_down() {
            return None;
        }
        let actions = self.table().cell(conflict.row, conflict.lookahead).actions;
        let productions = actions.iter().filter_map(|action| action.production());
        let is_left_recursive = |it| self.analysis.left_recursion().next_symbol(self.origin_of(it)).is_some();
        Some(if productions.clone().any(is_left_recursive) {
            LEFT_RECURSION
        } else if productions.filter(|&it| can_begin(self.table(), it, conflict.lookahead)).count() == 1 {
            "FIRST/FOLLOW"
        } else {
            "FIRST/FIRST"
        })
    }

    /// ` (FIRST/FIRST)`, or nothing.
    pub(crate) fn kind_in_brackets(&self, conflict: &Conflict) -> String {
        self.kind_of(conflict).map_or(String::new(), |kind| format!(" ({kind})"))
    }

    pub(crate) fn searches<'b>(&'b self, cancel: &'b Cancel) -> Searches<'b> {
        let examples = if self.holds() { None } else { Examples::new(self.table(), cancel).ok() };
        Searches { examples, cancel, canonical: OnceCell::new() }
    }

    pub(crate) fn explain(&self, group: &[Conflict], searches: Option<&Searches>) -> ExplainedConflict {
        let first = &group[0];
        let lookaheads = listed(group.iter().map(|conflict| self.phrase_for(conflict.lookahead)));
        let row = if self.is_top_down() {
            format!("`{}`", self.show_row(first.row))
        } else {
            format!("state {}", first.row)
        };
        let example = searches.map(|searches| self.example(first, None, searches));
        ExplainedConflict {
            title: format!("{row}, on {lookaheads}{}", self.kind_in_brackets(first)),
            row: first.row,
            column: self.show_lookahead(first.lookahead).into_owned(),
            choices: self.choices(first),
            example,
        }
    }

    pub(crate) fn choices(&self, conflict: &Conflict) -> Vec<ConflictChoice> {
        let mut choices = Vec::new();
        for action in
            self.table().cell(conflict.row, conflict.lookahead).actions.into_iter().take(MOST_ACTIONS)
        {
            for item in self.table().items_behind(action).iter().take(MOST_ITEMS) {
                choices.push(ConflictChoice {
                    verb: verb(action),
                    item: if self.is_top_down() { self.show_action(action) } else { self.show_item(item) },
                    span: item.production.map(|production| self.span_of(production)),
                    production: item.production.map(|production| self.origin_of(production)),
                    in_table: item.production,
                });
            }
        }
        choices
    }

    /// With a `focus`, the example is one of that production against another.
    pub(crate) fn example(
        &self,
        conflict: &Conflict,
        focus: Option<Production>,
        searches: &Searches,
    ) -> ConflictExample {
        let gave_up = || ConflictExample {
            finding: "the search for an example gave up".to_owned(),
            gave_up: true,
            ..ConflictExample::default()
        };
        let Some(examples) = &searches.examples else { return gave_up() };
        let Ok(mut uses) = uses_with(examples, conflict, focus) else { return gave_up() };
        if let Some(production) = focus {
            self.keep_one_rival(&mut uses, production);
        }
        let mut example = self.one_sentence_each(&uses);
        if example.sentences.len() < 2 {
            let idle = uses.iter().find(|one| one.sentence.is_none()).map(|one| one.action);
            let (next, weakness) = (self.phrase_for(conflict.lookahead), self.weakness(conflict, idle));
            let idle = idle.map_or(String::new(), |action| self.label(action));
            example.finding =
                format!("not an ambiguity: no sentence needs `{idle}` here before {next}{weakness}");
            if example.main.is_none() {
                example.finding = format!("not an ambiguity: no sentence has {next} next here{weakness}");
                example.main = examples.any_way_to(conflict).ok();
            }
            return example;
        }
        match two_trees_with(examples, conflict, focus) {
            Ok(Some(two)) => ConflictExample {
                finding: format!("ambiguous: `{}` has two trees", self.show_marked(&two.sentence)),
                is_ambiguous: true,
                trees: two
                    .readings
                    .iter()
                    .map(|reading| {
                        (self.label(reading.action), self.draw(reading, are_both_small(&two.readings)))
                    })
                    .collect(),
                main: Some(two.sentence),
                ..ConflictExample::default()
            },
            Ok(None) => ConflictExample {
                finding: format!("not an ambiguity: {}", self.cause(conflict, searches)),
                ..example
            },
            Err(_) => ConflictExample {
                finding: "the search for a sentence with two trees gave up".to_owned(),
                gave_up: true,
                ..example
            },
        }
    }

    /// Why a method weaker than LALR(1) has an `idle` action in the cell of `conflict`.
    fn weakness(&self, conflict: &Conflict, idle: Option<Action>) -> String {
        match (self.table().method(), idle.and_then(|action| action.production())) {
            (Method::Lr0, _) => "; LR(0) reduces whatever comes next, and LALR(1) does not".to_owned(),
            (Method::Slr, Some(production)) => format!(
                "; SLR(1) reduces since {} is in FOLLOW({}), but that comes from another place, as LALR(1) can tell",
                self.phrase_for(conflict.lookahead),
                self.show(self.subject().grammar.head(production))
            ),
            _ => String::new(),
        }
    }

    /// Leaves the action that `production` calls for, and one other, if possible one that has a sentence.
    fn keep_one_rival(&self, uses: &mut Vec<Use>, production: Production) {
        let is_its_own = |one: &&Use| {
            self.table().items_behind(one.action).iter().any(|item| item.production == Some(production))
        };
        // A production that is on both sides of a conflict is reported for its reduction, which comes later.
        let Some(own) = uses.iter().rfind(is_its_own).map(|one| one.action) else { return };
        let rival = uses.iter().filter(|one| one.action != own).min_by_key(|one| one.sentence.is_none());
        let rival = rival.map(|one| one.action);
        uses.retain(|one| one.action == own || Some(one.action) == rival);
    }

    fn cause(&self, conflict: &Conflict, searches: &Searches) -> String {
        if self.kind_of(conflict) == Some(LEFT_RECURSION) {
            format!("`{}` is left-recursive", self.show_row(conflict.row))
        } else if self.table().method() == Method::Lalr
            && conflict.shift_reduce == 0
            && self.is_gone_in_lr1(conflict, searches)
        {
            "LALR(1) merges states that LR(1) keeps apart".to_owned()
        } else {
            "the parser would have to see more to choose".to_owned()
        }
    }

    fn is_gone_in_lr1(&self, conflict: &Conflict, searches: &Searches) -> bool {
        let build = || {
            Table::new(
                &self.subject().grammar,
                Method::Lr1,
                &self.subject().precedence,
                searches.cancel,
                &|_| {},
            )
            .ok()
        };
        let Some(canonical) = searches.canonical.get_or_init(build) else { return false };
        let actions = self.table().cell(conflict.row, conflict.lookahead).actions;
        let is_the_same = |other: &Conflict| {
            other.lookahead == conflict.lookahead
                && canonical
                    .cell(other.row, other.lookahead)
                    .actions
                    .iter()
                    .all(|action| actions.contains(action))
        };
        !canonical.conflicts().iter().any(is_the_same)
    }

    fn one_sentence_each(&self, uses: &[Use]) -> ConflictExample {
        let with_sentences = uses.iter().filter_map(|one| Some((one.action, one.sentence.as_ref()?)));
        let shortest = with_sentences
            .clone()
            .map(|(_, sentence)| sentence)
            .min_by_key(|sentence| sentence.terminals.len());
        let shown = with_sentences
            .take(MOST_ACTIONS)
            .map(|(action, sentence)| (self.label(action), self.show_marked(sentence)));
        ConflictExample { sentences: shown.collect(), main: shortest.cloned(), ..ConflictExample::default() }
    }

    fn show_marked(&self, sentence: &MarkedSentence) -> String {
        let (read, unread) = sentence.terminals.split_at(sentence.position);
        let (hidden, shown_unread) =
            (read.len().saturating_sub(MOST_TERMINALS_A_SIDE), unread.len().min(MOST_TERMINALS_A_SIDE));
        let terminals = read[hidden..].iter().chain(&unread[..shown_unread]);
        let mut words: Vec<_> = terminals
            .map(|&terminal| clipped(quote_in_sentence(self.analysis, self.name(terminal))))
            .collect();
        words.insert(read.len() - hidden, "•".into());
        let (before, after) =
            (if hidden > 0 { "… " } else { "" }, if shown_unread < unread.len() { " …" } else { "" });
        format!("{before}{}{after}", words.join(" "))
    }

    fn draw(&self, reading: &ActionTree, is_whole: bool) -> ParseTree {
        let of_phrase =
            |node: &OutlineNode| (TreeNode { symbol: node.symbol, depth: node.depth }, node.is_folded);
        let nodes: Vec<_> = if is_whole {
            reading.tree.iter().map(|&node| (node, false)).collect()
        } else {
            reading.phrase.iter().map(of_phrase).collect()
        };
        // The rounds of `x+` are drawn side by side, so the children of the symbol between them move up.
        let (mut tree, mut is_folded, mut depth_under) = (Vec::new(), Vec::new(), vec![0]);
        for (node, folded) in nodes {
            depth_under.truncate(node.depth + 1);
            let depth = depth_under[node.depth];
            if self.subject().is_added(node.symbol) && self.analysis.has_constructs() {
                depth_under.push(depth);
            } else {
                depth_under.push(depth + 1);
                tree.push(TreeNode { depth, ..node });
                is_folded.push(folded);
            }
        }
        ParseTree::of_a_parser(self.analysis, &tree, &[], &is_folded, &self.subject().added_names)
    }
}

/// What the examples of one table share.
pub(crate) struct Searches<'a> {
    /// None if the grammar is too large for any.
    examples: Option<Examples<'a>>,
    cancel: &'a Cancel,
    canonical: OnceCell<Option<Table>>,
}

impl Searches<'_> {
    pub(crate) fn brief(self) -> Self {
        Self { examples: self.examples.map(Examples::brief), ..self }
    }
}

/// Both trees are drawn whole or neither is, so that they can be compared.
fn are_both_small(readings: &[ActionTree; 2]) -> bool {
    readings.iter().all(|reading| reading.tree.len() <= LARGEST_WHOLE_TREE)
}

fn verb(action: Action) -> &'static str {
    match action {
        Action::Shift(_) => "shift",
        Action::Reduce(_) => "reduce",
        Action::Accept => "accept",
        _ => "predict",
    }
}

impl fmt::Display for ExplainedConflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "conflict in {}", self.title)?;
        for choice in &self.choices {
            writeln!(f, "  {:<8}{}", choice.verb, choice.item)?;
        }
        let Some(example) = &self.example else { return Ok(()) };
        writeln!(f, "  {}", example.finding)?;
        for (action, sentence) in &example.sentences {
            writeln!(f, "  {action}, in:\n    {sentence}")?;
        }
        for (action, tree) in &example.trees {
            writeln!(f, "  {action}:")?;
            for line in tree.to_string().lines() {
                writeln!(f, "    {line}")?;
            }
        }
        Ok(())
    }
}
