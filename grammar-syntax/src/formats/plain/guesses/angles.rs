//! Spaces inside angle brackets.

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::{angled_length, padded_angled_length};
use crate::{Span, Spelling, Word};

/// `< term>` where `<term>` has a rule. In `a < b > c` the signs are terminals.
pub(super) fn padded_heads(reading: &Reading) -> Option<Trial> {
    if !reading.notation.angled || reading.notation.is_pinned("brackets") {
        return None;
    }
    let mut padded = Vec::new();
    for alternative in &reading.tree.alternatives {
        let body = alternative.body.of(reading.text);
        for (at, _) in body.match_indices('<').filter(|&(at, _)| angled_length(&body[at..]).is_none()) {
            let start = alternative.body.start as usize + at;
            padded.extend(padded_angled_length(&body[at..]).map(|length| Span::new(start, start + length)));
        }
    }
    let names_head = |span: &&Span| {
        reading.usage_of(span.of(reading.text).trim_matches(['<', '>']).trim(), Spelling::Angled).is_head
    };
    let &example = padded.iter().find(names_head)?;
    let trial = Trial::new(
        example,
        &shown(example.of(reading.text)),
        ("terminals", "brackets=yes"),
        ("a nonterminal", "brackets=padded"),
        "a rule has that name",
    );
    Some(trial.doubtful_if(padded.iter().filter(names_head).count() * 2 <= padded.len()))
}

/// `<+->` among names in angle brackets.
pub(super) fn signs_as_a_name(reading: &Reading) -> Option<Trial> {
    let is_bracketed = |word: &Word| {
        let name = reading.name(*word);
        let inside = name.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or_default();
        inside.len() > 1 && !inside.contains(['<', '>']) && !reading.notation.is_listed(name)
    };
    if !reading.notation.angled {
        return None;
    }
    let word = reading.unruled(Spelling::Bare).find(is_bracketed)?;
    let name = reading.name(word);
    let first = ("a terminal", &*format!("terminals={name}"));
    let proposed = ("a nonterminal, whose name must start with a letter", "");
    Some(Trial::new(word.span, &shown(name), first, proposed, "it is in angle brackets").only_asking())
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn a_padded_name_needs_a_rule() {
        assert_eq!(guessed("<e> ::= < t> + <e> | n\n<t> ::= ( <e> )"), "brackets=padded");
        assert_eq!(guessed("<e> ::= list < int > | <e> n"), "");
    }

    #[test]
    fn signs_in_angle_brackets_are_put_to_the_author() {
        assert_eq!(guessed("<e> ::= <e> <+-> n | n"), "()");
        assert_eq!(guessed("<e> ::= <e> <=> n | n <> n"), "");
    }
}
