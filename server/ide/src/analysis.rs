//! One version of a file, with what is known about its grammar.

use std::borrow::Cow;
use std::sync::{Arc, Mutex, OnceLock};

use grammar_syntax::{
    AsideKind, Document, Foreign, FormatNote, FormatNoteKind, GbnfFault, Notation, Rule, Span, Spelling,
    Tree, Word,
};
use grammar_theory::{
    Derivable, Grammar, Groups, Halt, Nonterminal, Parser, Production, Recursion, Shortest, Symbol,
    Usefulness, WeightedParser,
};
use rustc_hash::FxHashMap;

use crate::Refusal;
use crate::characters::Lettered;
use crate::diagnostics::Finding;
use crate::lowering::{Lowered, SourceMap, Symbols, lower};
use crate::near_names::MOST_SUGGESTIONS;
use crate::reading::start::{self, Inferred};
use crate::reading::{OpenQuestion, shown_questions};
use crate::tables::Built;
use crate::written_weights::Weights;
use crate::{Diagnostic, unreadable};

/// Facts are computed when first asked for, and then kept.
pub struct Analysis {
    pub(crate) document: Arc<Document>,
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    pub(crate) sources: SourceMap,
    /// The start symbols are the caller's, and not the file's.
    pub(crate) has_chosen_start: bool,
    /// None if the start is named, or is the first head and reaches every rule.
    pub(crate) inferred_start: Option<Inferred>,
    /// It is a version that is being typed.
    pub(crate) is_hurried: bool,
    /// Its edits replace no file.
    pub(crate) only_prints: bool,
    pub(crate) open_questions: OnceLock<Vec<OpenQuestion>>,
    pub(crate) unaudited_questions: OnceLock<Vec<OpenQuestion>>,
    /// Why each action that has been tried on this version fails, if it does.
    pub(crate) rehearsals: Mutex<FxHashMap<String, Option<String>>>,
    /// The grammar with a terminal for each exception that is only approximated, if there is one.
    pub(crate) guarded: OnceLock<Option<Grammar>>,
    /// By [`Grain`](crate::characters::Grain).
    pub(crate) lettered: [OnceLock<Result<Arc<Lettered>, Halt>>; 3],
    pub(crate) latest_table: Mutex<Option<Arc<Built>>>,
    /// Set once a check of the table has come to its end.
    pub(crate) conflicts: OnceLock<Vec<Finding>>,
    pub(crate) weights: OnceLock<Weights>,
    pub(crate) weighted_parser: OnceLock<Result<WeightedParser, Refusal>>,
    pub(crate) heads_by_length: OnceLock<Groups<Nonterminal>>,
    /// For the first names without a rule, the head that each may be a slip for.
    pub(crate) suggestions: [OnceLock<Option<Nonterminal>>; MOST_SUGGESTIONS],
    /// In bytes.
    pub(crate) longest_terminal: OnceLock<usize>,
    helper_names: OnceLock<Vec<String>>,
    nullable: OnceLock<Derivable>,
    usefulness_as_read: OnceLock<Usefulness>,
    usefulness: OnceLock<Option<Usefulness>>,
    shortest: OnceLock<Shortest>,
    cycles: OnceLock<Recursion>,
    left_recursion: OnceLock<Recursion>,
    duplicates: OnceLock<Vec<(Production, Production)>>,
    root_causes: OnceLock<Vec<Option<Nonterminal>>>,
    obscured: OnceLock<Vec<bool>>,
    parser: OnceLock<Parser>,
}

/// A file that gives no grammar.
#[derive(Clone, Debug)]
pub struct Unread {
    /// It does not look meant as a grammar, so an editor should say nothing.
    pub is_other_content: bool,
    /// Never empty.
    pub diagnostics: Vec<Diagnostic>,
}

