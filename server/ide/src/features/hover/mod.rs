//! The hover: the answer first, then the terms of the marks that are there, then the details.

mod page;
mod terms;

use grammar_syntax::Span;
use grammar_theory::{Nonterminal, Symbol};

use self::page::Page;
use super::navigation::symbol_at;
use crate::{Analysis, Code};

const MOST_TERMS: usize = 2;

/// How an editor shows a hover.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct HoverStyle {
    pub is_markdown: bool,
    /// It puts the messages of the marks in the same box, so the hover does not say them again.
    pub shows_marks: bool,
}

/// `marks` are the diagnostics at `offset`.
pub(crate) fn hover(
    analysis: &Analysis,
    offset: u32,
    style: HoverStyle,
    mut marks: Vec<(Code, Span)>,
) -> Option<(Span, String)> {
    let page = Page { analysis, is_markdown: style.is_markdown };
    marks.retain(|&(code, _)| terms::definition(code).is_some());
    marks.dedup_by_key(|&mut (code, _)| code);
    let definitions = marks.iter().filter_map(|&(code, _)| terms::definition(code)).take(MOST_TERMS);
    let mut paragraphs: Vec<String> = definitions.map(|(term, meaning)| page.fact(term, meaning)).collect();

    let span = if let Some((symbol, span)) = symbol_at(analysis, offset) {
        match symbol {
            Symbol::Terminal(terminal) => paragraphs.insert(0, page.terminal(terminal)),
            Symbol::Nonterminal(symbol) => {
                let (answer, its_code) = page.answer(symbol);
                let is_said = |&(code, _): &(Code, Span)| {
                    Some(code) == its_code && is_about(analysis, symbol, code, span)
                };
                if !(style.shows_marks && marks.iter().any(is_said)) {
                    paragraphs.insert(0, answer);
                }
                if analysis.rules_of(symbol).any(|rule| rule.head.span != span) {
                    paragraphs.push(page.alternatives(symbol));
                }
                paragraphs.extend(page.details(symbol));
            }
        }
        span
    } else if let Some(span) = empty_body_at(analysis, offset) {
        let written = page.code(&analysis.document().slice(span));
        paragraphs.insert(
            0,
            format!("{written} is the empty body: this alternative derives the sentence of no terminals"),
        );
        span
    } else {
        marks.first()?.1
    };
    Some((span, paragraphs.join("\n\n")))
}

/// A useless rule is marked whole, but its message is about its head alone.
fn is_about(analysis: &Analysis, symbol: Nonterminal, code: Code, word: Span) -> bool {
    let tree = analysis.tree();
    !code.marks_dead_text()
        || tree.rules[tree.rules_at(word)].iter().any(|rule| analysis.head_of(rule) == symbol)
}

fn empty_body_at(analysis: &Analysis, offset: u32) -> Option<Span> {
    let (tree, place) = (analysis.tree(), Span::at(offset));
    let alternatives =
        tree.rules[tree.rules_at(place)].iter().flat_map(|rule| &tree.alternatives[rule.alternatives()]);
    let empty = alternatives.filter(|alternative| tree.words_of(alternative).is_empty());
    empty.map(|alternative| alternative.body).find(|body| !body.is_empty() && body.touches(place))
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;
    use crate::Severities;
    use crate::internal::hover_in_an_editor;

    fn hover_at(place: &str, shows_marks: bool) -> String {
        let text = "S -> aSb | AB | C\nA -> aA | ε\nB -> bB | b\nC -> cC\nD -> d\n";
        let (analysis, style) =
            (Analysis::of_text(text).unwrap(), HoverStyle { is_markdown: false, shows_marks });
        hover_in_an_editor(&analysis, text.find(place).unwrap() as u32, style, &Severities::default())
            .unwrap()
            .1
    }

    #[test]
    fn a_symbol_that_derives_nothing_has_no_sets() {
        expect![[r#"
            Useless: it never derives a sentence, since its only alternative needs `C` again

            Useless production: one that no finished derivation uses. The language is the same without it, so it is likely a mistake.

            C → cC"#]].assert_eq(&hover_at("C\n", false));
    }

    #[test]
    fn what_a_mark_in_the_same_box_says_is_left_out() {
        expect![[r#"
            Nullable symbol: one that can derive the empty sentence. That is no mistake, and matters only for a normal form or a parser table.

            Useful: reached by S › A

            FIRST: ε, a

            FOLLOW: b"#]].assert_eq(&hover_at("A ->", true));
        assert!(hover_at("A ->", false).starts_with("Nullable: A ⇒ ε"));
    }

    #[test]
    fn the_signs_for_nothing_and_for_the_end_are_explained() {
        expect!["ε is the empty body: this alternative derives the sentence of no terminals"]
            .assert_eq(&hover_at("ε", false));
        expect![[r#"
            Useful: reached by S › B

            Shortest sentence: b

            FIRST: b

            FOLLOW: $ (the end of the input), b"#]]
        .assert_eq(&hover_at("B ->", false));
    }
}
