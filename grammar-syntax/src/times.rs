//! How often an operator takes its operand.

use crate::characters::TYPESET_STAR;

/// How deep brackets may nest. The limit lets code that walks a rule recurse safely.
pub const DEEPEST_NESTING: usize = 100;

/// The most copies that counts such as `x{2,5}` may ask for, multiplied where they nest.
pub const MOST_COPIES: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Times {
    pub least: u32,
    /// The upper bound, or `None` if there is none.
    pub most: Option<u32>,
}

impl Times {
    /// `( x )`
    pub const ONCE: Times = Times::new(1, Some(1));
    /// `x?`
    pub const OPTION: Times = Times::new(0, Some(1));
    /// `x*`
    pub const STAR: Times = Times::new(0, None);
    /// `x+`
    pub const PLUS: Times = Times::new(1, None);

    pub const fn new(least: u32, most: Option<u32>) -> Self {
        Self { least, most }
    }

    /// The largest number that it states, and at least 1.
    pub fn copies(self) -> u32 {
        self.most.unwrap_or(self.least).max(1)
    }

    /// The counts that remain after one occurrence, if another may follow: `{2,5}` gives `{1,4}`.
    pub fn after_one(self) -> Option<Times> {
        if self.most.is_some_and(|most| most <= 1) {
            return None;
        }
        Some(Times::new(self.least.saturating_sub(1), self.most.map(|most| most - 1)))
    }

    /// The sign that follows the operand: `?`, `*`, `+`, `{3}`, `{2,}` or `{2,5}`.
    pub fn postfix(self) -> String {
        match (self.least, self.most) {
            (1, Some(1)) => String::new(),
            (0, Some(1)) => "?".to_owned(),
            (0, None) => "*".to_owned(),
            (1, None) => "+".to_owned(),
            (least, None) => format!("{{{least},}}"),
            (least, Some(most)) if least == most => format!("{{{least}}}"),
            (least, Some(most)) => format!("{{{least},{most}}}"),
        }
    }

    /// The reverse of [`Times::postfix`]. A number that is too large counts as the largest.
    pub(crate) fn of_postfix(sign: &str) -> Times {
        let number = |digits: &str| digits.trim().parse().unwrap_or(u32::MAX);
        let inside = sign.trim_matches(['{', '}']);
        match (sign, inside.split_once(',')) {
            ("?", _) => Times::OPTION,
            ("*" | TYPESET_STAR, _) => Times::STAR,
            ("+", _) => Times::PLUS,
            (_, None) => Times::new(number(inside), Some(number(inside))),
            (_, Some((least, most))) => Times::new(
                if least.trim().is_empty() { 0 } else { number(least) },
                if most.trim().is_empty() { None } else { Some(number(most)) },
            ),
        }
    }
}