impl Analysis {
    pub fn new(document: Arc<Document>) -> Result<Self, Unread> {
        let foreign = document.foreign();
        if let Some(unread) = Unread::for_other_tool(&document, foreign) {
            return Err(unread);
        }
        if let Some(unread) = Unread::past_a_limit(&document) {
            return Err(unread);
        }
        if let Some(foreign) = foreign {
            return Err(Unread::because(&document, foreign));
        }
        let lowered = lower(&document).ok_or_else(|| Unread::because(&document, Foreign::Blank))?;
        if let Some(count) = lowered.excess {
            return Err(Unread::too_many_copies(count));
        }
        let mut analysis = Self::of_lowered(document, lowered);
        if let Some(inferred) = start::infer(&analysis) {
            analysis.grammar = analysis.grammar.with_roots(&[inferred.start.head]);
            analysis.inferred_start = Some(inferred);
        }
        Ok(analysis)
    }

    pub(crate) fn of_lowered(
        document: Arc<Document>,
        Lowered { grammar, symbols, sources, .. }: Lowered,
    ) -> Self {
        Self {
            sources,
            document,
            grammar,
            symbols,
            has_chosen_start: false,
            inferred_start: None,
            is_hurried: false,
            only_prints: false,
            open_questions: OnceLock::new(),
            unaudited_questions: OnceLock::new(),
            rehearsals: Mutex::default(),
            guarded: OnceLock::new(),
            lettered: Default::default(),
            latest_table: Mutex::default(),
            conflicts: OnceLock::new(),
            weights: OnceLock::new(),
            weighted_parser: OnceLock::new(),
            heads_by_length: OnceLock::new(),
            suggestions: Default::default(),
            longest_terminal: OnceLock::new(),
            helper_names: OnceLock::new(),
            nullable: OnceLock::new(),
            usefulness_as_read: OnceLock::new(),
            usefulness: OnceLock::new(),
            shortest: OnceLock::new(),
            cycles: OnceLock::new(),
            left_recursion: OnceLock::new(),
            duplicates: OnceLock::new(),
            root_causes: OnceLock::new(),
            obscured: OnceLock::new(),
            parser: OnceLock::new(),
        }
    }

    pub fn of_text(text: &str) -> Result<Self, Unread> {
        Self::new(Arc::new(Document::new(text)))
    }

