//! The answer of `cfgls parse` in brackets, LaTeX or SVG. A rejection has none, and is told on standard error.

use grammar_ide::internal::{cyk_table, tree_as_latex, tree_in_brackets, trees_as_svg};
use grammar_ide::{Analysis, Cancel};

use super::{Answer, Format, Parse, text};
use crate::cli::report::note;

pub(super) fn answer(options: &Parse, analysis: &Analysis, sentence: &str) -> Answer {
    let cancel = Cancel::default();
    let mut parts = Vec::new();
    if options.cyk {
        parts.push(cyk_table(analysis, sentence, &cancel)?.to_latex());
    }
    let parsed = analysis.parse(sentence, &cancel)?;
    if !parsed.is_accepted() {
        note(&text::verdict(options, &parsed)?);
        return Ok((false, parts.concat()));
    }
    if options.derivation {
        for derivation in parsed.derivations(options.rightmost).take(options.most_trees()) {
            parts.push(derivation?.to_latex());
        }
    }
    if options.tree || !(options.derivation || options.cyk) {
        let trees = parsed.weighed_trees().take(options.most_trees()).collect::<Result<Vec<_>, _>>()?;
        if options.format == Format::Svg {
            return Ok((true, trees_as_svg(&trees)?));
        }
        for (tree, probability) in &trees {
            if options.format == Format::Brackets {
                text::note_probability(options, probability.as_deref());
                parts.push(tree_in_brackets(tree));
            } else {
                parts.push(tree_as_latex(tree, probability.as_deref())?);
            }
        }
    }
    Ok((true, parts.join(if options.format == Format::Brackets { "\n" } else { "\n\n" })))
}
