//! Grouping tokens into statements. A rule needs no `;`, so it ends where the next head and colon come.

use super::lexer::{Kind, Token};

/// The directives that stand within an alternative.
const IN_ALTERNATIVES: [&str; 6] = ["%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr"];

/// Groups `tokens` into blocks, up to the first block at whose offset `stops` holds. Also returns the offset at which
/// they end.
pub(super) fn blocks<'a>(
    text: &str,
    tokens: &'a [Token],
    stops: &dyn Fn(u32) -> bool,
) -> (Vec<&'a [Token]>, usize) {
    let (mut blocks, mut first, mut is_in_rule) = (Vec::new(), 0, is_head(tokens));
    for (index, token) in tokens.iter().enumerate().skip(1) {
        let starts_rule = is_head(&tokens[index..]);
        let starts_block = match token.kind {
            Kind::Directive => !(is_in_rule && IN_ALTERNATIVES.contains(&token.span.of(text))),
            Kind::Prologue | Kind::Separator | Kind::Epilogue => true,
            _ => starts_rule,
        };
        if !starts_block {
            continue;
        }
        blocks.push(&tokens[first..index]);
        if stops(token.span.start) {
            return (blocks, token.span.start as usize);
        }
        (first, is_in_rule) = (index, starts_rule);
    }
    blocks.push(&tokens[first..]);
    (blocks, text.len())
}

/// Whether `tokens` start with `name :` or `name[label] :`.
pub(super) fn is_head(tokens: &[Token]) -> bool {
    if tokens.first().is_none_or(|first| first.kind != Kind::Name) {
        return false;
    }
    let mut later = tokens[1..].iter().map(|token| token.kind).filter(|&kind| kind != Kind::Comment);
    matches!((later.next(), later.next()), (Some(Kind::Colon), _) | (Some(Kind::Label), Some(Kind::Colon)))
}
