//! Writing a file again in another notation, with its comments.
//!
//! `print` does that where the target has all that the file uses. Otherwise the file first goes through steps
//! that keep its language, each of which is read back: classes and exceptions are spelt out, then constructs.

mod comments;
mod constructs;
mod jflap;
mod names;
mod printer;
mod spell_out;
mod spelling;
mod target;
mod weights;

use std::sync::Arc;

use grammar_syntax::{Document, Edit, Family, Pattern, Span, apply, is_newline, trimmed};
use grammar_theory::{Cancel, Form, Nonterminal, Terminal};

pub use self::target::Target;
use super::{Intent, Lexicon, Refusal, Repair};
use crate::diagnostics::invalid_gbnf::{ROOT, first_objection};
use crate::intended::with_rule_added;
use crate::internal::for_printing;
use crate::reading::gate;
use crate::{Analysis, TransformOptions, Transformation};

impl Analysis {
    /// Nonterminals are renamed where the target does not allow their names. Terminals never change.
    pub fn convert(&self, target: Target, ascii_only: bool) -> Result<Vec<Edit>, Refusal> {
        self.require_whole()?;
        if self.notation().weighted && !target.has_weights() {
            return Err(Refusal::Impossible(format!("{} has no place for the weights", target.title())));
        }
        if target == Target::Yacc && self.notation().is_program() {
            return Ok(Vec::new());
        }
        let text = String::from(self.document().text());
        gate::require_explained(self, Span::new(0, text.len()))?;
        let mut converted = match self.prepared_for(target, ascii_only)? {
            Some(prepared) => prepared.print(target, ascii_only)?,
            None => self.print(target, ascii_only)?,
        };
        if target == Target::Gbnf {
            converted = loadable(converted)?;
        }
        Ok(trimmed(&text, vec![Edit { span: Span::new(0, text.len()), text: converted }]))
    }

    /// Only the grammar is converted: another notation has no place for the code, types and precedence of Yacc.
    pub fn would_lose_code_by_conversion(&self) -> bool {
        self.notation().is_program()
    }

    /// The same grammar without what `target` lacks, if it has any of that.
    fn prepared_for(&self, target: Target, ascii_only: bool) -> Result<Option<Analysis>, Refusal> {
        if self.notation().operators().is_none() || target == Target::Ebnf {
            return Ok(None);
        }
        let mut prepared = None;
        if !spell_out::edits(self, target)?.is_empty() {
            // In cfgls's own dialect, a group of literals can be written anywhere.
            let own = reread(&self.print(Target::Ebnf, ascii_only)?, Some(Family::Ebnf))?;
            prepared = Some(own.after(&spell_out::edits(&own, target)?)?);
        }
        let current = prepared.as_ref().unwrap_or(self);
        if target != Target::Gbnf && current.has_constructs() {
            prepared = Some(current.after(&current.expand_all(ascii_only, &Cancel::default())?)?);
        }
        Ok(prepared)
    }

    /// With the same start symbols, if the caller chose them.
    fn after(&self, edits: &[Edit]) -> Result<Analysis, Refusal> {
        let after = reread(&apply(&String::from(self.document().text()), edits), self.document().claim())?;
        let roots = self.grammar.roots().iter().map(|&root| self.name(root).to_owned());
        if self.has_chosen_start {
            after.starting_at(&roots.collect::<Vec<_>>()).map(for_printing)
        } else {
            Ok(after)
        }
    }

    /// One of GBNF's that, unlike `<think>`, is no name in angle brackets.
    fn unnamed_model_token(&self) -> Option<Terminal> {
        if self.notation().kind() != Family::Gbnf {
            return None;
        }
        let is_name = |written: &str| {
            written.strip_prefix('<').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
        };
        self.terminals()
            .find(|&token| self.pattern(token) == Some(Pattern::Opaque) && !is_name(self.name(token)))
    }

    /// The whole new text.
    fn print(&self, target: Target, ascii_only: bool) -> Result<String, Refusal> {
        if target == Target::Ebnf
            && let Some(token) = self.unnamed_model_token()
        {
            return Err(Refusal::Impossible(format!(
                "EBNF has no way to write `{}`, a token of the model",
                self.show(token)
            )));
        }
        let text = String::from(self.document().text());
        let weight = if self.notation().weighted && target != Target::Yacc { " [1.0]" } else { "" };
        let specimen = Document::claimed(&format!("{}{weight}", target.specimen()), target.claim());
        let mut lexicon = Lexicon::new(self);
        lexicon.notation = specimen.notation();
        spelling::respell(self, target, &mut lexicon, ascii_only)?;
        let mut intended = None;
        if target == Target::Gbnf && lexicon.name(self.grammar.start()) != ROOT {
            let root = Nonterminal::new(self.grammar.nonterminal_count());
            lexicon.set(root.into(), ROOT.to_owned(), ROOT.to_owned());
            intended =
                Some(with_rule_added(&self.grammar, root, self.grammar.start().into()).with_roots(&[root]));
        }

        let lines = self.document().lines(&text);
        let printed = if target == Target::Jflap {
            jflap::print(self, lines, &lexicon)
        } else {
            printer::print(self, lines, target, &lexicon, &specimen)
        };
        let ends_line = text.ends_with(is_newline) || self.notation().kind() == Family::Jflap;
        let top = if text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
        let whole = Edit {
            span: Span::new(top, text.len()),
            text: printed.join(lines.newline) + if ends_line { lines.newline } else { "" },
        };
        let mut intent = Intent::new(self, intended.as_ref().unwrap_or(&self.grammar), &lexicon);
        intent.specimen = Some(&specimen);
        Ok(apply(&text, &intent.check(&text, vec![whole], Repair::WithPins)?))
    }
}

/// A step on the way replaces no file.
fn reread(text: &str, claim: Option<Family>) -> Result<Analysis, Refusal> {
    let analysis = Analysis::new(Arc::new(Document::claimed(text, claim)));
    analysis.map(for_printing).map_err(|unread| Refusal::Misread(unread.diagnostics[0].message.clone()))
}

/// llama.cpp refuses left recursion, which goes. Whatever else it refuses is a reason to refuse.
fn loadable(mut text: String) -> Result<String, Refusal> {
    let mut analysis = reread(&text, Some(Family::Gbnf))?;
    if analysis.left_recursion().productions().next().is_some() {
        let edits = analysis
            .transform(Transformation::to(Form::NoLeftRecursion), &TransformOptions::default())?
            .edits;
        text = apply(&text, &edits);
        analysis = reread(&text, Some(Family::Gbnf))?;
    }
    first_objection(&analysis).map_or(Ok(text), |objection| Err(Refusal::Impossible(objection)))
}
