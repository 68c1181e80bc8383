//! Keeping the lines that name the start symbols true.

use grammar_syntax::{Edit, Family, Lines};
use grammar_theory::{Nonterminal, Rewrite, Role, Symbol};

use super::{Lexicon, Rules};
use crate::Analysis;

/// Where the file has no such line, reading back adds one if it is needed.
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

/// In GBNF a new start symbol must be `root`, so it changes places with the old one.
pub(super) fn under_the_name_root(analysis: &Analysis, rewrite: &Rewrite) -> Option<Rewrite> {
    let (old, new) = (analysis.grammar.start(), rewrite.grammar.start());
    if analysis.notation().kind() != Family::Gbnf || analysis.has_declared_start() || old == new {
        return None;
    }
    let mut rules = Rules::of(rewrite);
    rules.0.swap(old.index(), new.index());
    for symbol in rules.0.iter_mut().flatten().flat_map(|(body, _)| body) {
        if *symbol == Symbol::from(old) {
            *symbol = new.into();
        }
    }
    let mut swapped = Rewrite { roles: rewrite.roles.clone(), ..rules.finish(&rewrite.grammar) };
    swapped.roles[new.index() - analysis.grammar.nonterminal_count()] = Role::Part(old);
    swapped.grammar = swapped.grammar.with_roots(&[old]);
    Some(swapped)
}
