//! What features ask of a format. The defaults suit rules that are a head, an arrow and alternatives, and that no
//! other tool has to accept.

use grammar_syntax::internal::Choice;
use grammar_syntax::{Document, Edit, Lines, Notation, Span, Spelling};
use grammar_theory::{Cancel, Form, Grammar, Method, Rewrite, Terminal};

use crate::actions::Offers;
use crate::actions::cursor::Cursor;
use crate::edit::Lexicon;
use crate::edit::placement::Placement;
use crate::findings::Message;
use crate::report::Report;
use crate::symbols::characters::{ClassSyntax, Grain};
use crate::symbols::legal_names::usual_objection;
use crate::symbols::lowering::Symbols;
use crate::transformations::mending::WithAssumption;
use crate::transformations::mending::ranking::Ranking;
use crate::{Analysis, Code, Completion, Refusal, Target};

pub(super) const RULE_FOR_EXAMPLE: &str = "a rule looks like `S -> a S b | ε`";

/// Which symbol is the start in a file that has no `%start` line or the like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Start {
    /// The head that leads to the other rules, as `reading/start.rs` infers it.
    Inferred,
    /// The first rule's head, unless a line names another.
    FirstRuleByDefault,
    /// The first rule's head. The format has no way to name another.
    FirstRuleAlways,
    /// The rule with this name, since `tool` looks for it.
    Named { name: &'static str, format: &'static str, tool: &'static str },
}

pub(crate) trait FileFormat: Sync {
    // What kind of text it is.

    /// Whether the file is XML: its symbols are written with escapes, and it cannot hold another notation.
    fn is_markup(&self) -> bool {
        false
    }

    /// Whether each production is a record of its own, with no bars or quotes.
    fn has_records(&self) -> bool {
        false
    }

    /// Whether lists of symbols have one symbol a line, with their count on the line above.
    fn has_counted_lists(&self) -> bool {
        false
    }

    /// Whether what follows a body is code, and so never a weight.
    fn has_actions(&self) -> bool {
        false
    }

    /// Whether this file has code or declarations that are no part of its grammar.
    fn has_code(&self, _: &Analysis) -> bool {
        false
    }

    /// Whether its files describe real languages, and are seldom exercises. A unit production is then no finding, and
    /// `tidy` suits them better than `simplify`.
    fn is_for_real_languages(&self) -> bool {
        false
    }

    /// Whether only the file's extension tells this format from another.
    fn is_known_by_its_file_name(&self) -> bool {
        false
    }

