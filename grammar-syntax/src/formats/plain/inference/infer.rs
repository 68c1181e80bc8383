//! From evidence to notation. Every inference is made here.

use super::evidence::{Clue, Evidence, TextClue};
use crate::characters::is_compact_name;
use crate::choice::Choice;
use crate::empty::{COMPACT_MARKS, MARKS, is_empty_spelling};
use crate::formats::plain::lexer::{Hash, Kind, Lexing, Openings, TRAILING_COMMENT_SIGNS};
use crate::pin_values::Pins;
use crate::{Doubt, Notation};

impl Notation {
    pub(crate) fn infer(evidence: &Evidence, openings: &Openings, choices: &[Choice]) -> Self {
        let mut pins = Pins::default();
        for (key, value) in evidence.texts(TextClue::Pin).filter_map(|(pin, _)| pin.split_once('=')) {
            pins.add(key, value);
        }
        // The keys are taken before the judge's choices are added, since only the author's own pins settle a question.
        let pinned_keys = pins.keys();
        for (key, value) in choices.iter().flat_map(Choice::pins) {
            pins.add(key, &value);
        }
        let rules = evidence[Clue::Rule];
        let most = |clue: Clue| evidence[clue] * 2 > rules;
        let quoted = pins.is("quotes", "yes").unwrap_or(evidence[Clue::QuotedTerminal] > 0);
        let compact_heads = rules > 0 && evidence[Clue::CompactHead] == rules;
        let is_packed = evidence[Clue::PackedBody] >= evidence[Clue::SpacedBody];
        let compact = pins.is("symbols", "compact").unwrap_or(!quoted && compact_heads && is_packed);
        let heads = evidence.texts(TextClue::Head).map(|(head, _)| head);
        let mut notation = Notation {
            compact,
            quoted,
            angled: pins.is_on("brackets").unwrap_or(most(Clue::AngledHead)),
            arrow: evidence.arrows().rev().max_by_key(|&(_, count)| count).map_or("->", |(arrow, _)| arrow),
            terminator: terminator(evidence, &pins, quoted, openings),
            weighted: pins.is_on("weights").unwrap_or(evidence[Clue::DecimalWeight] > 0),
            commas_separate: pins.is("commas", "separators") == Some(true),
            compact_heads,
            capitalised_heads: most(Clue::CapitalisedHead),
            is_within_nltk: evidence[Clue::BeyondNltk] == 0,
            all_caps_heads: evidence[Clue::AllCapsHead] > 0,
            touching: pins.is("symbols", "touching") == Some(true),
            last_number_weighs: pins.is("weights", "last") == Some(true),
            pinned_keys,
            unruled_are_terminals: pins.is("unruled", "terminals") == Some(true),
            comment_signs: pins.set("comments"),
            openings: openings.clone(),
            terminals: pins.set("terminals"),
            nonterminals: pins.set("nonterminals"),
            empty_marks: pins.set("empty"),
            special_heads: heads
                .filter(|head| compact || is_empty_spelling(head) || !is_compact_name(head))
                .map(str::to_owned)
                .collect(),
            ..Notation::default()
        };
        notation.infer_empty(evidence);
        notation.infer_lexing(evidence, &pins);

        let spells_empty = notation.empty.as_ref().is_some_and(|empty| !empty.starts_with(['\'', '"']));
        let leading_bar = pins.is("leading-bar", "decoration");
        notation.leading_bar_decorates =
            leading_bar.unwrap_or(spells_empty && most(Clue::LeadingBar) && rules > 2);
        let has_commas = evidence[Clue::CommaBody] > 0 && evidence[Clue::CommalessBody] == 0;
        let ends_in_numbers = rules > 1 && most(Clue::EndsInNumber);
        let guesses_terminator = !quoted && !openings.is_braced && pins.is("terminator", "").is_none();
        let doubts = [
            (Doubt::LeadingBar, spells_empty && leading_bar.is_none()),
            (Doubt::Commas, !quoted && has_commas && pins.is("commas", "").is_none()),
            (Doubt::MissingTerminator, guesses_terminator),
            (Doubt::InnerTerminator, guesses_terminator),
            (
                Doubt::TrailingNumber,
                ends_in_numbers && !notation.weighted && pins.is("weights", "").is_none(),
            ),
            (Doubt::WordInCompact, !notation.is_pinned("symbols")),
            (Doubt::TouchingHash, !quoted && !notation.comment_signs.contains("#")),
            (Doubt::DoubleBar, !quoted && !notation.empty_marks.contains("||")),
        ];
        notation.doubts =
            doubts.into_iter().filter_map(|(doubt, applies)| applies.then_some(doubt)).collect();
        notation
    }

