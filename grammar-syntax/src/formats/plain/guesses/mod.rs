//! Letting the result choose the reading.
//!
//! The signs give a first reading. Each kind of evidence then looks at the parse and may propose pins. The
//! file is read again with them, and the new reading stands if it has fewer [faults](faults): undefined
//! names, unreachable heads, and heads hidden inside terminals. On a tie the first reading stands.
//!
//! To read one more odd kind of file, write one more function and add it to [`EVIDENCE`].

mod angles;
mod bars;
mod comments;
mod empty_word;
mod faults;
mod labels;
mod lines;
mod punctuation;
mod quotes;
mod reading;
mod remarks;
mod spacing;
mod trial;
mod weights;

use self::reading::Reading;
pub use self::trial::{Choice, Guess};
use self::trial::{Condition, Trial};
use super::reader;
use crate::parsed::Parsed;

/// A longer file keeps its first reading, since a guess would cost each keystroke several parses.
const MOST_BYTES_RECONSIDERED: usize = 128 << 10;

/// Each sees the reading that those before it have left, so what moves the most text comes first.
const EVIDENCE: [fn(&Reading) -> Option<Trial>; 26] = [
    comments::every_rule_behind_a_hash,
    lines::indented_without_a_bar,
    quotes::quotes_around_heads,
    quotes::few_among_bare_terminals,
    remarks::prose_at_the_end_of_rules,
    comments::symbols_behind_a_hash,
    comments::symbols_behind_slashes,
    bars::slashes_between_alternatives,
    bars::spaces_between_alternatives,
    bars::in_one_production_a_line,
    bars::double_bar_as_operator,
    bars::before_every_alternative,
    bars::between_a_head_and_its_operand,
    weights::numbers_that_end_every_body,
    punctuation::sign_between_rules,
    punctuation::commas_in_every_body,
    angles::padded_heads,
    angles::signs_as_a_name,
    spacing::packed_bodies,
    spacing::touching_symbols,
    empty_word::mark_with_a_head_of_its_own,
    empty_word::only_ever_alone,
    spacing::words_in_a_compact_file,
    remarks::run_of_strange_words,
    remarks::column_of_remarks,
    labels::rule_that_looks_like_a_list,
];

/// Replaces `parsed` by the best reading of its text.
pub(crate) fn reconsider(parsed: &mut Parsed) -> Vec<Guess> {
    if parsed.text.len_bytes() > MOST_BYTES_RECONSIDERED || parsed.tree.rules.is_empty() {
        return Vec::new();
    }
    let text = String::from(&parsed.text);
    let (mut guesses, mut pins) = (Vec::new(), Vec::new());
    let mut evidence = EVIDENCE.iter();
    loop {
        let reading = Reading::new(&text, parsed);
        let better = loop {
            let Some(propose) = evidence.next() else { return guesses };
            let Some(Trial { guess, condition }) = propose(&reading) else { continue };
            if condition == Condition::Never {
                guesses.push(guess);
                continue;
            }
            let with_it = [pins.as_slice(), &guess.proposed.pins].concat();
            let other = reader::read_with_pins(&text, parsed.text.clone(), &with_it);
            if condition == Condition::Always
                || faults::count(&Reading::new(&text, &other)) < faults::count(&reading)
            {
                guesses.push(Guess { is_taken: true, ..guess });
                pins = with_it;
                break other;
            }
            if condition == Condition::IfFewerFaultsOrElseAsk {
                guesses.push(guess);
            }
        };
        *parsed = Parsed { claim: parsed.claim, ..better };
    }
}

#[cfg(test)]
mod testing {
    /// The pins that are proposed for `text`: with `?` if doubtful, and in brackets if not taken.
    pub(super) fn guessed(text: &str) -> String {
        let describe = |guess: &crate::Guess| match (guess.proposed.pins.join(" "), guess.is_taken) {
            (pins, false) => format!("({pins})"),
            (pins, true) => pins + if guess.is_doubtful { "?" } else { "" },
        };
        crate::Document::new(text).guesses().iter().map(describe).collect::<Vec<_>>().join(", ")
    }
}
