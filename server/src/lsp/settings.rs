//! The `cfgls` section of the editor's settings.

use grammar_ide::internal::{Book, book_called};
use grammar_ide::{Code, Severities};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(super) severities: Severities,
    pub(super) nullable_hints: bool,
    /// `codeActions` is `fitting`, and not `all`.
    pub(super) has_a_short_menu: bool,
    pub(super) book: Book,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            severities: Severities::default(),
            nullable_hints: true,
            has_a_short_menu: false,
            book: Book::default(),
        }
    }
}

impl Settings {
    /// Takes the section, or an object that holds it. What is missing or wrong stays as it is here.
    pub(super) fn overlaid(&self, value: &Value) -> Self {
        let section = value.get("cfgls").unwrap_or(value);
        let mut settings = self.clone();
        for &code in Code::ALL {
            match section["diagnostics"][code.name()].as_str().map(|level| (level, level.parse())) {
                Some(("off", _)) => settings.severities.set(code, None),
                Some((_, Ok(severity))) => settings.severities.set(code, Some(severity)),
                _ => {}
            }
        }
        settings.nullable_hints = section["inlayHints"]["nullable"].as_bool().unwrap_or(self.nullable_hints);
        settings.book = section["book"].as_str().and_then(book_called).unwrap_or(self.book);
        match section["codeActions"].as_str() {
            Some("fitting") => settings.has_a_short_menu = true,
            Some("all") => settings.has_a_short_menu = false,
            _ => {}
        }
        settings
    }
}
