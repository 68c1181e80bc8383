//! Chooses the dialect from the counts and the pins. The choices about brackets are in `brackets.rs`.

use super::decision::Decision;
use super::tally::{BracketTally, Tally};
use crate::formats::ebnf::dialect::{Bracket, BracketUse, Dialect};
use crate::pin_values::Pins;

/// How many hints it takes to be sure. Among bare terminals one `name*` or `( a | b )` may be an accident, but one
/// `( … )*` counts as two hints.
const LEAST_EVIDENCE: usize = 2;

fn is_bare(tally: &Tally, pins: &Pins) -> bool {
    // If heads are angled or capitalised, a word in small letters is most likely a keyword without quotes.
    let keywords = if tally.angled_heads * 2 > tally.rules {
        tally.bare_words
    } else if tally.capitalised_heads * 2 > tally.rules {
        tally.bare_words / 2
    } else {
        0
    };
    let brackets: usize =
        tally.brackets.iter().filter(|kind| !kind.is_spelt_otherwise).map(|kind| kind.like_terminals).sum();
    match pins.value("quotes") {
        Some(value) => value == "no",
        None => tally.literals == 0 || tally.literals < tally.bare_signs + keywords + brackets,
    }
}

fn has_commas(tally: &Tally, is_bare: bool) -> bool {
    // A few commas may be forgotten. Where terminals are bare a comma is more likely one of them, so it takes more.
    if is_bare {
        tally.commas > 2 * tally.neighbours.max(1)
    } else {
        tally.commas > 0 && (tally.has_quoted_comma || tally.commas * 2 >= tally.neighbours)
    }
}

/// Whether the rules use operators of EBNF. This decides the format when no pin or file name does.
pub(super) fn shows_operators(tally: &Tally, pins: &Pins) -> bool {
    if tally.rules == 0 || tally.is_other_format {
        return false;
    }
    let sum = |count: fn(&BracketTally) -> usize| tally.brackets.iter().map(count).sum::<usize>();
    if !is_bare(tally, pins) {
        return sum(|kind| kind.written) + tally.postfixes + tally.classes + tally.patterns > 0
            || has_commas(tally, false);
    }
    let extending_previous = sum(|kind| kind.extending_previous);
    if tally.short_heads == tally.rules {
        // Textbooks have plain grammars of brackets and of regular expressions, so short heads need more evidence.
        return extending_previous > 0
            || (sum(|kind| kind.with_bar) > 0 && sum(|kind| kind.with_postfix) > 0 && tally.neighbours > 0);
    }
    let sure = sum(|kind| kind.with_postfix) + extending_previous + tally.patterns;
    sure * LEAST_EVIDENCE + sum(|kind| kind.with_bar) + tally.postfixed_heads >= LEAST_EVIDENCE
}

/// Completes `first_look`, which has the arrow and the pinned signs already.
pub(super) fn dialect(first_look: Dialect, tally: &Tally, pins: &Pins) -> Dialect {
    if first_look.is_gbnf {
        return first_look;
    }
    let has_terminals = tally.literals + tally.bare_signs + tally.neighbours > 0;
    let is_bare = is_bare(tally, pins) && (has_terminals || pins.value("quotes").is_some());
    let terminator = terminator(tally, pins, is_bare);
    let has_commas = has_commas(tally, is_bare);
    let lines = lines_are_alternatives(tally, pins, terminator.is_some() || has_commas);
    let leading_bar = leading_bar_decorates(tally, pins);
    let brackets = Bracket::ALL.map(|bracket| bracket_use(bracket, &first_look, tally, is_bare));
    let [_, square, curly] = &tally.brackets;
    let has_sure_options = square.around_symbols > square.like_classes;
    // The words of a name such as `long vowel` count as neighbours too, so a few neighbours are allowed.
    let has_few_neighbours = tally.neighbours <= tally.commas + tally.rules / 2;
    let has_spaced_names =
        first_look.has_spaced_heads && (has_commas || (has_few_neighbours && terminator.is_some()));
    Dialect {
        is_bare,
        is_angled: tally.angled_heads * 2 > tally.rules,
        terminator,
        has_commas,
        has_spaced_heads: has_spaced_names || tally.has_spaced_head_in_angles,
        has_spaced_names,
        has_only_classes: pins
            .value("letters")
            .map_or(tally.classes > 0 && square.around_symbols == 0, |pinned| pinned == "class"),
        letters_are_in_doubt: pins.value("letters").is_none() && !has_sure_options && !is_bare,
        has_sure_options,
        has_raw_backslash: tally.has_raw_backslash,
        heads_like_ranges: tally.heads_like_ranges.iter().cloned().chain(pins.set("nonterminals")).collect(),
        has_spaced_postfix: tally.spaced_postfixes > 0,
        has_touching_postfix: !is_bare && tally.postfixes > 2 * tally.spaced_postfixes,
        has_bare_signs: tally.bare_signs >= LEAST_EVIDENCE,
        has_semicolon_comments: !is_bare && terminator.is_none() && tally.semicolon_comments > 0,
        has_signs_after_braces: curly.with_postfix > 0,
        lines_are_alternatives: lines.value,
        lines_are_in_doubt: lines.is_in_doubt,
        may_lack_bars: pins.value("lines").is_none() && terminator.is_none() && !lines.value,
        leading_bar_decorates: leading_bar.value,
        leading_bar_is_in_doubt: leading_bar.is_in_doubt,
        brackets: brackets.each_ref().map(|choice| choice.value),
        brackets_in_doubt: brackets.each_ref().map(|choice| choice.is_in_doubt),
        ..first_look
    }
}

