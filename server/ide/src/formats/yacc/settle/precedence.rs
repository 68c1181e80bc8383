//! Writing `%left`, `%right`, `%precedence` and `%prec` for the conflicts between operators, and for a dangling else.

use std::collections::{BTreeMap, BTreeSet};

use grammar_syntax::{Edit, MarkKind, Span, Spelling};
use grammar_theory::internal::{Shape, lost_to_precedence};
use grammar_theory::{Associativity, Cancel, Conflict, Level, Nonterminal, Production, Symbol, Terminal};

use super::checked;
use crate::declared::Declared;
use crate::declared::{has_mark, marks_of};
use crate::transformations::mending::ranking::{Ranking, level_in, slot_of};
use crate::wording::phrases::show;
use crate::{Analysis, ParserTable, Refusal};

/// A conflict that precedence is meant for.
struct Case {
    reduction: Production,
    next: Terminal,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// The operators of this operand.
    Operators(Nonterminal),
    Dangling,
}

pub(super) struct Plan {
    /// None if there is nothing that precedence can settle.
    pub(super) title: Option<String>,
    pub(super) assumed: Vec<String>,
    edits: Vec<Edit>,
    /// How many conflicts it is meant to settle.
    cases: usize,
}

fn case_of(analysis: &Analysis, table: &ParserTable, conflict: &Conflict) -> Option<Case> {
    let (grammar, choices) = (&analysis.grammar, table.choices(conflict));
    let (reduced, shifts) = choices.split_last().filter(|_| conflict.reduce_reduce == 0)?;
    // The reduction of a mid-rule action has another span.
    let reduction = reduced.production.filter(|&it| reduced.span == Some(analysis.production_span(it)))?;
    let (body, next) = (grammar.body(reduction), conflict.lookahead?);
    let operand = body.last()?.nonterminal().filter(|_| body.len() > 1)?;
    let all_shifts_start_with = |start: &[Symbol]| {
        let start = [start, &[next.into()]].concat();
        shifts.iter().all(|shift| shift.production.is_some_and(|it| grammar.body(it).starts_with(&start)))
    };
    if all_shifts_start_with(&[operand.into()]) {
        Some(Case { reduction, next, kind: Kind::Operators(operand) })
    } else {
        all_shifts_start_with(body).then_some(Case { reduction, next, kind: Kind::Dangling })
    }
}

/// The levels that tokens and productions are meant to have.
#[derive(Default)]
struct Wanted {
    tokens: BTreeMap<Terminal, Level>,
    productions: BTreeMap<Production, Level>,
}

impl Plan {
    /// With `only`, it settles the conflicts of the same kind as that one.
    pub(super) fn new(
        analysis: &Analysis,
        table: &ParserTable,
        ranking: &Ranking,
        only: Option<&Conflict>,
    ) -> Self {
        let (grammar, declared) = (&analysis.grammar, Declared::new(analysis));
        let mut cases: Vec<_> =
            table.live_conflicts().filter_map(|it| case_of(analysis, table, it)).collect();
        if let Some(conflict) = only {
            let kind = case_of(analysis, table, conflict).map(|case| case.kind);
            cases.retain(|case| Some(case.kind) == kind);
        }
        let (mut wanted, mut titles, mut assumed) = (Wanted::default(), Vec::new(), Vec::new());
        for kind in cases.iter().map(|case| case.kind).collect::<BTreeSet<_>>() {
            let own = cases.iter().filter(|case| case.kind == kind);
            let Kind::Operators(operand) = kind else {
                for case in own {
                    let as_declared = declared
                        .level_of(case.reduction)
                        .map(|it| level_in(2 * it.rank as usize + 1, Associativity::Undeclared));
                    let short = as_declared.unwrap_or_else(|| {
                        *wanted
                            .productions
                            .entry(case.reduction)
                            .or_insert(level_in(1, Associativity::Undeclared))
                    });
                    wanted.tokens.insert(case.next, Level::new(short.rank + 1, Associativity::Undeclared));
                    let first = grammar.body(case.reduction)[0];
                    titles.push(format!(
                        "Give `{}` to the nearest `{}`",
                        show(analysis, case.next),
                        show(analysis, first)
                    ));
                }
                continue;
            };
            let is_in_a_case = |&it: &Production| {
                let body = grammar.body(it);
                Shape::of(operand, body).is_some()
                    && own
                        .clone()
                        .any(|case| case.reduction == it || body[..2] == [operand.into(), case.next.into()])
            };
            let mut operators: Vec<_> =
                grammar.uses_of(operand).iter().copied().filter(is_in_a_case).collect();
            operators.dedup();
            let bodies: Vec<_> = operators.iter().map(|&it| grammar.body(it).to_vec()).collect();
            for ((&production, body), level) in
                operators.iter().zip(&bodies).zip(ranking.levels(operand, &bodies))
            {
                if own.clone().any(|case| case.reduction == production) {
                    wanted.productions.insert(production, level);
                }
                if let (true, Some(sign)) = (body[0] == operand.into(), body[1].terminal()) {
                    wanted.tokens.entry(sign).or_insert(level);
                }
            }
            titles.push(format!(
                "Choose trees by precedence, weakest first: `{}`",
                ranking.in_words(operand, &bodies)
            ));
            assumed.extend(ranking.assumption(operand, &bodies));
        }
        titles.dedup();
        wanted.tokens.retain(|&token, _| declared.level_of_token(token).is_none());
        wanted.productions.retain(|&production, _| declared.level_of(production).is_none());
        let title = (!titles.is_empty()).then(|| titles.join(". "));
        Self { title, assumed, edits: wanted.edits(analysis, ranking, &declared), cases: cases.len() }
    }

