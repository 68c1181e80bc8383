//! The `$n` and `@n` of an action.

use logos::Logos;

#[derive(Logos, PartialEq)]
enum Piece {
    #[regex(r"\$(<[^>\n]*>)?[0-9]+")]
    Value,
    #[regex(r"@[0-9]+")]
    Location,
    #[regex(r#""([^"\\\n]|\\.)*"|'([^'\\\n]|\\.)'|//[^\n]*|/\*([^*]|\*+[^*/])*\*+/"#, allow_greedy = true)]
    Quoted,
}

/// The action, once the symbol with this `number` has gone. Its `value` stands in for it.
pub(super) fn without_symbol(
    action: &str,
    number: usize,
    value: Option<&str>,
) -> Result<String, &'static str> {
    let mut renumbered = String::new();
    for (piece, span) in Piece::lexer(action).spanned() {
        let text = &action[span.clone()];
        let sign = text.trim_end_matches(|it: char| it.is_ascii_digit());
        match (piece, text[sign.len()..].parse::<usize>()) {
            (Ok(Piece::Value | Piece::Location), Ok(own)) if own > number => {
                renumbered += &format!("{sign}{}", own - 1)
            }
            (Ok(Piece::Location), Ok(own)) if own == number => return Err("uses its location"),
            (Ok(Piece::Value), Ok(own)) if own == number => {
                if !is_only_read(&action[..span.start], &action[span.end..]) {
                    return Err("does more with its value than read it");
                }
                renumbered += value.ok_or("uses a value that its empty alternative does not give")?;
            }
            _ => renumbered += text,
        }
    }
    Ok(renumbered)
}

/// A constant cannot be assigned to, and has no address and no members.
fn is_only_read(before: &str, after: &str) -> bool {
    let (before, after) = (before.trim_end(), after.trim_start());
    let is_taken_apart = before.ends_with(['&', '*']) && !before.ends_with("&&");
    let is_counted = before.ends_with("++") || before.ends_with("--");
    let is_plainly_used = after.starts_with([',', ')', ';', '?', ':', ']', '}'])
        || ["==", "!=", "&&", "||", "+ ", "- ", "| ", "& "].iter().any(|it| after.starts_with(it));
    is_plainly_used && !is_taken_apart && !is_counted
}

/// The `0` of `{ $$ = 0; }`, or nothing for `{ }`. None for any other action.
pub(super) fn constant_of(action: &str) -> Option<String> {
    let code = action.strip_prefix('{')?.strip_suffix('}')?.trim();
    if code.is_empty() {
        return Some(String::new());
    }
    let value = code.strip_prefix("$$")?.trim_start().strip_prefix('=')?.strip_suffix(';')?.trim();
    let is_constant = value.parse::<u64>().is_ok() || ["NULL", "nullptr", "false", "true"].contains(&value);
    is_constant.then(|| value.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn later_numbers_move_down_outside_strings_and_comments() {
        let action = r#"{ $$ = f($1, $2, $<n>3, @3, "$3"); /* $3 */ }"#;
        assert_eq!(
            without_symbol(action, 2, Some("0")).unwrap(),
            r#"{ $$ = f($1, 0, $<n>2, @2, "$3"); /* $3 */ }"#
        );
        assert!(without_symbol("{ $2->next = 0; }", 2, Some("NULL")).is_err());
    }
}
