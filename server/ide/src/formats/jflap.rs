//! JFLAP's XML, in which each symbol is one character and each nonterminal a capital.

use grammar_syntax::Span;
use grammar_theory::Rewrite;

use super::{FileFormat, Start};
use crate::edit::Lexicon;
use crate::edit::placement::Placement;
use crate::findings::Message;
use crate::report::Report;
use crate::symbols::legal_names::usual_objection;
use crate::{Analysis, Code, Refusal};

pub(super) struct Jflap;

impl FileFormat for Jflap {
    fn is_markup(&self) -> bool {
        true
    }

    fn has_records(&self) -> bool {
        true
    }

    fn start(&self) -> Start {
        Start::FirstRuleAlways
    }

    fn objection_to_name(&self, analysis: &Analysis, name: &str, is_angled: bool) -> Option<&'static str> {
        let is_legal = name.parse().is_ok_and(|c: char| c.is_ascii_uppercase());
        let own = if is_legal { None } else { Some("is not a name that JFLAP reads: use one capital") };
        usual_objection(analysis, name, is_angled, own)
    }

    fn has_only_capitals(&self) -> bool {
        true
    }

    fn check(&self, code: Code, analysis: &Analysis, report: &mut Report) {
        if code == Code::IgnoredText {
            report_what_jflap_reads_as_terminals(analysis, report);
        }
    }

    /// Fails if the rewrite needs more nonterminals than there are capital letters.
    fn check_rewrite(
        &self,
        analysis: &Analysis,
        _: &Rewrite,
        lexicon: &Lexicon,
        _: &Placement,
    ) -> Result<(), Refusal> {
        if lexicon.order.iter().all(|&symbol| lexicon.name(symbol).len() <= 1) {
            return Ok(());
        }
        let needed = analysis.named().count() + lexicon.order.len();
        Err(Refusal::Impossible(format!(
            "JFLAP has 26 nonterminals, and the result needs {needed}; `cfgls convert` gives a notation with more"
        )))
    }
}

/// cfgls passes over a space in a body, and takes `λ` for the empty one, as their authors mean them.
fn report_what_jflap_reads_as_terminals(analysis: &Analysis, report: &mut Report) {
    let text = String::from(analysis.document().text());
    for alternative in &analysis.tree().alternatives {
        let start = text[..alternative.body.start as usize].rfind('>').map_or(0, |tag_end| tag_end + 1);
        let right_side = text[start..].split('<').next().unwrap_or_default();
        if !text[..start].ends_with("<right>") {
            continue;
        }
        let span = Span::new(start, start + right_side.len());
        if analysis.tree().words_of(alternative).is_empty() && !right_side.trim().is_empty() {
            report.add(span, || {
                Message::new("this is read as the empty body, but JFLAP reads it as a terminal")
                    .help("leave the right side empty")
            });
        } else if right_side.contains(' ') {
            report.add(span, || {
                Message::new("spaces are passed over, but JFLAP reads each as a terminal").help("remove them")
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    fn file(right_sides: [&str; 2]) -> String {
        let productions =
            right_sides.map(|right| format!("<production><left>S</left>{right}</production>\n"));
        format!("<structure><type>grammar</type>\n{}</structure>\n", productions.concat())
    }

    #[test]
    fn a_space_and_a_lambda_get_a_hint() {
        reported(
            Code::IgnoredText,
            &file(["<right>a S</right>", "<right>λ</right>"]),
            expect![[r#"
            «a S» spaces are passed over, but JFLAP reads each as a terminal
            «λ» this is read as the empty body, but JFLAP reads it as a terminal
        "#]],
        );
        not_reported(Code::IgnoredText, &file(["<right>aS</right>", "<right/>"]));
    }
}
