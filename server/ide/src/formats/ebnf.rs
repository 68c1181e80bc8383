//! EBNF, in any dialect. Its operators are lowered in `symbols/` and written back in `edit/raising/`, as GBNF's are.

use grammar_syntax::internal::Choice;
use grammar_syntax::{Family, Pattern};
use grammar_theory::Terminal;

use super::FileFormat;
use super::file_format::reason_outside_the_rules;
use crate::Analysis;
use crate::symbols::characters::{Grain, class_spelling};

pub(super) struct Ebnf;

impl FileFormat for Ebnf {
    fn is_for_real_languages(&self) -> bool {
        true
    }

    fn why_read_so(&self, analysis: &Analysis) -> Option<&'static str> {
        reason_outside_the_rules(analysis).or(Some("it has operators, so a name without a rule is a token"))
    }

    fn other_readings(&self, analysis: &Analysis) -> Vec<(&'static str, Choice)> {
        if analysis.document().claim().is_some() {
            return Vec::new();
        }
        vec![("Read brackets and signs as terminals", Choice::Format(Family::Plain))]
    }

    fn has_words_for_nothing(&self) -> bool {
        true
    }

    fn grain(&self) -> Option<Grain> {
        Some(Grain::Words)
    }

    /// `"a" | … | "z"`, a description in words and a bare `+` read as meant only where they stand.
    fn movable_spelling(&self, analysis: &Analysis, terminal: Terminal, written: String) -> String {
        let (notation, name) = (analysis.notation(), analysis.name(terminal));
        match analysis.pattern(terminal) {
            Some(Pattern::Class)
                if !written.starts_with('[') && (written.contains(['|', ',', '\n']) || written == ".") =>
            {
                analysis.class(terminal).map_or(written, |set| class_spelling(&set, self.class_syntax()))
            }
            Some(Pattern::Opaque) => name.to_owned(),
            None if notation.quoted && written == name && !name.contains(char::is_alphanumeric) => {
                notation.quote(name, '"')
            }
            _ => written,
        }
    }

    fn has_pins_in_block_comments(&self) -> bool {
        true
    }
}