    /// `text` as a new version of this file, under the same name.
    pub fn of_new_text(&self, text: &str) -> Result<Self, Unread> {
        Self::new(Arc::new(self.document.with_text(text)))
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// One for each production's head, one for each symbol of its body.
    pub fn size(&self) -> usize {
        self.grammar.size()
    }

    /// Whether some of the text could not be read as rules.
    pub fn is_broken(&self) -> bool {
        let is_unread =
            |note: &FormatNote| note.kind == FormatNoteKind::NotGbnf(GbnfFault::Syntax) && note.fix.is_none();
        unreadable::spans(&self.document).next().is_some() || self.tree().notes.iter().any(is_unread)
    }

    pub(crate) fn tree(&self) -> &Tree {
        self.document.tree()
    }

    pub(crate) fn notation(&self) -> &Notation {
        self.document.notation()
    }

    pub(crate) fn nullable(&self) -> &Derivable {
        self.nullable.get_or_init(|| Derivable::nullable(&self.grammar))
    }

    /// Whether the caller, a directive or a line above the rules names the start.
    pub(crate) fn has_declared_start(&self) -> bool {
        self.has_chosen_start
            || self.document.frame().start.is_some()
            || self.tree().asides.iter().any(|aside| aside.kind == AsideKind::Start)
    }

    /// No symbol counts as useless if a broken line or another open reading could make it useful.
    pub(crate) fn usefulness(&self) -> &Usefulness {
        let with_questions = self.usefulness.get_or_init(|| {
            let questions = shown_questions(self);
            let mut useful: Vec<_> = questions.iter().flat_map(|open| &open.needs).copied().collect();
            let is_start_in_doubt = questions.iter().any(OpenQuestion::is_about_the_start);
            if useful.is_empty() && !is_start_in_doubt {
                return None;
            }
            useful.extend(self.obscured_symbols());
            let reached = if is_start_in_doubt { self.named().collect() } else { useful.clone() };
            Some(self.usefulness_assuming(&useful, &reached))
        });
        with_questions.as_ref().unwrap_or_else(|| self.usefulness_as_read())
    }

    /// In the reading that was chosen, whatever the doubts.
    pub(crate) fn usefulness_as_read(&self) -> &Usefulness {
        self.usefulness_as_read.get_or_init(|| {
            let obscured: Vec<_> = self.obscured_symbols().collect();
            self.usefulness_assuming(&obscured, &obscured)
        })
    }

    /// What an exception names counts as reached, though no production may have it.
    fn usefulness_assuming(&self, generating: &[Nonterminal], reached: &[Nonterminal]) -> Usefulness {
        let operands = self.symbols.operands.iter().map(|&(_, operand, _)| operand);
        Usefulness::assuming(
            &self.grammar,
            generating,
            &reached.iter().copied().chain(operands).collect::<Vec<_>>(),
        )
    }

    fn obscured_symbols(&self) -> impl Iterator<Item = Nonterminal> {
        let is_obscured =
            self.obscured.get_or_init(|| unreadable::obscured_symbols(&self.document, &self.symbols));
        self.named().filter(|&symbol| is_obscured[symbol])
    }

    pub(crate) fn shortest(&self) -> &Shortest {
        self.shortest.get_or_init(|| Shortest::new(&self.grammar))
    }

    pub(crate) fn cycles(&self) -> &Recursion {
        self.cycles.get_or_init(|| Recursion::cycles(&self.grammar, self.nullable()))
    }

    pub(crate) fn left_recursion(&self) -> &Recursion {
        self.left_recursion.get_or_init(|| Recursion::left(&self.grammar, self.nullable()))
    }

    /// In order: each repeated production, with the first one that it repeats.
    pub(crate) fn duplicates(&self) -> &[(Production, Production)] {
        self.duplicates.get_or_init(|| {
            let mut duplicates = if self.may_have_twin_bodies() {
                grammar_theory::duplicates(&self.with_twins_merged())
            } else {
                grammar_theory::duplicates(self.rewritable())
            };
            duplicates
                .retain(|&(repeat, first)| self.sources.is_written(repeat) && self.sources.is_written(first));
            duplicates.sort_unstable();
            duplicates
        })
    }

    /// The symbol to mend first, so that the non-generating `symbol` can derive a sentence.
    pub(crate) fn root_cause(&self, symbol: Nonterminal) -> Nonterminal {
        let causes = self.root_causes.get_or_init(|| self.usefulness().root_causes(&self.grammar));
        self.owner(causes[symbol].unwrap_or(symbol))
    }

    pub(crate) fn parser(&self) -> &Parser {
        self.parser.get_or_init(|| Parser::new(&self.grammar))
    }

    pub(crate) fn is_undefined(&self, nonterminal: Nonterminal) -> bool {
        (self.symbols.heads..self.symbols.nonterminals.len()).contains(&nonterminal.index())
            && !self.usefulness_as_read().is_generating(nonterminal)
    }

    /// Without quotes or angle brackets. A helper has the name that it would get as a rule.
    pub(crate) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        let symbol = symbol.into();
        let other = match symbol {
            Symbol::Terminal(terminal) => self.symbols.other_name(terminal),
            Symbol::Nonterminal(nonterminal) => {
                nonterminal.index().checked_sub(self.symbols.nonterminals.len()).map(|helper| {
                    self.helper_names.get_or_init(|| self.invent_names(self.helpers()))[helper].as_str()
                })
            }
        };
        other.unwrap_or_else(|| self.document.names().text(self.symbols.word(symbol).name))
    }

