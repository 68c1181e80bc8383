//! How tightly a sign usually binds, in mathematics, logic and the languages after C.

use grammar_theory::Associativity::{self, Left, Right};

/// A place in [`USUAL`]. A later one binds tighter.
pub(super) type Strength = usize;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    /// Signs between two operands, with the names that tokens for them often have.
    Between(&'static str),
    /// As `if … then` and `λ x .`, which reach as far to the right as they can.
    Phrase,
    Negation,
    UnknownSign,
    Prefix,
    NoSign,
    Postfix,
}

const NEGATIONS: [&str; 2] = ["not", "¬"];

const USUAL: [(Class, Associativity); 24] = [
    (Class::Between("; semi semicolon"), Left),
    (Class::Between(", comma"), Left),
    (Class::Phrase, Right),
    (Class::Between("= := += -= *= /= <- assign"), Right),
    (Class::Between("? question"), Right),
    (Class::Between("<-> <=> ↔ ⇔ iff"), Right),
    (Class::Between("-> => → ⇒ ⊃ implies arrow"), Right),
    (Class::Between("|| ∨ \\/ or"), Left),
    (Class::Between("&& ∧ /\\ and"), Left),
    (Class::Negation, Right),
    (Class::Between("| ∪ bar pipe union"), Left),
    (Class::Between("⊕ xor"), Left),
    (Class::Between("& ∩"), Left),
    (Class::Between("== != <> ≠ eq ne neq"), Left),
    (Class::Between("< > <= >= ≤ ≥ lt gt le ge leq geq"), Left),
    (Class::Between("<< >> shl shr"), Left),
    (Class::Between("+ - − plus minus add sub"), Left),
    (Class::Between("* / % × ÷ · ∗ times mul mult star div divide slash mod"), Left),
    (Class::UnknownSign, Left),
    (Class::Prefix, Right),
    (Class::Between("^ ** ↑ pow power caret"), Right),
    (Class::NoSign, Left),
    (Class::Between(". dot"), Left),
    (Class::Postfix, Left),
];

impl Class {
    pub(super) fn between(sign: &str) -> Self {
        let word = last_word(sign);
        let has_it =
            |class: &Class| matches!(class, Class::Between(signs) if signs.split(' ').any(|it| it == word));
        USUAL.iter().map(|&(class, _)| class).find(has_it).unwrap_or(Class::UnknownSign)
    }

    /// `length` is that of the operator's body.
    pub(super) fn before(sign: &str, length: usize) -> Self {
        if NEGATIONS.contains(&last_word(sign).as_str()) {
            Class::Negation
        } else if length > 2
            && (sign == "\\" || sign.starts_with(|it: char| it.is_alphabetic() || "∀∃".contains(it)))
        {
            Class::Phrase
        } else {
            Class::Prefix
        }
    }

    pub(super) fn usually(self) -> (Strength, Associativity) {
        let strength = USUAL.iter().position(|&(class, _)| class == self).unwrap_or_default();
        (strength, USUAL[strength].1)
    }
}

/// `T_PLUS` is a `plus`.
fn last_word(sign: &str) -> String {
    sign.rsplit('_').next().unwrap_or(sign).to_lowercase()
}
