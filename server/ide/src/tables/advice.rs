//! What Bison does about a conflict, and the declarations that settle it. Each is tried on the table before it is advised.

use grammar_theory::internal::lost_to_precedence;
use grammar_theory::{Action, Associativity, Cancel, Conflict, Level, Production, Terminal};
use rustc_hash::FxHashMap;

use super::replay::loses_a_sentence;
use super::{Declared, ParserTable, table_as_declared};

/// Each trial builds a table, at a cost of about the grammar's size. This is the sum for one file.
const MOST_WORK: usize = 12_000;

pub(crate) struct Adviser<'a> {
    table: &'a ParserTable<'a>,
    declared: &'a Declared<'a>,
    cancel: &'a Cancel,
    work: usize,
    known: FxHashMap<(Terminal, Production), String>,
}

impl<'a> Adviser<'a> {
    pub(crate) fn new(table: &'a ParserTable<'a>, declared: &'a Declared<'a>, cancel: &'a Cancel) -> Self {
        Self { table, declared, cancel, work: 0, known: FxHashMap::default() }
    }

    pub(crate) fn advice(&mut self, conflict: &Conflict) -> String {
        let (table, analysis) = (self.table, self.table.analysis);
        if conflict.shift_reduce == 0 {
            return "Bison will reduce the one that is written first".to_owned();
        }
        let reduction = table.table().cell(conflict.row, conflict.lookahead).actions[1].production();
        let next = conflict.lookahead.filter(|next| next.index() < analysis.grammar.terminal_count());
        let (Some(next), Some(reduction)) = (next, reduction) else {
            return "Bison will not reduce".to_owned();
        };
        if table.subject().is_added(table.subject().grammar.head(reduction)) {
            return "Bison will shift, and no precedence can settle that, since a mid-rule action has none"
                .to_owned();
        }
        let Some(unranked) = self.declared.unranked(next, table.origin_of(reduction)) else {
            return "Bison will shift: only `%prec` can give the reduced alternative a precedence".to_owned();
        };
        if let Some(known) = self.known.get(&(next, reduction)) {
            return known.clone();
        }
        let ways = self.ways_to_settle(conflict, &unranked);
        let advice = if ways.is_empty() {
            "Bison will shift".to_owned()
        } else {
            format!("Bison will shift: {}", ways.join(", or "))
        };
        self.known.entry((next, reduction)).or_insert(advice).clone()
    }

    /// At most one declaration that makes the parser reduce, and one that makes it shift.
    fn ways_to_settle(&mut self, conflict: &Conflict, tokens: &[Terminal]) -> Vec<String> {
        let places: &[(u32, &str)] = match (tokens, self.declared.has_levels()) {
            ([], _) => &[],
            (_, true) => &[(u32::MAX, " below the other levels"), (0, " above the other levels")],
            (_, false) => &[(1, "")],
        };
        let names = tokens.iter().map(|&token| self.table.show(token)).collect::<Vec<_>>().join(" ");
        let (mut verbs, mut ways) = (Vec::new(), Vec::new());
        for &(rank, place) in places {
            for (associativity, directive) in
                [(Associativity::Left, "%left"), (Associativity::Right, "%right")]
            {
                if verbs.len() < 2
                    && let Some(verb) = self.trial(conflict, tokens, Level::new(rank, associativity))
                    && !verbs.contains(&verb)
                {
                    verbs.push(verb);
                    ways.push(format!("add `{directive} {names}`{place} to {verb}"));
                }
            }
        }
        ways
    }

    /// What the parser does at the conflict once `tokens` have `level`, if that settles it and loses nothing.
    fn trial(&mut self, conflict: &Conflict, tokens: &[Terminal], level: Level) -> Option<&'static str> {
        let old = self.table;
        self.work += old.analysis.size();
        if self.work > MOST_WORK {
            return None;
        }
        let declared = self.declared.with_level(tokens, level);
        let new =
            table_as_declared(old.analysis, old.table().method(), declared, self.cancel, &|_| {}).ok()?;
        let verb = match new.table().cell(conflict.row, conflict.lookahead).actions[..] {
            [Action::Shift(_)] => "keep that",
            [Action::Reduce(_)] => "reduce",
            _ => return None,
        };
        let was_lost = lost_to_precedence(old.table());
        let loses_a_production = lost_to_precedence(new.table()).iter().any(|lost| !was_lost.contains(lost));
        (!loses_a_production && !loses_a_sentence(old, &new)).then_some(verb)
    }
}
