//! What can be written in a comment: pins and examples.

use grammar_syntax::{Span, pin_keys};

use super::item::{Completion, keyword};
use super::symbols::matching_symbols;
use super::typed::Typed;
use crate::transformations::Requirement;
use crate::transformations::book::BOOK_NAMES;
use crate::{Analysis, Code};

/// `text` is the comment so far, without its sign.
pub(super) fn complete_in_comment(analysis: &Analysis, text: &str) -> Vec<Completion> {
    let Some(pins) = text.strip_prefix("cfgls:") else {
        let openings = [
            ("cfgls:", "a pin"),
            ("accept:", "a sentence that the grammar must derive"),
            ("reject:", "a sentence that it must not"),
        ];
        return openings
            .into_iter()
            .filter(|(word, _)| word.starts_with(text))
            .map(|(word, detail)| keyword(word, detail))
            .collect();
    };
    let last = pins.rsplit(' ').next().unwrap_or_default();
    match last.split_once('=') {
        _ if pins.trim_start().starts_with("allow") && pins.trim_start().contains(' ') => {
            Code::ALL.iter().map(|code| keyword(code.name(), "diagnostic")).collect()
        }
        Some(("terminals" | "nonterminals", _)) => matching_symbols(
            analysis,
            &Typed { span: Span::default(), text: String::new(), opener: None },
            true,
        ),
        Some(("book", _)) => BOOK_NAMES.iter().map(|&name| keyword(name, "book")).collect(),
        Some(("form", _)) => Requirement::names().map(|name| keyword(name, "form")).collect(),
        Some((key, _)) => pin_keys()
            .into_iter()
            .filter(|(known, _)| *known == key)
            .flat_map(|(_, values)| values)
            .map(|value| keyword(value, key))
            .collect(),
        None => {
            let allows = [
                keyword("language", "what the grammar is meant to generate, as a set"),
                keyword("derive", "a derivation to check"),
                keyword("book=", "whose normal form is meant"),
                keyword("form=", "the form that it is meant to have"),
                keyword("allow", "silence a diagnostic for the rule below"),
                keyword("allow-file", "silence it everywhere"),
            ];
            pin_keys()
                .into_iter()
                .map(|(key, values)| keyword(format!("{key}="), &values.join(" | ")))
                .chain(allows)
                .collect()
        }
    }
}
