//! JFLAP's XML, in which each symbol is one character and each nonterminal a capital.

use grammar_theory::Rewrite;

use super::{FileFormat, Start};
use crate::edit::Lexicon;
use crate::edit::placement::Placement;
use crate::symbols::legal_names::usual_objection;
use crate::{Analysis, Refusal};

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
