//! Keeping the lines that name the start symbols true.

use grammar_syntax::{Edit, Lines};
use grammar_theory::Nonterminal;

use super::Lexicon;
use crate::Analysis;

/// The edits that make the file's start lines name `roots`. If it has no such line, `verify.rs` adds one when needed.
pub(super) fn redeclare(
    analysis: &Analysis,
    lines: Lines,
    roots: &[Nonterminal],
    lexicon: &Lexicon,
) -> Vec<Edit> {
    let start = lexicon.written(roots[roots.len() - 1]);
    let mut directives: Vec<_> = lines.start_directives().collect();
    if directives.is_empty() {
        let is_changed = analysis.has_chosen_start || roots != analysis.grammar.roots();
        return if is_changed { Vec::from_iter(lines.redeclare_start(start)) } else { Vec::new() };
    }
    if analysis.has_chosen_start {
        let names: Vec<_> = roots.iter().map(|&root| lexicon.written(root)).collect();
        let all = directives.pop().map(|(span, _)| {
            let written: Vec<_> = names.iter().map(|name| analysis.document().start_line(name)).collect();
            Edit { span, text: written.join(lines.newline) }
        });
        let removals = directives
            .into_iter()
            .map(|(span, _)| Edit { span: lines.with_its_line(span), text: String::new() });
        return removals.chain(all).collect();
    }
    let mut edits = Vec::new();
    for (_, word) in directives {
        let old = analysis.symbols.head_named(analysis.document(), word.name);
        let position = analysis.grammar.roots().iter().position(|&root| Some(root) == old);
        if let Some(new) = position.map(|position| roots[position]).filter(|&new| Some(new) != old) {
            edits.push(Edit { span: word.span, text: lexicon.written(new).to_owned() });
        }
    }
    edits
}
