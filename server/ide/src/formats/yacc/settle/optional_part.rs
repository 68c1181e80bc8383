//! Inlining the empty alternative of a symbol, so that the parser need not decide early that it is absent.
//!
//! ```text
//! decl : mods type ID { f($1, $3); } ;       decl : mods type ID { f($1, $3); } | type ID { f(0, $2); } ;
//! mods : %empty { $$ = 0; } | STATIC ;       mods : STATIC ;
//! ```
//!
//! The other alternatives stay where they are, so their actions run when they did.

use grammar_syntax::{Edit, Mark, MarkKind, Span, apply};
use grammar_theory::{Cancel, Nonterminal, Production};

use super::checked;
use super::renumber::{constant_of, without_symbol};
use crate::declared::marks_of;
use crate::wording::phrases::{show, show_production};
use crate::{Analysis, Refusal};

pub(super) fn title(analysis: &Analysis, symbol: Nonterminal) -> String {
    format!(
        "Inline the empty alternative of `{}`, which leaves its node out of the trees",
        show(analysis, symbol)
    )
}

pub(super) fn write_out(
    analysis: &Analysis,
    symbol: Nonterminal,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let (grammar, name) = (&analysis.grammar, show(analysis, symbol));
    let refuse = |reason: String| Err(Refusal::Impossible(reason));
    let empty = grammar.productions_of(symbol).iter().find(|&&it| grammar.body(it).is_empty());
    let Some(&empty) = empty.filter(|_| grammar.productions_of(symbol).len() > 1 && !grammar.is_root(symbol))
    else {
        return refuse(format!("`{name}` is a start symbol, or has no other alternative"));
    };
    if analysis
        .tree()
        .marks
        .iter()
        .any(|mark| matches!(mark.kind, MarkKind::Action { reaches_outside: true, .. }))
    {
        return refuse("an action counts symbols outside its own rule".to_owned());
    }
    let value = match action_of(analysis, empty) {
        Some(action) => match constant_of(&analysis.document().slice(action.span)) {
            Some(constant) => Some(constant),
            None => {
                return refuse(format!("the action of the empty `{name}` does more than give a constant"));
            }
        },
        None => None,
    };
    let mut users = grammar.uses_of(symbol).to_vec();
    users.dedup();
    let (removal, mut comments) = removal(analysis, empty)?;
    let mut edits = vec![removal];
    for user in users {
        let copy = copy_without(
            analysis,
            user,
            symbol,
            std::mem::take(&mut comments),
            value.as_deref().filter(|it| !it.is_empty()),
        )
        .map_err(|reason| Refusal::Impossible(format!("`{}` {reason}", show_production(analysis, user))))?;
        edits.push(copy);
    }
    checked(analysis, edits, cancel, |_, _| Ok(()))
}

fn action_of(analysis: &Analysis, production: Production) -> Option<&Mark> {
    marks_of(analysis, production).iter().find(|mark| matches!(mark.kind, MarkKind::Action { .. }))
}

fn whole_span(analysis: &Analysis, production: Production) -> Span {
    analysis.tree().alternatives[analysis.sources.alternative_of(production)].span()
}

/// Takes the alternative out with one of its bars. Its comments, such as `/* none */`, are returned for the first copy.
fn removal(analysis: &Analysis, empty: Production) -> Result<(Edit, String), Refusal> {
    let (tree, index) = (analysis.tree(), analysis.sources.alternative_of(empty));
    let own = whole_span(analysis, empty);
    let rule =
        tree.rules.iter().find(|rule| rule.alternatives().contains(&index) && rule.alternatives().len() > 1);
    let span = match rule {
        Some(rule) if rule.alternatives().start == index => {
            Span { start: own.start, end: tree.alternatives[index + 1].body.start }
        }
        Some(_) => Span { start: tree.alternatives[index - 1].end, end: own.end },
        None => return Err(Refusal::Impossible("its empty alternative is a rule of its own".to_owned())),
    };
    let comments = tree.comments.iter().filter(|comment| span.covers(comment.span));
    let text = String::from(analysis.document().text());
    let mut kept = String::new();
    for comment in comments.map(|comment| comment.span.of(&text)) {
        let end = if comment.starts_with("//") { analysis.document().lines(&text).newline } else { " " };
        kept += &format!("{comment}{end}");
    }
    let gap = if text[..span.start as usize].ends_with(':') { " " } else { "" };
    Ok((Edit { span, text: gap.to_owned() }, kept))
}

/// The error completes a sentence about the production.
fn copy_without(
    analysis: &Analysis,
    user: Production,
    symbol: Nonterminal,
    comments: String,
    value: Option<&str>,
) -> Result<Edit, &'static str> {
    let places: Vec<_> =
        analysis.placed_symbols(user).enumerate().filter(|(_, (it, _))| *it == symbol.into()).collect();
    let [(position, (_, place))] = places[..] else { return Err("has it twice") };
    if analysis.grammar.body(user).len() == 1 {
        return Err("would become empty in its turn");
    }
    let (whole, marks) = (whole_span(analysis, user), marks_of(analysis, user));
    if marks.iter().any(|mark| matches!(mark.kind, MarkKind::Action { is_mid_rule: true, .. })) {
        return Err("has a mid-rule action, whose copy would be in conflict with it");
    }
    if marks.iter().any(|mark| matches!(mark.kind, MarkKind::Label(_) | MarkKind::Reference(_))) {
        return Err("refers to its symbols by name");
    }
    let text = String::from(analysis.document().text());
    let inside =
        |span: Span| Span { start: span.start - whole.start, end: span.end.min(whole.end) - whole.start };
    let after = &text[place.end as usize..];
    let spaces = (after.len() - after.trim_start_matches(' ').len()) as u32;
    let mut changes = vec![Edit { span: inside(Span { end: place.end + spaces, ..place }), text: comments }];
    match action_of(analysis, user) {
        Some(action) => changes.push(Edit {
            span: inside(action.span),
            text: without_symbol(action.span.of(&text), position + 1, value)?,
        }),
        None if position == 0 && value.is_some() => return Err("passes its value on without an action"),
        None => {}
    }
    let copy = apply(whole.of(&text), &changes);
    let line = text[..whole.start as usize].rsplit('\n').next().unwrap_or_default();
    let has_own_line =
        text[whole.end as usize..].trim_start_matches([' ', '\t', ';']).starts_with(['\r', '\n']);
    let gap = match line.rfind([':', '|']).filter(|_| has_own_line) {
        Some(column) => {
            let indentation: String =
                line[..column].chars().map(|it| if it == '\t' { it } else { ' ' }).collect();
            format!("{}{indentation}", analysis.document().lines(&text).newline)
        }
        None => " ".to_owned(),
    };
    Ok(Edit::insert(whole.end, format!("{gap}| {}", copy.trim_end())))
}