fn bracket_use(bracket: Bracket, pinned: &Dialect, tally: &Tally, is_bare: bool) -> Decision<BracketUse> {
    if pinned.operators.contains(bracket.opener()) {
        Decision::sure(BracketUse::Operator)
    } else if !pinned.terminals.contains(bracket.opener()) {
        tally.bracket_use(bracket, is_bare)
    } else if bracket == Bracket::Round {
        Decision::sure(BracketUse::WhereNeeded)
    } else {
        Decision::sure(BracketUse::Terminal)
    }
}

fn terminator(tally: &Tally, pins: &Pins, is_bare: bool) -> Option<char> {
    if let Some(pinned) = pins.value("terminator") {
        return pinned.parse().ok();
    }
    // Where terminals are bare the sign may be one of them, so four rules in five must end in it.
    let is_usual = |count: usize| {
        count > 0 && if is_bare { count * 5 >= tally.rules * 4 } else { count * 2 >= tally.rules }
    };
    if is_usual(tally.ending_in_semicolon) {
        Some(';')
    } else {
        is_usual(tally.ending_in_stop).then_some('.')
    }
}

fn leading_bar_decorates(tally: &Tally, pins: &Pins) -> Decision<bool> {
    const FEWEST_BARS_OF_A_LAYOUT: usize = 6;
    if let Some(pinned) = pins.value("leading-bar") {
        return Decision::sure(pinned == "decoration");
    }
    let is_in_most_rules = (tally.decorative_bars + tally.bars_after_nothing) * 2 > tally.rules;
    let decorates = tally.decorative_bars > tally.bars_after_nothing
        || (tally.decorative_bars > 0 && is_in_most_rules)
        || (tally.decorative_bars > 0 && tally.empty.is_some());
    // A grammar with operators has other ways to say that something may be left out.
    let is_sure = if decorates {
        // A bar that leads most rules of a long grammar is layout, since nobody makes most symbols optional.
        let is_the_layout = is_in_most_rules && tally.decorative_bars >= FEWEST_BARS_OF_A_LAYOUT;
        tally.bars_after_nothing == 0 || tally.empty.is_some() || is_the_layout
    } else {
        tally.decorative_bars == 0
    };
    Decision {
        value: decorates,
        is_in_doubt: !is_sure || tally.has_doubled_bar || tally.has_bar_after_comment,
    }
}

/// Whether a line without a bar is another alternative. `is_punctuated` says that the file has terminators or commas.
fn lines_are_alternatives(tally: &Tally, pins: &Pins, is_punctuated: bool) -> Decision<bool> {
    if let Some(pinned) = pins.value("lines") {
        return Decision::sure(pinned == "alternatives");
    }
    // An author who starts or ends lines with bars would have written one.
    if tally.line_bars > 0 || is_punctuated {
        return Decision::sure(false);
    }
    let most_bodies_are_below = tally.rules_with_body_below * 2 > tally.rules;
    if most_bodies_are_below && tally.rules_with_a_choice == 0 {
        Decision::sure(true)
    } else {
        Decision { value: most_bodies_are_below || tally.wraps_after_a_choice > 0, is_in_doubt: true }
    }
}