    pub(super) fn edits(&self, analysis: &Analysis, cancel: &Cancel) -> Result<Vec<Edit>, Refusal> {
        checked(analysis, self.edits.clone(), cancel, |old, new| {
            let refuse = |reason: &str| Err(Refusal::Impossible(reason.to_owned()));
            if old.table().conflicts().len()
                - new.table().conflicts().len().min(old.table().conflicts().len())
                > self.cases
            {
                return refuse("the new levels would also decide conflicts that they are not meant for");
            }
            if lost_to_precedence(new.table()).len() > lost_to_precedence(old.table()).len() {
                return refuse("the parser could then never reduce one of its alternatives");
            }
            Ok(())
        })
    }
}

impl Wanted {
    fn edits(&self, analysis: &Analysis, ranking: &Ranking, declared: &Declared) -> Vec<Edit> {
        let mut lines: BTreeMap<u32, (Level, Vec<String>)> = BTreeMap::new();
        for (&token, &level) in &self.tokens {
            lines
                .entry(level.rank)
                .or_insert((level, Vec::new()))
                .1
                .push(analysis.written(token).to_string());
        }
        let (mut edits, mut invented) = (Vec::new(), Vec::new());
        for (&production, &level) in &self.productions {
            let by_default = declared.deciding_token(production).and_then(|it| self.tokens.get(&it));
            let marks = marks_of(analysis, production);
            if by_default == Some(&level) || marks.iter().any(|mark| matches!(mark.kind, MarkKind::Prec(_))) {
                continue;
            }
            let (_, names) = lines.entry(level.rank).or_insert((level, Vec::new()));
            if names.is_empty() {
                invented.push(unused_name(analysis, production, level, &invented));
                names.extend(invented.last().cloned());
            }
            let action =
                marks.iter().find(|mark| matches!(mark.kind, MarkKind::Action { is_mid_rule: false, .. }));
            edits.push(match action {
                Some(action) => Edit::insert(action.span.start, format!("%prec {} ", names[0])),
                None => {
                    let alternative =
                        &analysis.tree().alternatives[analysis.sources.alternative_of(production)];
                    Edit::insert(alternative.end, format!(" %prec {}", names[0]))
                }
            });
        }
        edits.extend(
            lines.values().map(|(level, names)| declaration(analysis, ranking, *level, &names.join(" "))),
        );
        edits
    }
}

/// A token that only lends its level, called as Bison's manual calls it.
fn unused_name(analysis: &Analysis, production: Production, level: Level, invented: &[String]) -> String {
    let first = analysis.grammar.body(production)[0];
    let stem = match level.associativity {
        Associativity::Undeclared => "THEN",
        _ if analysis.name(first) == "-" => "UMINUS",
        _ => "PREFIX",
    };
    // The name becomes a constant of the program too.
    let text = String::from(analysis.document().text());
    let is_taken = |name: &String| {
        invented.contains(name)
            || analysis.document().names().find(name, Spelling::Bare).is_some()
            || text.split(|it: char| !it.is_alphanumeric() && it != '_').any(|word| word == name)
    };
    let mut names = std::iter::once(stem.to_owned()).chain((2..).map(|number| format!("{stem}_{number}")));
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

/// A new line among the file's levels, or more names on one of them.
fn declaration(analysis: &Analysis, ranking: &Ranking, level: Level, names: &str) -> Edit {
    let (marks, slot) = (&analysis.tree().marks, slot_of(level));
    let own_level = marks
        .iter()
        .enumerate()
        .filter(|(_, mark)| matches!(mark.kind, MarkKind::Level(_)))
        .nth((slot - 1) / 2);
    let own_level = own_level.filter(|_| ranking.is_the_parsers);
    if let Some((index, _)) = own_level.filter(|_| slot % 2 == 0)
        && let Some(first) = marks[index..].iter().find(|mark| matches!(mark.kind, MarkKind::Ranked(_)))
    {
        return Edit::insert(first.span.start, format!("{names} "));
    }
    let directive = match level.associativity {
        Associativity::Left => "%left",
        Associativity::Right => "%right",
        _ if has_mark(analysis, MarkKind::Empty) => "%precedence",
        // Only Bison knows `%precedence` and `%empty`. These levels never tie, so this does the same.
        _ => "%nonassoc",
    };
    let text = String::from(analysis.document().text());
    let (lines, line) = (analysis.document().lines(&text), format!("{directive} {names}"));
    match own_level {
        Some((_, next)) => Edit { span: Span::at(next.span.start), text: line + lines.newline },
        None => lines.declare(&line),
    }
}
