//! Quotes in a file whose terminals are bare.

use super::{Cost, Flaw, Weight};
use crate::characters::is_bracket;
use crate::reading::view::View;
use crate::{ProblemKind, Span, Spelling, Word};

/// A file with so many signs outside quotes does not quote its terminals.
const FEWEST_BARE_SIGNS: usize = 3;

fn is_sign(name: &str) -> bool {
    !name.contains(char::is_alphanumeric) && name != "_"
}

/// Finds quotation marks that are probably terminals: those of `text -> " letters "`, or a lone `"`.
pub(super) fn marks_that_stand_apart(view: &View) -> Option<Cost> {
    let holds_symbols = |word: &Word| {
        let name = view.name(*word);
        let is_padded = name.starts_with(' ') && name.ends_with(' ') && !name.trim().is_empty();
        is_padded || view.holds_angled_head(name)
    };
    let (apart, literals): (Vec<Word>, Vec<Word>) = view.unruled(Spelling::Quoted).partition(holds_symbols);
    let places: Vec<Span> = apart.iter().map(|word| word.span).chain(lone_marks(view)).collect();
    let opens = |span: Span, mark: char| span.of(view.text).starts_with(mark);
    let marks: Vec<char> =
        ['"', '\''].into_iter().filter(|&mark| places.iter().any(|&span| opens(span, mark))).collect();
    let still_quote = literals.iter().any(|literal| marks.iter().any(|&mark| opens(literal.span, mark)));
    let is_mostly_quoted = literals.len() + apart.len() > 2 * places.len();
    if marks.is_empty() || still_quote || is_mostly_quoted || view.unruled(Spelling::Bare).next().is_none() {
        return None;
    }
    let first = places.iter().min()?.start;
    Some(Flaw::MarksStandApart(marks).at(Span { start: first, end: first + 1 }, Weight::Sure))
}

/// The quotes without a partner. One may just be half typed, so they count only in a file that has several bare signs.
fn lone_marks(view: &View) -> Vec<Span> {
    if view.unruled(Spelling::Bare).filter(|&word| is_sign(view.name(word))).count() < FEWEST_BARE_SIGNS {
        return Vec::new();
    }
    let is_lone = |span: &Span| {
        let written = span.of(view.text);
        written.is_ascii() && matches!(written.as_bytes().get(1), None | Some(b' '))
    };
    let unclosed = view.tree.problems.iter().filter(|problem| problem.kind == ProblemKind::UnclosedQuote);
    let in_rules =
        unclosed.map(|problem| problem.span).filter(|span| !view.parsed.frame.passes_over(span.start));
    in_rules.filter(is_lone).collect()
}

/// Finds a file that quotes only a few of its terminals, such as the bars of `E -> E + T | '|' E '|'`.
pub(super) fn few_among_bare_terminals(view: &View) -> Option<Cost> {
    let first = view.unruled(Spelling::Bare).next().filter(|_| view.notation.quoted)?;
    let names = |spelling| view.unruled(spelling).map(|word| view.name(word));
    // If a sign occurs both quoted and bare, the bare one is an operator of EBNF.
    if names(Spelling::Quoted).any(|name| is_sign(name) && view.has(name)) {
        return None;
    }
    let is_operator = |name: &str| name.contains(|c| is_bracket(c) || "*+?,".contains(c));
    let is_syntax =
        |name: &str| is_sign(name) && name.contains(['|', '#', '\'', '"', '>', '→', ' ']) && name != ">";
    let has_plain_signs = names(Spelling::Bare)
        .any(|name| is_sign(name) && !is_operator(name) && !name.contains(['.', '…', '-', '$']));
    let bare_for_each_quoted = if names(Spelling::Quoted).all(is_syntax) {
        1
    } else if !has_plain_signs {
        return None;
    } else if names(Spelling::Bare).any(is_operator) {
        // The bare signs may be operators of EBNF, so it takes more of them to show that terminals are bare.
        3
    } else {
        2
    };
    let is_bare = names(Spelling::Bare).count() >= bare_for_each_quoted * names(Spelling::Quoted).count();
    is_bare.then(|| Flaw::FewQuotes.at(first.span, Weight::Sure))
}