    /// Whether blocks that gave `evidence` parse the same in both notations.
    pub(crate) fn parses_like(&self, other: &Notation, evidence: &Evidence) -> bool {
        let essence = |notation: &Notation| {
            let mut lexing = notation.lexing;
            lexing.touching_quotes &= evidence[Clue::PrimeInBody] > 0;
            lexing.escapes &= evidence[Clue::QuotedBackslash] > 0;
            Notation {
                lexing,
                arrow: "",
                empty: None,
                compact_heads: false,
                capitalised_heads: false,
                all_caps_heads: false,
                is_within_nltk: false,
                ..notation.clone()
            }
        };
        self == other || essence(self) == essence(other)
    }

    fn infer_empty(&mut self, evidence: &Evidence) {
        let spellings = evidence.texts(TextClue::EmptySpelling).filter(|(word, _)| self.reads_as_empty(word));
        let spelling = spellings.max_by_key(|&(_, count)| count).map(|(word, _)| word.to_owned());
        self.empty = self.empty_marks.iter().find(|&mark| mark != "||").cloned().or(spelling);
        if self.quoted {
            return;
        }
        for (mark, _) in evidence.texts(TextClue::MarkAlone) {
            let is_settled = self.terminals.contains(mark) || self.empty_marks.contains(mark);
            let is_always_alone = evidence.texts(TextClue::MarkAmongOthers).all(|(other, _)| other != mark);
            let may_be_empty = is_always_alone && self.empty.is_none();
            let is_likely = MARKS.contains(&mark);
            // A lone `#` that is not the empty body could still be a comment.
            let is_doubtful =
                may_be_empty && (is_likely || (self.compact && COMPACT_MARKS.contains(&mark))) || mark == "#";
            if is_settled || !is_doubtful {
                continue;
            }
            self.doubtful_marks.insert(mark.to_owned());
            if may_be_empty && is_likely {
                self.empty_marks.insert(mark.to_owned());
                self.empty = Some(mark.to_owned());
            }
        }
    }

    /// Chooses how to lex. It keeps the default where the choice makes no difference, since any other needs a second
    /// pass.
    fn infer_lexing(&mut self, evidence: &Evidence, pins: &Pins) {
        let has = |clue: Clue| evidence[clue] > 0;
        let has_lone_hash = evidence.texts(TextClue::MarkAlone).any(|(mark, _)| mark == "#");
        self.lexing = Lexing {
            touching_quotes: pins
                .is("primes", "no")
                .unwrap_or(self.quoted && has(Clue::PrimeInBody) && !has(Clue::PrimedHead)),
            escapes: has(Clue::QuotedBackslash) && pins.is("escapes", "yes").unwrap_or(has(Clue::BeyondNltk)),
            touching_angles: self.angled || has(Clue::AngledHead),
            padded_angles: pins.is("brackets", "padded") == Some(true),
            bar_is_symbol: pins.is("bars", "terminals") == Some(true),
            slash_is_bar: pins.is("bars", "slashes") == Some(true),
            slashes_are_symbol: self.terminals.contains("//"),
            single_quote_is_symbol: !self.quoted && self.terminals.contains("'"),
            double_quote_is_symbol: !self.quoted && self.terminals.contains("\""),
            indented_link: pins
                .is("lines", "continued")
                .map(|goes_on| if goes_on { Kind::Wrap } else { Kind::Bar }),
            trailing_comment_sign: TRAILING_COMMENT_SIGNS
                .into_iter()
                .find(|&sign| self.comment_signs.contains(sign)),
            hash: if self.terminals.contains("#") {
                Hash::Everywhere
            } else if self.quoted && has_lone_hash && !self.empty_marks.contains("#") {
                Hash::Nowhere
            } else {
                Hash::Alone
            },
        };
    }
}

/// The sign that ends the rules: the pinned one, or else one that nearly every rule ends in.
fn terminator(evidence: &Evidence, pins: &Pins, quoted: bool, openings: &Openings) -> Option<char> {
    if let Some(pinned) = pins.value("terminator") {
        return if pinned == "none" { None } else { pinned.chars().next() };
    }
    let rules = evidence[Clue::Rule];
    // One rule in five may lack it, so that a rule that is being typed changes nothing.
    let nearly_all =
        |count: i32| count > 0 && (count == rules || (count >= 2 && rules - count <= 1.max(rules / 5)));
    let (commas, stops) = (evidence[Clue::EndsInComma], evidence[Clue::EndsInStop]);
    let semicolons = evidence[Clue::EndsInSemicolon];
    let parts_a_set = openings.is_braced && semicolons > 0 && semicolons + 1 == rules;
    if nearly_all(semicolons) || (quoted && semicolons > 0 && semicolons * 2 >= rules) || parts_a_set {
        Some(';')
    } else if commas > 0
        && stops <= 1
        && (openings.is_braced || nearly_all(commas + stops) || (commas >= 2 && nearly_all(commas + 1)))
    {
        Some(',')
    } else {
        nearly_all(stops).then_some('.')
    }
}
