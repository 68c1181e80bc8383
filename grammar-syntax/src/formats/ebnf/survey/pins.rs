//! The pins at the start of a file.

use crate::formats::ebnf::lexer::{Kind, Token};
use crate::pin_values::Pins;
use crate::pins::{kind_of_any_comment, pins_in};
use crate::{CommentKind, Family, Pin, Span};

/// Collects the pins. `%token A B` counts as `terminals=A,B`.
pub(super) fn in_comments(text: &str, tokens: &[Token]) -> Pins {
    let mut pins = Pins::default();
    for line in tokens.split(|token| token.kind == Kind::Newline).filter(|line| !line.is_empty()) {
        let first = line[0].span.of(text);
        if line[0].kind == Kind::Comment && kind_of_any_comment(first) == CommentKind::Pin {
            for pin in pins_in(first).into_iter().filter(|pin| !pin.is_allow() && !pin.is_about_the_task()) {
                pins.add(pin.key, pin.value);
            }
        } else if first == "%token" {
            for token in line[1..].iter().filter(|token| !token.is_comment()) {
                pins.add("terminals", token.span.of(text));
            }
        }
    }
    pins
}

/// Whether some pin has a meaning only in the plain format.
pub(super) fn are_for_plain_rules(pins: &Pins) -> bool {
    let mut all = pins.iter().map(|(key, value)| Pin { key, value, span: Span::default() });
    all.any(|pin| pin.is_known() && !pin.is_known_in_ebnf())
}

pub(super) fn pinned_family(pins: &Pins) -> Option<Family> {
    let name = pins.value("format")?;
    [Family::Plain, Family::Ebnf, Family::Gbnf].into_iter().find(|family| family.name() == name)
}
