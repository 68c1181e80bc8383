//! What `tidy` has changed, in words.

use grammar_theory::internal::Change;

use crate::Analysis;
use crate::wording::phrases::{show, show_body, show_production};

/// The heading that a change goes under, and its own line.
pub(super) fn describe(analysis: &Analysis, change: &Change) -> Option<(&'static str, String)> {
    let removed = |production, why: &str| {
        analysis
            .sources
            .is_written(production)
            .then(|| format!("- {}  {why}", show_production(analysis, production)))
    };
    Some(match *change {
        Change::UselessSymbol(symbol) if analysis.usefulness_as_read().is_useful(symbol) => return None,
        Change::UselessSymbol(symbol) => {
            let is_generating = analysis.usefulness_as_read().is_generating(symbol);
            let why = if is_generating { "is not reached" } else { "derives no sentence" };
            ("Remove what is useless", format!("- {}  {why}", show(analysis, symbol)))
        }
        Change::UselessProduction(production) => {
            ("Remove what is useless", removed(production, "needs a symbol that derives no sentence")?)
        }
        Change::Duplicate(production) => ("Remove repeats", removed(production, "a duplicate")?),
        Change::SelfLoop(production) => ("Remove repeats", removed(production, "adds nothing")?),
        Change::Derived { head, ref body, ref through } => {
            let (head, [body, through]) =
                (show(analysis, head), [body, through].map(|it| show_body(analysis, it)));
            (
                "Drop what other productions derive",
                format!("- {head} → {body}  since {head} ⇒ {through} ⇒* {body}"),
            )
        }
        Change::Merged { symbol, into } => (
            "Merge rules that derive alike",
            format!("{} becomes {}", show(analysis, symbol), show(analysis, into)),
        ),
        Change::Inlined { symbol, target } => (
            "Inline names that only rename",
            format!("{} becomes {}", show(analysis, symbol), show(analysis, target)),
        ),
        Change::Folded { head, ref symbols } => {
            let (symbols, owner) = (show_body(analysis, symbols), show(analysis, analysis.owner(head)));
            ("Write one or more rounds with +", format!("{symbols}  in {owner}"))
        }
        _ => return None,
    })
}

/// Each heading comes once, with a number, in the order of its first change.
pub(super) fn under_headings(changes: &[(&'static str, String)]) -> Vec<String> {
    let (mut headings, mut lines) = (Vec::new(), Vec::new());
    for &(heading, _) in changes {
        if !headings.contains(&heading) {
            headings.push(heading);
            lines.push(format!("{}. {heading}", headings.len()));
            lines.extend(
                changes.iter().filter(|(own, _)| *own == heading).map(|(_, line)| format!("   {line}")),
            );
        }
    }
    // A change inside `x+` is made in both of its productions.
    lines.dedup();
    lines
}
