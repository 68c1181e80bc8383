//! `failed-example`

use grammar_syntax::CommentKind;
use grammar_theory::{Cancel, Halt, Parser};

use super::{Message, Report};
use crate::Analysis;
use crate::phrases::clipped;

/// Building the parser costs about as much as this many examples.
const SETUP_COST: usize = 10;
/// What fits in a keystroke: the grammar's size times the number of examples, and the steps of all parses.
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
    for example in examples {
        let line = analysis.document().slice(example.span);
        let (label, text) = line.split_once(':')?;
        let shown = clipped(if text.trim().is_empty() { analysis.empty_sign() } else { text.trim() }.into());
        let complaint = match (analysis.parse_text(text, most_steps, cancel), label.ends_with("accept")) {
            (Ok((_, Ok(_))), true) | (Ok((_, Err(_))), false) => continue,
            (Ok((_, Ok(_))), false) => format!("`{shown}` should be rejected, but the grammar derives it"),
            (Ok((sentence, Err(read))), true) => format!(
                "`{shown}` should be accepted, but {}",
                analysis.explain_rejection(&sentence, read, cancel)
            ),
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
    Some(())
}
