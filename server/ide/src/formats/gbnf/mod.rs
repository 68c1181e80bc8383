//! GBNF: llama.cpp's EBNF over characters. What llama.cpp would refuse is an error, and no edit may bring it about.

mod fixes;
pub(crate) mod invalid_gbnf;
mod long_chain;
mod names;
mod root;
mod unknown_escape;

use grammar_syntax::{FormatNoteKind, GbnfFault, Pattern};
use grammar_theory::Rewrite;

pub(crate) use self::names::{gbnf_name, is_gbnf_name};
pub(crate) use self::root::ROOT;
use super::{FileFormat, Start};
use crate::actions::Offers;
use crate::actions::cursor::Cursor;
use crate::findings::Message;
use crate::report::Report;
use crate::symbols::characters::{ClassSyntax, Grain};
use crate::symbols::legal_names::usual_objection;
use crate::wording::phrases::{clipped, show};
use crate::{Analysis, Code, Refusal, Target};

pub(super) struct Gbnf;

impl FileFormat for Gbnf {
    fn is_for_real_languages(&self) -> bool {
        true
    }

    fn is_known_by_its_file_name(&self) -> bool {
        true
    }

    fn start(&self) -> Start {
        Start::Named { name: ROOT, format: "GBNF", tool: "llama.cpp" }
    }

    fn is_always_a_nonterminal(&self, name: &str) -> bool {
        is_gbnf_name(name)
    }

    fn class_syntax(&self) -> ClassSyntax {
        ClassSyntax::Gbnf
    }

    fn grain(&self) -> Option<Grain> {
        Some(Grain::Text)
    }

    fn objection_to_name(&self, analysis: &Analysis, name: &str, is_angled: bool) -> Option<&'static str> {
        let illegal = "is not a name that llama.cpp reads: use ASCII letters, digits and `-`";
        usual_objection(analysis, name, is_angled, if is_gbnf_name(name) { None } else { Some(illegal) })
    }

    fn joins_words_with_hyphens(&self) -> bool {
        true
    }

    fn admits_single_quotes(&self) -> bool {
        false
    }

    fn check(&self, code: Code, analysis: &Analysis, report: &mut Report) {
        if code == Code::InvalidGbnf {
            invalid_gbnf::check(analysis, report);
        }
    }

    fn refuses(&self, code: Code) -> bool {
        matches!(code, Code::UndefinedSymbol | Code::NullableRepetition | Code::LeftRecursion)
    }

    fn effect_of_an_empty_round(&self) -> &'static str {
        "which llama.cpp takes for left recursion"
    }

    fn objection(&self, analysis: &Analysis) -> Option<String> {
        invalid_gbnf::first_objection(analysis)
    }

    fn objection_to_encoding(&self) -> Option<(Code, Message)> {
        let message = Message::new("llama.cpp reads only UTF-8 without a byte-order mark")
            .help("save the file in that encoding, or run `cfgls convert --to gbnf --write`");
        Some((Code::InvalidGbnf, message))
    }

    fn offer_fixes(&self, cursor: &Cursor, offers: &mut Offers) {
        fixes::offer(cursor, offers);
    }

    fn has_pins_in_block_comments(&self) -> bool {
        true
    }

    /// EBNF can write a token of the model such as `<think>` as a description, but not one such as `<[1000]>`.
    fn objection_to_target(&self, analysis: &Analysis, target: Target) -> Option<Refusal> {
        let unknown_escape = FormatNoteKind::NotGbnf(GbnfFault::UnknownEscape);
        if let Some(note) = analysis.tree().notes.iter().find(|note| note.kind == unknown_escape) {
            let literal = clipped(analysis.document().slice(note.span));
            return Some(Refusal::Impossible(format!(
                "`{literal}` has an escape that GBNF gives no meaning"
            )));
        }
        if target != Target::Ebnf {
            return None;
        }
        let is_name = |written: &str| {
            written.strip_prefix('<').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
        };
        let mut tokens =
            analysis.terminals().filter(|&token| analysis.pattern(token) == Some(Pattern::Opaque));
        let unnamed = show(analysis, tokens.find(|&token| !is_name(analysis.name(token)))?);
        Some(Refusal::Impossible(format!("EBNF has no way to write `{unnamed}`, a token of the model")))
    }

    fn adapt_rewrite(&self, analysis: &Analysis, rewrite: &Rewrite) -> Option<Rewrite> {
        root::under_the_name_root(analysis, rewrite)
    }
}
