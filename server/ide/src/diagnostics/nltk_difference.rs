//! `nltk-difference`

use grammar_syntax::{Span, Spelling};

use crate::Analysis;
use crate::findings::Message;
use crate::reading::start;
use crate::report::Report;
use crate::weights::written_weights;
use crate::wording::phrases::{clipped, show};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    if !analysis.notation().suits_nltk() {
        return;
    }
    if let Some(span) = spelt_empty_body(analysis) {
        report.add(span, || {
            let written = clipped(analysis.document().slice(span));
            let theirs = if written.starts_with(['\'', '"']) {
                "a terminal that no word matches"
            } else {
                "a nonterminal"
            };
            Message::new(format!("`{written}` is read as the empty body, but NLTK reads it as {theirs}"))
                .help("if the file is for NLTK, write nothing there")
        });
    }
    if start::is_not_the_first_head(analysis) {
        report.add(analysis.span_of(analysis.grammar.start()), || {
            let name = show(analysis, analysis.grammar.start());
            Message::new(format!("`{name}` is read as the start symbol, but NLTK starts at the first rule"))
                .help(format!("if the file is for NLTK, add the line `%start {name}`"))
        });
    }
    if let Some(span) = weight_with_an_exponent(analysis) {
        report.add(span, || {
            Message::new(format!(
                "NLTK cannot read the weight `{}`",
                clipped(analysis.document().slice(span))
            ))
            .help("if the file is for NLTK, run `cfgls convert --to nltk`")
        });
    }
    if let Some(span) = bare_backslash(analysis) {
        report.add(span, || {
            Message::new("`\\` is read as a terminal, but NLTK reads it as a line that goes on")
                .help("remove it, or quote it if it is a terminal")
        });
    }
}

fn spelt_empty_body(analysis: &Analysis) -> Option<Span> {
    analysis.notation().empty.as_ref()?;
    let tree = analysis.tree();
    let mut written = tree.alternatives.iter().filter(|alternative| !alternative.body.is_empty());
    Some(written.find(|alternative| tree.words_of(alternative).is_empty())?.body)
}

fn weight_with_an_exponent(analysis: &Analysis) -> Option<Span> {
    let weights = written_weights(analysis).filter(|weights| weights.has_exponents)?;
    weights.spans.iter().flatten().copied().find(|&span| analysis.document().slice(span).contains(['e', 'E']))
}

/// The first backslash that was read as a symbol, and not as continuing its rule on the next line.
fn bare_backslash(analysis: &Analysis) -> Option<Span> {
    let name = analysis.document().names().find("\\", Spelling::Bare)?;
    Some(analysis.tree().words.iter().find(|word| word.name == name)?.span)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn nltk_has_no_word_for_the_empty_body() {
        reported(
            Code::NltkDifference,
            "S -> 'a' S | eps\n",
            expect![[r#"
            «eps» `eps` is read as the empty body, but NLTK reads it as a nonterminal
        "#]],
        );
        not_reported(Code::NltkDifference, "S -> 'a' S |\n");
    }
}
