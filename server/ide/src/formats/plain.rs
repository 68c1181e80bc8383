//! Plain rules, whose notation is inferred from the text.

use grammar_syntax::internal::{Choice, Spacing, Weights, decisions};
use grammar_syntax::{Document, Family, Notation};

use super::FileFormat;
use super::file_format::RULE_FOR_EXAMPLE;
use crate::Analysis;

pub(super) struct Plain;

impl FileFormat for Plain {
    fn why_read_so(&self, analysis: &Analysis) -> Option<&'static str> {
        let notation = analysis.notation();
        let decides_spacing = |choice: &Choice| {
            matches!(choice, Choice::Symbols(_) | Choice::Quotes(_) | Choice::MarksAsTerminals(_))
        };
        let reason = if decisions(analysis.document()).any(|decision| decides_spacing(&decision.taken)) {
            return None;
        } else if notation.is_pinned("symbols") || notation.is_pinned("quotes") {
            "a pin says how symbols are written"
        } else if notation.compact {
            "every head is one capital, and most bodies have no spaces"
        } else if notation.quoted {
            "some terminals are in quotes, so a bare name is a nonterminal"
        } else if notation.angled {
            "most heads are in angle brackets, so a bare word is a terminal"
        } else if notation.compact_heads {
            "most bodies have spaces between their symbols"
        } else {
            "some heads are longer than one capital, so spaces part the symbols"
        };
        Some(reason)
    }

    fn other_readings(&self, analysis: &Analysis) -> Vec<(&'static str, Choice)> {
        let notation = analysis.notation();
        let mut readings = Vec::new();
        if notation.compact {
            readings.push(("Read symbols as words between spaces", Choice::Symbols(Spacing::Spaced)));
        } else if notation.compact_heads {
            readings.push(("Read each character as a symbol", Choice::Symbols(Spacing::Compact(Vec::new()))));
        }
        if notation.quoted {
            readings.push(("Read bare names without a rule as terminals", Choice::Quotes(false)));
        } else if !notation.compact {
            readings.push(("Read only quoted symbols as terminals", Choice::Quotes(true)));
        }
        if notation.terminator.is_some() {
            readings.push(("Read the sign that ends each rule as a terminal", Choice::Terminator(None)));
        }
        if notation.weighted {
            readings.push(("Read numbers in brackets as terminals", Choice::Weights(Weights::No)));
        }
        if !notation.compact && analysis.document().claim().is_none() {
            readings.push(("Read brackets and signs as the operators of EBNF", Choice::Format(Family::Ebnf)));
        }
        readings
    }

    fn pin_that_insists(&self, notation: &Notation) -> String {
        format!("symbols={}", if notation.compact { "compact" } else { "spaced" })
    }

    fn advice_without_rules(&self, document: &Document) -> &'static str {
        let has_arrow = |text: &str| ["->", "→", "::="].iter().any(|arrow| text.contains(arrow));
        if document.tree().comments.iter().any(|comment| has_arrow(&document.slice(comment.span))) {
            "the lines with arrows are comments: remove the signs before them"
        } else {
            RULE_FOR_EXAMPLE
        }
    }

    fn judges_names_by_shape(&self) -> bool {
        true
    }

    fn has_directives_among_rules(&self) -> bool {
        true
    }
}
