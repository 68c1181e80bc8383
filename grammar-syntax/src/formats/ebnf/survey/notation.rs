//! What the rest of cfgls needs to know of a dialect, in order to write in it and about it.

use super::tally::Tally;
use crate::characters::ARROWS;
use crate::formats::ebnf::dialect::{Bracket, BracketUse, Dialect};
use crate::pin_values::Pins;
use crate::{Family, Notation, Operators};

pub(super) fn describe(dialect: &Dialect, tally: &Tally, pins: &Pins) -> Notation {
    Notation {
        kind: if dialect.is_gbnf { Family::Gbnf } else { Family::Ebnf },
        quoted: !dialect.is_bare,
        angled: dialect.is_angled,
        arrow: ARROWS.into_iter().find(|&arrow| arrow == dialect.arrow).unwrap_or("->"),
        terminator: dialect.terminator,
        empty: if dialect.is_gbnf {
            Some("\"\"".to_owned())
        } else {
            pins.value("empty").map(str::to_owned).or(tally.empty.clone())
        },
        empty_marks: pins.set("empty"),
        // In GBNF a name in capitals needs a rule like any other.
        all_caps_heads: dialect.is_gbnf,
        unruled_are_terminals: !dialect.is_gbnf && pins.value("unruled") != Some("undefined"),
        pinned_keys: pins.keys(),
        terminals: dialect.terminals.clone(),
        nonterminals: pins.set("nonterminals"),
        operators: Some(operators(dialect, tally)),
        dialect_pins: dialect_pins(dialect),
        ..Notation::default()
    }
}

/// How to write new options and repetitions. If the file has none to copy, ISO's and Wirth's notations get `[ ]` and
/// `{ }`, and the others `?` and `*`.
fn operators(dialect: &Dialect, tally: &Tally) -> Operators {
    let is_iso = tally.postfixes == 0
        && (dialect.has_commas || (dialect.arrow == "=" && dialect.terminator.is_some()));
    let is_operator =
        |bracket: Bracket| !dialect.is_gbnf && dialect.brackets[bracket as usize] == BracketUse::Operator;
    let [round, square, curly] = &tally.brackets;
    let (options, repetitions) =
        (square.around_symbols, curly.written - curly.with_postfix.min(curly.written));
    let prefers_brackets = is_iso || (tally.postfixes == 0 && options + repetitions > 0);
    let padded: usize = tally.brackets.iter().map(|kind| kind.padded).sum();
    Operators {
        brackets_options: is_operator(Bracket::Square)
            && !dialect.has_only_classes
            && (prefers_brackets || options > tally.question_marks),
        braces_repetitions: is_operator(Bracket::Curly)
            && !dialect.has_signs_after_braces
            && (prefers_brackets || repetitions > tally.stars),
        has_postfix: dialect.is_gbnf || !prefers_brackets,
        is_padded: padded * 2 >= round.written + square.written + curly.written,
        joint: if !dialect.has_commas {
            " "
        } else if tally.spaced_commas * 2 > tally.commas {
            " , "
        } else {
            ", "
        },
    }
}

/// The pins that would fix this dialect, one for each choice that can be pinned.
fn dialect_pins(dialect: &Dialect) -> Vec<String> {
    let mut pins = vec![
        format!("quotes={}", if dialect.is_bare { "no" } else { "yes" }),
        format!("terminator={}", dialect.terminator.map_or("none".to_owned(), String::from)),
        format!("lines={}", if dialect.lines_are_alternatives { "alternatives" } else { "continued" }),
    ];
    pins.push(format!("leading-bar={}", if dialect.leading_bar_decorates { "decoration" } else { "empty" }));
    pins.push(format!("letters={}", if dialect.has_only_classes { "class" } else { "option" }));
    let key = |is_operator: bool| if is_operator { "operators" } else { "terminals" };
    for bracket in Bracket::ALL {
        pins.push(format!(
            "{}={}",
            key(dialect.brackets[bracket as usize] == BracketUse::Operator),
            bracket.opener()
        ));
    }
    if dialect.has_commas {
        pins.push("operators=,".to_owned());
    }
    pins
}
