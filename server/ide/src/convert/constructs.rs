//! Writing an alternative that has operators in another dialect of EBNF.

use grammar_syntax::{Part, Parts};

use crate::Analysis;
use crate::edit::Lexicon;

pub(super) fn row(analysis: &Analysis, lexicon: &Lexicon, parts: Parts) -> String {
    if analysis.symbols.is_word_for_nothing(analysis.document(), parts) || parts.clone().next().is_none() {
        return lexicon.empty_body().to_owned();
    }
    let written: Vec<String> = parts.map(|part| write(analysis, lexicon, part)).collect();
    lexicon.notation.join(written.iter().map(String::as_str))
}

fn write(analysis: &Analysis, lexicon: &Lexicon, part: Part) -> String {
    if let Some(symbol) = part.word().and_then(|word| analysis.symbols.of(word.name)) {
        return lexicon.written(symbol).to_owned();
    }
    let branches: Vec<String> =
        part.children().map(|branch| row(analysis, lexicon, branch.children())).collect();
    if part.is_exception() {
        let needs_group = |branch: Part| only_part(branch).is_none_or(Part::is_exception);
        let operands = part
            .children()
            .zip(branches)
            .map(|(branch, text)| if needs_group(branch) { format!("( {text} )") } else { text });
        return operands.collect::<Vec<_>>().join(" - ");
    }
    let is_one_word =
        branches.len() == 1 && part.children().next().and_then(only_part).and_then(Part::word).is_some();
    let is_one_symbol = is_one_word && branches[0] != lexicon.empty_body();
    lexicon
        .notation
        .operators()
        .map_or(String::new(), |operators| operators.write(part.times(), &branches, is_one_symbol))
}

fn only_part(branch: Part) -> Option<Part> {
    let mut parts = branch.children();
    match (parts.next(), parts.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}
