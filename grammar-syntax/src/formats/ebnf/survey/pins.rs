//! The pins at the start of a file.

use std::collections::BTreeSet;

use crate::formats::ebnf::lexer::{Kind, Token};
use crate::pins::{kind_of_any_comment, pins_in};
use crate::{CommentKind, Family};

pub(super) struct Pins {
    /// Keys and values.
    all: Vec<(String, String)>,
    are_for_plain_rules: bool,
}

impl Pins {
    /// `%token A B` counts as `terminals=A,B`.
    pub(super) fn in_comments(text: &str, tokens: &[Token]) -> Self {
        let mut pins = Self { all: Vec::new(), are_for_plain_rules: false };
        for line in tokens.split(|token| token.kind == Kind::Newline).filter(|line| !line.is_empty()) {
            let first = line[0].span.of(text);
            if line[0].kind == Kind::Comment && kind_of_any_comment(first) == CommentKind::Pin {
                for pin in pins_in(first).into_iter().filter(|pin| !pin.is_allow()) {
                    pins.are_for_plain_rules |= pin.is_known() && !pin.is_known_in_ebnf();
                    pins.all.push((pin.key.to_owned(), pin.value.to_owned()));
                }
            } else if first == "%token" {
                let listed = line[1..].iter().filter(|token| !token.is_comment());
                pins.all.extend(listed.map(|token| ("terminals".to_owned(), token.span.of(text).to_owned())));
            }
        }
        pins
    }

    pub(super) fn keys(&self) -> BTreeSet<String> {
        self.all.iter().map(|(key, _)| key.clone()).collect()
    }

    pub(super) fn set(&self, key: &str) -> BTreeSet<String> {
        self.all.iter().filter(|(known, _)| known == key).map(|(_, value)| value.clone()).collect()
    }

    pub(super) fn value(&self, key: &str) -> Option<&str> {
        self.all.iter().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }

    pub(super) fn family(&self) -> Option<Family> {
        let name = self.value("format")?;
        [Family::Plain, Family::Ebnf, Family::Gbnf].into_iter().find(|family| family.name() == name)
    }

    /// Whether one of them has no meaning in EBNF.
    pub(super) fn are_for_plain_rules(&self) -> bool {
        self.are_for_plain_rules
    }
}
