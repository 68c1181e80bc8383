//! Renaming a nonterminal.

use grammar_syntax::{Span, merged};
use grammar_theory::Nonterminal;

use super::navigation::{occurrences_of, symbol_at};
use crate::edit::{Intent, Lexicon, Repair};
use crate::formats::Start;
use crate::wording::phrases::clipped;
use crate::{Analysis, Edit, Refusal};

pub(crate) fn prepare_rename(analysis: &Analysis, offset: u32) -> Result<Span, Refusal> {
    let (symbol, span) = nonterminal_at(analysis, offset)?;
    Ok(without_brackets(analysis, symbol, span))
}

pub(crate) fn rename(analysis: &Analysis, offset: u32, new_name: &str) -> Result<Vec<Edit>, Refusal> {
    let (symbol, _) = nonterminal_at(analysis, offset)?;
    let is_angled = analysis.is_angled(symbol);
    let name = new_name.trim();
    let inside_angles = name.strip_prefix('<').and_then(|name| name.strip_suffix('>'));
    let name = if is_angled { inside_angles.unwrap_or(name) } else { name };
    if name == analysis.name(symbol) {
        return Ok(Vec::new());
    }
    if let Start::Named { name: start, tool, .. } = analysis.file_format().start()
        && analysis.name(symbol) == start
        && !analysis.has_declared_start()
    {
        return Err(Refusal::Impossible(format!("{tool} starts at `{start}`")));
    }
    if let Some(objection) = analysis.file_format().objection_to_name(analysis, name, is_angled) {
        return Err(Refusal::Impossible(format!("`{}` {objection}", clipped(name.into()))));
    }
    let places = occurrences_of(analysis, symbol.into())
        .into_iter()
        .map(|occurrence| without_brackets(analysis, symbol, occurrence.span));
    let edits = merged(
        places
            .map(|span| Edit { span, text: analysis.file_format().spell_name_at(analysis, span, name) })
            .collect(),
    );
    let mut lexicon = Lexicon::new(analysis);
    lexicon.set(symbol.into(), name.to_owned(), analysis.written_like(symbol, name));
    Intent::new(analysis, &analysis.grammar, &lexicon).check(
        &String::from(analysis.document().text()),
        edits,
        Repair::Never,
    )
}

fn nonterminal_at(analysis: &Analysis, offset: u32) -> Result<(Nonterminal, Span), Refusal> {
    let refusal = |reason: &str| Refusal::Impossible(reason.to_owned());
    let (symbol, span) = symbol_at(analysis, offset).ok_or_else(|| refusal("there is no symbol here"))?;
    // A cursor just after `S` in `aSb` is more likely meant for it than for `b`.
    let before = symbol_at(analysis, offset.saturating_sub(1)).filter(|&(_, span)| span.end == offset);
    let found = [(symbol, span)]
        .into_iter()
        .chain(before)
        .find_map(|(symbol, span)| Some((symbol.nonterminal()?, span)));
    found.ok_or_else(|| refusal("renaming a terminal would change the language"))
}

fn without_brackets(analysis: &Analysis, symbol: Nonterminal, span: Span) -> Span {
    let name = analysis.name(symbol);
    // A name of several words may have other spaces here.
    let Some(offset) = analysis.document().slice(span).rfind(name) else { return span };
    Span::new(span.start as usize + offset, span.start as usize + offset + name.len())
}
