//! JFLAP's `.jff` files of the type `grammar`: XML with a `<left>` and a `<right>` for each production.
//!
//! Each character is a symbol, and the capitals are the nonterminals. XML is parsed whole at each edit.

mod reader;

use super::format::Format;
use super::records;
use crate::parsed::Parsed;
use crate::{Edit, Family, Lines, Revision, Rope, Rule};

#[derive(Debug)]
pub(super) struct Jflap;

impl Format for Jflap {
    fn family(&self) -> Family {
        Family::Jflap
    }

    fn recognises(&self, head: &str, _: Option<Family>) -> bool {
        head.trim_start_matches(['\u{feff}', ' ', '\t', '\r', '\n']).starts_with('<')
            && head.contains("<structure")
            && head.contains("<type>grammar</type>")
    }

    fn read(&self, text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Parsed {
        reader::read(text, claim, rope())
    }

    fn revise(&self, lines: Lines, revision: &Revision) -> Vec<Edit> {
        records::revise(lines, revision, production)
    }

    fn append_rule(&self, lines: Lines, head: &str, body: &str) -> Vec<Edit> {
        records::append(lines, head, body, production)
    }

    fn align(&self, _: Lines) -> Vec<Edit> {
        Vec::new()
    }
}

/// The XML of one production, with the line ends and indentation of `model`.
fn production(lines: Lines, model: &Rule, head: &str, body: &str) -> String {
    let written = model.span.of(lines.text);
    let space_before = |tag: &str| {
        let before = &written[..written.rfind(tag).unwrap_or(0)];
        &before[before.rfind('>').map_or(0, |at| at + 1)..]
    };
    let (inner, outer) = (space_before("<left"), space_before("</production"));
    let right = if body.is_empty() { "<right/>".to_owned() } else { format!("<right>{body}</right>") };
    format!("<production>{inner}<left>{head}</left>{inner}{right}{outer}</production>")
}
