//! Counted lists, as compiler courses feed them to a table generator. Each item has a line:
//!
//! ```text
//! 2         the number of terminals, and then each
//! a
//! b
//! 1         the same for the nonterminals
//! S
//! S         the start symbol
//! 2         the number of productions, and then each with no arrow
//! S a S b
//! S
//! ```
//!
//! The counts tie the lines together, so the file is parsed whole at each edit.

mod reader;

use super::format::Format;
use super::records;
use crate::parsed::Parsed;
use crate::{Edit, Family, Lines, Revision, Rope, Rule};

#[derive(Debug)]
pub(super) struct Counted;

impl Format for Counted {
    fn family(&self) -> Family {
        Family::Counted
    }

    fn recognises(&self, head: &str, _: Option<Family>) -> bool {
        reader::has_lists(head)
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

fn production(_: Lines, _: &Rule, head: &str, body: &str) -> String {
    if body.is_empty() { head.to_owned() } else { format!("{head} {body}") }
}
