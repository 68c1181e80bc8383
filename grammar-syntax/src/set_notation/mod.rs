//! Languages as courses write them: `{ a^n b^m : n <= m }`, a union of such sets, or a regular expression.
//!
//! `lexer.rs` finds the tokens, which depend on the part that they stand in, and `grammar.lalrpop` the structure.
//! What the names mean is left to the caller.

mod lexer;
mod tree;

use lalrpop_util::ParseError;

pub use self::tree::{Expression, Item, Language, Node, Operator, Piece, SetText};
use crate::Span;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused)]
    grammar,
    "/set_notation/grammar.rs"
);

/// It also bounds how deep the tree is.
const LONGEST_TEXT: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetError {
    pub span: Span,
    pub message: String,
}

impl SetError {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }
}

pub fn parse_language(text: &str) -> Result<Language, SetError> {
    if text.len() > LONGEST_TEXT {
        return Err(SetError::new(
            Span::new(0, text.len()),
            format!("a language may have at most {LONGEST_TEXT} bytes"),
        ));
    }
    grammar::LanguageParser::new().parse(lexer::tokens(text)?).map_err(|error| match error {
        ParseError::UnrecognizedToken { token: (start, _, end), .. }
        | ParseError::ExtraToken { token: (start, _, end) } => SetError::new(
            Span::new(start, end),
            format!("`{}` cannot stand here in set notation", &text[start..end]),
        ),
        _ => {
            let last = text.trim_end().char_indices().next_back().map_or(0, |(at, _)| at);
            SetError::new(Span::new(last, text.trim_end().len()), "the language ends too soon")
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error_in(text: &str) -> String {
        let error = parse_language(text).unwrap_err();
        format!("{}: {}", error.span.of(text), error.message)
    }

    #[test]
    fn an_error_points_into_the_text() {
        assert_eq!(
            error_in("{ a^n : n is prime }"),
            "prime: `prime` is not part of the set notation that cfgls knows"
        );
        assert_eq!(error_in("{ a^n : n >= }"), "}: `}` cannot stand here in set notation");
        assert_eq!(error_in("{ a^n : n > 0"), "0: the language ends too soon");
    }

    #[test]
    fn what_has_two_usual_meanings_is_not_guessed() {
        assert!(error_in("(a+b)*").starts_with("+: `+` may be"));
        assert!(error_in("{ a^2n }").starts_with("2n: write"));
    }
}
