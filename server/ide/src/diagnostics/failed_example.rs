//! `failed-example`

use grammar_syntax::{CommentKind, MarkKind, comment_text};
use grammar_theory::{Cancel, Halt, Method, Parser};

use super::conflict;
use crate::Analysis;
use crate::declared::{bisons_method, has_mark};
use crate::findings::Message;
use crate::report::Report;
use crate::sentences::parse::parse_within;
use crate::tables::fresh_table;
use crate::wording::phrases::{clipped, empty_sign};

/// Building the parser costs about as much as this many examples.
const SETUP_COST: usize = 10;
/// The limits for a check between keystrokes: the grammar's size times the number of examples, and the steps of all
/// parses.
const HURRIED_SIZE: usize = 20_000;
const HURRIED_STEPS: u64 = 50_000;

/// Gives `None` if it did not finish.
pub(super) fn check(
    analysis: &Analysis,
    report: &mut Report,
    is_hurried: bool,
    cancel: &Cancel,
) -> Option<()> {
    let examples: Vec<_> =
        analysis.tree().comments.iter().filter(|comment| comment.kind == CommentKind::Example).collect();
    // With a broken rule the language is not the one that the author means.
    if examples.is_empty() || analysis.is_broken() {
        return Some(());
    }
    if is_hurried && analysis.size() * examples.len().max(SETUP_COST) > HURRIED_SIZE {
        return None;
    }
    let most_steps = if is_hurried { HURRIED_STEPS / examples.len() as u64 } else { Parser::MOST_STEPS };
    let parser = match bisons_parser(analysis) {
        Some(_) if is_hurried && analysis.size() > conflict::HURRIED_SIZE => return None,
        Some(method) => fresh_table(analysis, method, cancel, &|_| {}).ok(),
        None => None,
    };
    for example in examples {
        let line = analysis.document().slice(example.span);
        let (label, text) = comment_text(&line).split_once(':')?;
        let text = text.trim();
        let shown = clipped(if text.is_empty() { empty_sign(analysis) } else { text }.into());
        let complaint = match (parse_within(analysis, text, most_steps, cancel), label.ends_with("accept")) {
            (Ok(parsed), true) if parsed.is_accepted() => {
                let Some(place) = parser.as_ref().and_then(|parser| parser.rejection(text, cancel)) else {
                    continue;
                };
                format!(
                    "the rules derive `{shown}`, but the parser rejects it {place}, by its precedence or a conflict"
                )
            }
            (Ok(parsed), false) if !parsed.is_accepted() => continue,
            (Ok(parsed), _) => match parsed.rejection(cancel) {
                Some(reason) => format!("`{shown}` should be accepted, but {reason}"),
                None => format!("`{shown}` should be rejected, but the grammar derives it"),
            },
            (Err(halt), _) if is_hurried || halt == Halt::Cancelled => return None,
            (Err(halt), _) => {
                report.add_mildly(example.span, || {
                    Message::new(format!("`{shown}` is too large to check: {halt}"))
                });
                continue;
            }
        };
        report.add(example.span, || Message::new(complaint));
    }
    if cancel.is_cancelled() { None } else { Some(()) }
}

/// The method of the file's own parser. With several start symbols, an example does not say which it is for.
fn bisons_parser(analysis: &Analysis) -> Option<Method> {
    let is_one_parser = analysis.file_format().has_code(analysis) && analysis.grammar.roots().len() == 1;
    // IELR(1) accepts what canonical LR(1) does.
    is_one_parser
        .then(|| if has_mark(analysis, MarkKind::Ielr) { Method::Lr1 } else { bisons_method(analysis) })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn an_example_must_pass_the_parser_too() {
        let file = "// accept: n < n < n\n%nonassoc '<'\n%%\ne : e '<' e | 'n' ;\n";
        reported(
            Code::FailedExample,
            file,
            expect![[r#"
            «// accept: n < n < n» the rules derive `n < n < n`, but the parser rejects it at symbol 4, `<`, by its precedence or a conflict
        "#]],
        );
        not_reported(Code::FailedExample, &file.replace("%nonassoc", "%left"));
    }

    #[test]
    fn an_example_must_hold() {
        reported(
            Code::FailedExample,
            "# accept: aab\n# reject: ab\nS → aSb | ε\n",
            expect![[r#"
            «# accept: aab» `aab` should be accepted, but it ends too soon: expected `b`
            «# reject: ab» `ab` should be rejected, but the grammar derives it
        "#]],
        );
        not_reported(Code::FailedExample, "# accept: aabb\n# reject: aab\nS → aSb | ε\n");
    }
}
