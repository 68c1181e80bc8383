//! `syntax-error` on two things that cfgls can read and Bison refuses: `'<='`, and a token with two levels of precedence.

use grammar_syntax::{Family, MarkKind, Span, Spelling, Word};
use rustc_hash::FxHashMap;

use crate::findings::Message;
use crate::report::Report;
use crate::wording::phrases::{clipped, show};
use crate::{Analysis, Severity};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    // Other tools have this notation too, and many a file with only rules is for none.
    let is_for_bison = analysis.document().claim() == Some(Family::Yacc) && analysis.notation().is_program();
    let limit = if is_for_bison { Severity::Error } else { Severity::Hint };
    for span in long_characters(analysis) {
        report.add_at_most(limit, span, || {
            let written = clipped(analysis.document().slice(span));
            Message::new(format!("Bison refuses `{written}`, since single quotes hold one byte"))
                .help("declare a token for it with `%token`, and write that")
        });
    }
    let mut first_places = FxHashMap::default();
    for mark in &analysis.tree().marks {
        let MarkKind::Ranked(name) = mark.kind else { continue };
        let Some(token) = analysis.symbols.of(name) else { continue };
        let first = *first_places.entry(token).or_insert(mark.span);
        if first != mark.span {
            report.add_at_most(limit, mark.span, || {
                Message::new(format!("Bison refuses a second precedence for `{}`", show(analysis, token)))
                    .related(first, "the first".to_owned())
                    .help("keep one of the two")
            });
        }
    }
}

/// The first use of each token that has more or less than one byte in single quotes.
fn long_characters(analysis: &Analysis) -> impl Iterator<Item = Span> {
    let names = analysis.document().names();
    let words = analysis.terminals().map(|terminal| analysis.symbols.terminals[terminal]);
    let is_long = move |word: &Word| {
        let text = names.text(word.name);
        // `'\377'` is one byte, though its character takes two in UTF-8.
        let is_escaped_byte = text.chars().count() == 1 && analysis.document().slice(word.span).is_ascii();
        names.spelling(word.name) == Spelling::Quoted && text.len() != 1 && !is_escaped_byte
    };
    words.filter(is_long).map(|word| word.span)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn what_bison_refuses_is_named() {
        reported(
            Code::SyntaxError,
            "%left A '<='\n%right A\n%%\ns : s A s | '<=' ;\n",
            expect![[r#"
            «'<='» Bison refuses `'<='`, since single quotes hold one byte
            «A» Bison refuses a second precedence for `A`
        "#]],
        );
        not_reported(Code::SyntaxError, "%left A \"<=\"\n%%\ns : s A s | \"<=\" | '\\n' | '\\377' ;\n");
    }
}