    /// Why the file is read in this format, or with these symbols, if that is worth saying.
    fn why_read_so(&self, analysis: &Analysis) -> Option<&'static str> {
        reason_outside_the_rules(analysis)
    }

    /// Other ways to read the file, each with its title.
    fn other_readings(&self, _: &Analysis) -> Vec<(&'static str, Choice)> {
        Vec::new()
    }

    /// The pin that forces a text to be read in `notation`.
    fn pin_that_insists(&self, notation: &Notation) -> String {
        format!("format={}", notation.kind().name())
    }

    /// What to tell the author of a file without rules.
    fn advice_without_rules(&self, _: &Document) -> &'static str {
        RULE_FOR_EXAMPLE
    }

    // Which symbols its names stand for.

    fn start(&self) -> Start {
        Start::Inferred
    }

    /// Gives symbols to the names that the format declares, before any rule is lowered.
    fn resolve_declared(&self, _: &Document, _: &mut Symbols) {}

    /// Whether the shape of a name without a rule, such as its capitals, decides if it is a terminal. That guess can be
    /// wrong.
    fn judges_names_by_shape(&self) -> bool {
        false
    }

    /// Whether this bare name is a nonterminal even if it has no rule.
    fn is_always_a_nonterminal(&self, _name: &str) -> bool {
        false
    }

    /// Whether a name becomes a terminal through `%token`, and not through quotes or a pin.
    fn declares_tokens(&self) -> bool {
        false
    }

    /// Whether a word such as `empty` means the empty body when it has no rule. That is decided while lowering.
    fn has_words_for_nothing(&self) -> bool {
        false
    }

    fn class_syntax(&self) -> ClassSyntax {
        ClassSyntax::W3c
    }

    // Sentences.

    /// What its sentences are made of. None where each terminal stands only for itself.
    fn grain(&self) -> Option<Grain> {
        None
    }

    /// The terminal that `text` stands for in a sentence.
    fn find_terminal(&self, analysis: &Analysis, text: &str) -> Option<Terminal> {
        let names = analysis.document().names();
        let of = |spelling| analysis.symbols.of(names.find(text, spelling)?)?.terminal();
        of(Spelling::Quoted).or_else(|| of(Spelling::Bare)).or_else(|| of(Spelling::Angled))
    }

    /// Whether a sentence writes a terminal such as a line break as a literal with escapes.
    fn escapes_controls_in_sentences(&self) -> bool {
        false
    }

    // Legal names and spellings.

    /// Why a nonterminal cannot be called `name`. A message puts this text right after the name.
    fn objection_to_name(&self, analysis: &Analysis, name: &str, is_angled: bool) -> Option<&'static str> {
        usual_objection(analysis, name, is_angled, None)
    }

    /// How to write the new `name` of a symbol at `span`.
    fn spell_name_at(&self, _: &Analysis, _span: Span, name: &str) -> String {
        name.to_owned()
    }

    fn joins_words_with_hyphens(&self) -> bool {
        false
    }

    /// Whether each nonterminal must be one capital letter.
    fn has_only_capitals(&self) -> bool {
        false
    }

    fn admits_single_quotes(&self) -> bool {
        true
    }

    /// A spelling of `terminal` that reads as meant wherever an edit puts it.
    fn movable_spelling(&self, _: &Analysis, _terminal: Terminal, written: String) -> String {
        written
    }

    // Its own diagnostics, fixes and completions.

    /// Adds the format's own findings with this `code`.
    fn check(&self, _code: Code, _: &Analysis, _: &mut Report) {}

    /// Whether the tool that reads the format refuses what `code` reports, which makes that an error.
    fn refuses(&self, _code: Code) -> bool {
        false
    }

    /// Completes "this repeats something that can be empty, …".
    fn effect_of_an_empty_round(&self) -> &'static str {
        "so a sentence has infinitely many trees"
    }

    /// Why the tool that reads the format would refuse this file.
    fn objection(&self, _: &Analysis) -> Option<String> {
        None
    }

    /// What to say of a file that is not stored as UTF-8 without a byte-order mark.
    fn objection_to_encoding(&self) -> Option<(Code, Message)> {
        None
    }

    fn offer_fixes(&self, _: &Cursor, _: &mut Offers) {}

    /// Whether `offset` is in code, where nothing is completed.
    fn is_in_code(&self, _: &Analysis, _offset: u32) -> bool {
        false
    }

    /// The directives that fit at `offset`, if the format has others than `%start`, `%token` and `%nterm`.
    fn own_directives(&self, _: &Analysis, _offset: u32) -> Option<Vec<Completion>> {
        None
    }

    /// Whether an empty line gets directives among its completions.
    fn has_directives_among_rules(&self) -> bool {
        false
    }

    /// Whether a pin may be written in `/* */` or `(* *)`.
    fn has_pins_in_block_comments(&self) -> bool {
        false
    }

    // Guards on edits.

    /// Why the file cannot be given `form`, where that shows without transforming it.
    fn objection_to_form(&self, _: &Analysis, _: Form) -> Option<Refusal> {
        None
    }

    /// Why the file cannot be written in `target`.
    fn objection_to_target(&self, _: &Analysis, _: Target) -> Option<Refusal> {
        None
    }

    /// An equivalent of `rewrite` that the format can hold, if it cannot hold that one.
    fn adapt_rewrite(&self, _: &Analysis, _: &Rewrite) -> Option<Rewrite> {
        None
    }

    /// Fails if the format cannot accept a rewrite. It is called before the rewrite is written.
    fn check_rewrite(&self, _: &Analysis, _: &Rewrite, _: &Lexicon, _: &Placement) -> Result<(), Refusal> {
        Ok(())
    }

    /// The edits that keep the file's lists of symbols true, once it has the `intended` grammar.
    fn update_lists(
        &self,
        analysis: &Analysis,
        lines: Lines,
        intended: &Grammar,
        lexicon: &Lexicon,
    ) -> Vec<Edit> {
        crate::edit::lists::update(analysis, lines, intended, lexicon)
    }

    /// Fails if the format cannot accept the result. It is called after an edit that changes the grammar has been read
    /// back.
    fn check_result(&self, _before: &Analysis, _after: &Analysis) -> Result<(), Refusal> {
        Ok(())
    }

    /// Fails if the edits of a small action do harm that a transformation of the whole grammar may do.
    fn check_single_step(&self, _before: &Analysis, _edits: &[Edit]) -> Result<(), Refusal> {
        Ok(())
    }

    // Parser tables.

    /// `disambiguate`, for a file whose rules cannot be rewritten. None if they can.
    fn settle_conflicts(
        &self,
        _: &Analysis,
        _: &Ranking,
        _: &Cancel,
    ) -> Option<Result<WithAssumption, Refusal>> {
        None
    }

    /// The parser that the format's tool builds, and the place that says so.
    fn default_parser(&self, _: &Analysis) -> Option<(Method, Span)> {
        None
    }

    /// The token that stands for the end of the input without being declared so.
    fn end_of_input(&self) -> Option<&'static str> {
        None
    }

    /// Whether one table serves all the start symbols of a file that has several.
    fn has_a_parser_for_each_start(&self) -> bool {
        false
    }
}

/// The reason for the file's format, if a pin or the file's name gave it.
pub(super) fn reason_outside_the_rules(analysis: &Analysis) -> Option<&'static str> {
    if analysis.notation().is_pinned("format") {
        Some("a pin names the format")
    } else if analysis.document().claim() == Some(analysis.notation().kind()) {
        Some("the name of the file says its format")
    } else {
        None
    }
}
