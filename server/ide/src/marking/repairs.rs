//! Repairs as edits of the file.

use grammar_theory::internal::{self as theory, Edit as Change};
use grammar_theory::{Cancel, Nonterminal, Symbol};
use serde::Serialize;

use super::{Matched, Standard};
use crate::edit::{Lexicon, write_with_terminals};
use crate::wording::phrases::{empty_sign, show_production};
use crate::{Analysis, Edit, apply};

/// Serialises as an item of `repairs` in `cfgls compare --hints --format json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Repair {
    pub line: usize,
    pub description: String,
    /// The whole mended file.
    pub text: String,
    #[serde(skip)]
    pub(crate) edits: Vec<Edit>,
}

/// The best first. There are none for a file with operators or weights.
pub fn repairs(standard: Standard, file: &Analysis, cancel: &Cancel) -> Vec<Repair> {
    let can_be_mended =
        |matched: &Matched| matched.has_own_terminals && !file.has_constructs() && !file.notation().weighted;
    let Some(matched) = Matched::new(standard, file).filter(can_be_mended) else { return Vec::new() };
    let new_terminals = &matched.names[file.grammar.terminal_count()..];
    let mut lexicon = Lexicon::new(file);
    lexicon.add_terminals(file, new_terminals);
    let written = |repair: theory::Repair| {
        let edits = write_with_terminals(file, &repair.rewrite, new_terminals, cancel).ok()?;
        let text = apply(&String::from(file.document().text()), &edits);
        let mut description = repair
            .edits
            .iter()
            .map(|change| in_words(file, &lexicon, change))
            .collect::<Vec<_>>()
            .join(", and ");
        if !repair.is_proved {
            description += " (tested, but not proved)";
        }
        Some(Repair { line: file.line_number(edits.first()?.span.start), description, text, edits })
    };
    theory::repairs(matched.reference(), &matched.grammar, cancel).into_iter().filter_map(written).collect()
}

fn in_words(file: &Analysis, lexicon: &Lexicon, change: &Change) -> String {
    let production = |head: Nonterminal, body: &[Symbol]| {
        let body = if body.is_empty() { empty_sign(file).to_owned() } else { lexicon.body(body) };
        format!("{} → {body}", lexicon.written(head))
    };
    match change {
        Change::Add(head, body) => format!("add `{}`", production(*head, body)),
        Change::Change(old, body) => {
            format!(
                "change `{}` to `{}`",
                show_production(file, *old),
                production(file.grammar.head(*old), body)
            )
        }
        Change::Remove(old) => format!("remove `{}`", show_production(file, *old)),
        _ => String::new(),
    }
}
