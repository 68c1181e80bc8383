//! The term that a mark uses, what it means, and whether it matters.

use crate::Code;

pub(super) fn definition(code: Code) -> Option<(&'static str, &'static str)> {
    Some(match code {
        Code::NonGenerating => (
            "Non-generating symbol",
            "one that can never be rewritten to terminals alone. It is usually a mistake, such as a missing base case.",
        ),
        Code::Unreachable => (
            "Unreachable symbol",
            "one that the start symbol never leads to. It does no harm, but you may have meant to use it.",
        ),
        Code::UselessProduction => (
            "Useless production",
            "one that no finished derivation uses. The language is the same without it, so it is likely a mistake.",
        ),
        Code::UndefinedSymbol => (
            "Undefined symbol",
            "a nonterminal that is the head of no rule. Each alternative that uses it is lost until you mend that.",
        ),
        Code::EmptyLanguage => (
            "Empty language",
            "a language without any sentence. The grammar accepts nothing until you mend that.",
        ),
        Code::Nullable => (
            "Nullable symbol",
            "one that can derive the empty sentence. That is no mistake, and matters only for a normal form or a parser table.",
        ),
        Code::UnitProduction => (
            "Unit production",
            "one whose body is a single nonterminal. That is no mistake, and matters only for a normal form.",
        ),
        Code::Cycle => (
            "Cycle",
            "a symbol that derives just itself. It adds no sentence, and matters since it gives some infinitely many trees.",
        ),
        Code::DuplicateProduction => (
            "Duplicate production",
            "one that is written twice. It adds no sentence, but may stand for one that you meant.",
        ),
        Code::LeftRecursion => (
            "Left recursion",
            "a symbol that derives a form which begins with itself. It matters only for a top-down parser, which would loop.",
        ),
        Code::NullableRepetition => (
            "Nullable repetition",
            "a loop over something that can be empty. It matters since a parser can go round it for ever.",
        ),
        Code::Conflict => (
            "Conflict",
            "a place where the parser has two actions for one next terminal. It matters since the parser may take the wrong one.",
        ),
        _ => return None,
    })
}