    /// As the file first writes it.
    pub(crate) fn written(&self, symbol: impl Into<Symbol>) -> Cow<'_, str> {
        let symbol = symbol.into();
        if let Some(helper) = self.helper(symbol) {
            return self.construct_text(helper).into();
        }
        if let Some(made) = symbol.terminal().and_then(|terminal| self.symbols.made(terminal)) {
            return made.name.as_str().into();
        }
        let Word { name, span } = self.symbols.word(symbol);
        match self.document.names().spelling(name) {
            Spelling::Bare if span.len() == self.document.names().text(name).len() => {
                self.document.names().text(name).into()
            }
            _ => self.document.slice(span),
        }
    }

    /// `name` with the angle brackets or the markup that `model` has.
    pub(crate) fn written_like(&self, model: Nonterminal, name: &str) -> String {
        let model = self.owner(model);
        let written = self.written(model);
        match written.rsplit_once(self.name(model)) {
            _ if written.starts_with('<') => format!("<{name}>"),
            Some((before, after)) => format!("{before}{name}{after}"),
            None => name.to_owned(),
        }
    }

    pub(crate) fn is_angled(&self, nonterminal: Nonterminal) -> bool {
        self.document.names().spelling(self.symbols.word(nonterminal.into()).name) == Spelling::Angled
    }

    /// The first head of a defined symbol, and the first use of any other.
    pub(crate) fn span_of(&self, symbol: impl Into<Symbol>) -> Span {
        self.symbols.word(symbol.into()).span
    }

    /// Never empty: an alternative with nothing written is marked by the sign before it.
    pub(crate) fn production_span(&self, production: Production) -> Span {
        self.sources.span(production)
    }

    /// Each symbol of the body, with its place.
    pub(crate) fn placed_symbols(&self, production: Production) -> impl Iterator<Item = (Symbol, Span)> {
        let spans = self.sources.symbol_spans(production);
        self.grammar.body(production).iter().enumerate().map(move |(index, &symbol)| (symbol, spans[index]))
    }

    /// The productions that `rule` writes for its head, one for each alternative.
    pub(crate) fn productions_in(&self, rule: &Rule) -> impl Iterator<Item = Production> {
        rule.alternatives().map(|alternative| self.sources.production_of(alternative))
    }

    pub(crate) fn head_of(&self, rule: &Rule) -> Nonterminal {
        self.grammar.head(self.sources.production_of(rule.alternatives().start))
    }

    pub(crate) fn head_with_name(&self, name: &str) -> Option<Nonterminal> {
        let find = |spelling| self.document().names().find(name, spelling);
        self.symbols.head_named(self.document(), find(Spelling::Bare).or(find(Spelling::Angled))?)
    }

    /// Whether the rule with this index is the first on its line, so that a pin above the line is for it.
    pub(crate) fn starts_its_line(&self, rule: usize) -> bool {
        let line = |index: usize| self.line_number(self.tree().rules[index].span.start);
        rule == 0 || line(rule - 1) != line(rule)
    }

    pub(crate) fn rules_of(&self, head: Nonterminal) -> impl Iterator<Item = &Rule> {
        self.grammar.productions_of(head).iter().filter_map(|&production| {
            let rule = &self.tree().rules[self.tree().rule_of(self.sources.alternative_of(production))];
            let is_its_first = self.sources.production_of(rule.alternatives().start) == production;
            is_its_first.then_some(rule)
        })
    }

    /// The spans of `nonterminal` in bodies, in the order of the text.
    pub(crate) fn use_spans(&self, nonterminal: Nonterminal) -> impl Iterator<Item = Span> + use<> {
        let users = self.grammar.uses_of(nonterminal).chunk_by(Production::eq).map(|run| run[0]);
        let symbols = users.flat_map(|user| self.placed_symbols(user));
        let uses = symbols.filter(|&(symbol, _)| symbol == nonterminal.into());
        let mut spans: Vec<_> = uses.map(|(_, span)| span).collect();
        let operands = self.symbols.operands.iter().filter(|&&(_, operand, _)| operand == nonterminal);
        spans.extend(operands.map(|&(.., span)| span));
        spans.sort_unstable();
        spans.dedup();
        spans.into_iter()
    }
}
