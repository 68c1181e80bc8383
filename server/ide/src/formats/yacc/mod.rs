//! Yacc and Bison. Such a file is a parser as well as a grammar, so an edit must keep its code and its decisions.

mod actions_kept;
pub(crate) mod code_kept;
mod completion;
pub(crate) mod lists;
mod names;
mod refused_tokens;
pub(crate) mod same_parser;
mod settle;
mod token_with_a_rule;
pub(crate) mod tokens;

use grammar_syntax::{Document, Edit, Family, Lines, MarkKind, Span};
use grammar_theory::{Cancel, Form, Grammar, Method, Rewrite, Terminal};

pub(crate) use self::tokens::BUILT_IN_TOKENS;
use super::file_format::reason_outside_the_rules;
use super::{FileFormat, Start};
use crate::actions::{Cursor, Offers};
use crate::edit::Lexicon;
use crate::edit::placement::Placement;
use crate::edit::reread::after_edits;
use crate::report::Report;
use crate::symbols::lowering::Symbols;
use crate::transformations::mending::WithAssumption;
use crate::transformations::mending::ranking::Ranking;
use crate::{Analysis, Code, Completion, Refusal};

pub(super) struct Yacc;

impl FileFormat for Yacc {
    fn is_for_real_languages(&self) -> bool {
        true
    }

    fn has_actions(&self) -> bool {
        true
    }

    fn has_code(&self, analysis: &Analysis) -> bool {
        analysis.notation().is_program()
    }

    fn why_read_so(&self, analysis: &Analysis) -> Option<&'static str> {
        reason_outside_the_rules(analysis).or(Some("it has what only Yacc has"))
    }

    fn advice_without_rules(&self, _: &Document) -> &'static str {
        "a rule looks like `s : 'a' s 'b' | %empty ;`"
    }

    fn start(&self) -> Start {
        Start::FirstRuleByDefault
    }

    fn resolve_declared(&self, document: &Document, symbols: &mut Symbols) {
        symbols.resolve_yacc(document);
    }

    fn declares_tokens(&self) -> bool {
        true
    }

    fn find_terminal(&self, analysis: &Analysis, text: &str) -> Option<Terminal> {
        analysis.symbols.find_yacc_token(analysis.document(), text)
    }

    fn escapes_controls_in_sentences(&self) -> bool {
        true
    }

    fn objection_to_name(&self, analysis: &Analysis, name: &str, _is_angled: bool) -> Option<&'static str> {
        names::objection(analysis, name)
    }

    fn spell_name_at(&self, analysis: &Analysis, span: Span, name: &str) -> String {
        names::name_at(analysis, span, name)
    }

    fn check(&self, code: Code, analysis: &Analysis, report: &mut Report) {
        if code == Code::SyntaxError {
            token_with_a_rule::check(analysis, report);
            refused_tokens::check(analysis, report);
        }
    }

    fn is_in_code(&self, analysis: &Analysis, offset: u32) -> bool {
        completion::is_in_code(analysis, offset)
    }

    fn own_directives(&self, analysis: &Analysis, offset: u32) -> Option<Vec<Completion>> {
        Some(completion::yacc_directives(analysis, offset))
    }

    fn has_pins_in_block_comments(&self) -> bool {
        true
    }

    fn objection_to_form(&self, analysis: &Analysis, form: Form) -> Option<Refusal> {
        if self.has_code(analysis) { code_kept::code_in_the_way(analysis, form) } else { None }
    }

    fn check_rewrite(
        &self,
        analysis: &Analysis,
        rewrite: &Rewrite,
        _: &Lexicon,
        placement: &Placement,
    ) -> Result<(), Refusal> {
        if self.has_code(analysis) { code_kept::check(analysis, rewrite, placement) } else { Ok(()) }
    }

    fn update_lists(&self, analysis: &Analysis, lines: Lines, intended: &Grammar, _: &Lexicon) -> Vec<Edit> {
        lists::update(analysis, lines, intended)
    }

    fn check_result(&self, before: &Analysis, after: &Analysis) -> Result<(), Refusal> {
        if self.has_code(before) { same_parser::require_same_parser(before, after) } else { Ok(()) }
    }

    /// A `.y` file with only rules may be transformed as any grammar. But a small step should not cost its parser a sentence.
    fn check_single_step(&self, before: &Analysis, edits: &[Edit]) -> Result<(), Refusal> {
        if self.has_code(before) || before.document().claim() != Some(Family::Yacc) {
            return Ok(());
        }
        same_parser::require_same_sentences(before, &after_edits(before, edits)?)
    }

    fn offer_fixes(&self, cursor: &Cursor, offers: &mut Offers) {
        if self.has_code(cursor.analysis) {
            settle::offer(cursor, offers);
        }
    }

    fn settle_conflicts(
        &self,
        analysis: &Analysis,
        ranking: &Ranking,
        cancel: &Cancel,
    ) -> Option<Result<WithAssumption, Refusal>> {
        self.has_code(analysis).then(|| settle::settle_all(analysis, ranking, cancel))
    }

    fn default_parser(&self, analysis: &Analysis) -> Option<(Method, Span)> {
        Some(match analysis.tree().marks.iter().find(|mark| mark.kind == MarkKind::CanonicalLr) {
            Some(mark) => (Method::Lr1, mark.span),
            None => (Method::Lalr, analysis.span_of(analysis.grammar.start())),
        })
    }

    fn end_of_input(&self) -> Option<&'static str> {
        Some("YYEOF")
    }

    fn has_a_parser_for_each_start(&self) -> bool {
        true
    }
}
