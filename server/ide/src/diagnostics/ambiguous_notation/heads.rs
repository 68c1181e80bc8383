//! Heads that may not be meant as they are read, and names that hide heads.

use grammar_syntax::{Spelling, is_compact_name};
use grammar_theory::Nonterminal;

use crate::Analysis;
use crate::near_names::MOST_SUGGESTIONS;
use crate::question::Question;

/// The heads of a context-sensitive exercise are short. A longer head is a name.
const MOST_SYMBOLS_IN_A_HEAD: usize = 4;
/// Each place in a name costs two lookups.
const LONGEST_JOINED_NAME: usize = 100;

/// `aB → ab`: a head that is made of other symbols.
pub(super) fn of_several_symbols(analysis: &Analysis) -> Option<Question> {
    let (notation, names) = (analysis.notation(), analysis.document().names());
    if !notation.compact || notation.is_pinned("nonterminals") {
        return None;
    }
    let is_symbol =
        |text: &str| names.find(text, Spelling::Bare).is_some_and(|name| analysis.symbols.of(name).is_some());
    let is_string = |name: &str| {
        let mut letters = name.char_indices().map(|(at, c)| &name[at..at + c.len_utf8()]);
        (2..=MOST_SYMBOLS_IN_A_HEAD).contains(&name.len())
            && !is_compact_name(name)
            && name.contains(char::is_uppercase)
            && letters.all(is_symbol)
    };
    let mut heads = analysis.grammar.nonterminals().take(analysis.symbols.heads);
    let head = heads.find(|&head| is_string(analysis.name(head)))?;
    let reading = ("one name".to_owned(), format!("nonterminals={}", analysis.name(head)));
    let other = "several symbols, which no context-free rule has on its left";
    let question =
        Question::misspelt(analysis.span_of(head), &format!("`{}`", analysis.show(head)), reading, other);
    Some(question.disputing(vec![head]))
}

/// `a → aA` among heads that are capitals. The terminal `a` is then a nonterminal in every body.
pub(super) fn small_letter_among_capitals(analysis: &Analysis) -> Option<Question> {
    const FEWEST_HEADS: usize = 3;
    let heads = analysis.named().take(analysis.symbols.heads);
    let mut others = heads.filter(|&head| !is_compact_name(analysis.name(head)));
    let (Some(head), None) = (others.next(), others.next()) else { return None };
    let name = analysis.name(head);
    let is_small_letter = matches!(name.as_bytes(), [b'a'..=b'z']);
    if !is_small_letter
        || analysis.symbols.heads < FEWEST_HEADS
        || is_pinned_by_the_author(analysis, name)
        || analysis.usefulness_as_read().is_generating(head)
    {
        return None;
    }
    let capital = name.to_uppercase();
    analysis.head_with_name(&capital)?;
    let spacing = if analysis.notation().compact { "compact" } else { "spaced" };
    let pins = format!("symbols={spacing} nonterminals={name}");
    let reading = ("a nonterminal".to_owned(), pins);
    let other = format!("`{capital}`, like the other heads");
    Some(
        Question::misspelt(analysis.span_of(head), &format!("`{name}`"), reading, &other)
            .disputing(vec![head]),
    )
}

/// A guess that a file is compact lists the heads that are no capitals by itself.
fn is_pinned_by_the_author(analysis: &Analysis, head: &str) -> bool {
    let pin = format!("nonterminals={head}");
    let is_guessed = analysis.document().guesses().iter().any(|guess| guess.proposed.pins.contains(&pin));
    analysis.notation().is_listed(head) && !is_guessed
}

/// `LoopRest` has no rule, `Loop` and `Rest` have, and no rule uses one of them.
pub(super) fn two_written_as_one(analysis: &Analysis) -> Option<Question> {
    let grammar = &analysis.grammar;
    let is_unused = |head: Nonterminal| grammar.uses_of(head).is_empty() && !grammar.is_root(head);
    for symbol in analysis.without_rule().take(MOST_SUGGESTIONS) {
        let name = analysis.name(symbol);
        if analysis.is_angled(symbol)
            || analysis.notation().is_listed(name)
            || name.len() > LONGEST_JOINED_NAME
        {
            continue;
        }
        for (cut, _) in name.match_indices(char::is_uppercase) {
            let (front, back) = name.split_at(cut);
            if front.ends_with(char::is_lowercase)
                && let Some(first) = analysis.head_with_name(front)
                && let Some(second) = analysis.head_with_name(back)
                && (is_unused(first) || is_unused(second))
            {
                let reading = ("one symbol".to_owned(), format!("nonterminals={name}"));
                let other = format!("`{front} {back}`, with a space");
                let question =
                    Question::misspelt(analysis.span_of(symbol), &format!("`{name}`"), reading, &other);
                return Some(question.disputing(vec![symbol, first, second]));
            }
        }
    }
    None
}

/// `[S] → a [Rest]`: the head has square brackets as others have angle ones, but a body's are terminals.
pub(super) fn in_square_brackets(analysis: &Analysis) -> Option<Question> {
    let is_bracketed =
        |&head: &Nonterminal| analysis.name(head).starts_with('[') && analysis.name(head).ends_with(']');
    let head = analysis.named().take(analysis.symbols.heads).find(is_bracketed)?;
    let bracket = analysis.symbols.of(analysis.document().names().find("[", Spelling::Bare)?)?;
    if analysis.notation().is_listed("[") {
        return None;
    }
    let reading = ("a terminal".to_owned(), "terminals=[".to_owned());
    let other = format!("the mark of a nonterminal, as in `{}`, which is written `< >`", analysis.show(head));
    Some(Question::misspelt(analysis.span_of(bracket), "`[`", reading, &other))
}
