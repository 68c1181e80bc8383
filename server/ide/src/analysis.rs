//! One version of a file, with what is known about its grammar.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use grammar_syntax::{
    Alternative, Aside, AsideKind, Document, Foreign, Notation, Problem, ProblemKind, Rule, Span, Spelling,
    Tree, Word,
};
use grammar_theory::{
    Derivable, Grammar, Nonterminal, Parser, Production, Recursion, Shortest, Symbol, Usefulness,
};

use crate::actions::Rehearsals;
use crate::diagnostics::ambiguous_notation::Question;
use crate::disputes::Dispute;
use crate::model::{Model, Symbols};
use crate::{Diagnostic, Refusal};

/// Facts are computed when first asked for, and then kept.
pub struct Analysis {
    document: Arc<Document>,
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    /// The start symbols are the caller's, and not the file's.
    pub(crate) has_chosen_start: bool,
    pub(crate) questions: OnceLock<Vec<Question>>,
    pub(crate) disputes: OnceLock<Vec<Dispute>>,
    pub(crate) rehearsals: Rehearsals,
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
        if let Some(foreign) = foreign {
            return Err(Unread::because(&document, foreign));
        }
        let Model { grammar, symbols } =
            Model::new(&document).ok_or_else(|| Unread::because(&document, Foreign::Blank))?;
        Ok(Self {
            document,
            grammar,
            symbols,
            has_chosen_start: false,
            questions: OnceLock::new(),
            disputes: OnceLock::new(),
            rehearsals: Rehearsals::default(),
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
        })
    }

    pub fn of_text(text: &str) -> Result<Self, Unread> {
        Self::new(Arc::new(Document::new(text)))
    }

    /// The same file with these start symbols in place of its own. Each must have a rule.
    pub fn starting_at(&self, names: &[String]) -> Result<Self, Refusal> {
        let mut roots = Vec::new();
        for name in names {
            let root = self.find_head(name)?;
            roots.retain(|&other| other != root);
            roots.push(root);
        }
        let fresh = Self::new(self.document.clone())
            .map_err(|unread| Refusal::Impossible(unread.diagnostics[0].message.clone()))?;
        Ok(Self {
            grammar: self.grammar.clone().with_roots(&roots),
            has_chosen_start: !roots.is_empty(),
            ..fresh
        })
    }

    fn find_head(&self, name: &str) -> Result<Nonterminal, Refusal> {
        let bare = name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name);
        self.head_with_name(bare).ok_or_else(|| {
            let nearest = crate::diagnostics::undefined_symbol::nearest_head(self, bare);
            let hint = nearest.map_or(String::new(), |head| format!(", but `{}` has", self.show(head)));
            Refusal::Impossible(format!("`{}` has no rule{hint}", crate::phrases::clipped(name.into())))
        })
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
        self.unreadable_spans().next().is_some()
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

    /// The reader's problems, but for those on lines that are passed over.
    pub(crate) fn problems(&self) -> impl Iterator<Item = &Problem> {
        crate::diagnostics::open_problems(&self.document)
    }

    /// Whether the caller, a directive or a line above the rules names the start.
    pub(crate) fn has_declared_start(&self) -> bool {
        self.has_chosen_start
            || self.document.frame().start.is_some()
            || self.tree().asides.iter().any(|aside| aside.kind == AsideKind::Start)
    }

    /// No symbol counts as useless if a broken line or another open reading could make it useful.
    pub(crate) fn usefulness(&self) -> &Usefulness {
        let with_disputes = self.usefulness.get_or_init(|| {
            let mut assumed: Vec<_> =
                self.disputes().iter().flat_map(|dispute| &dispute.symbols).copied().collect();
            if assumed.is_empty() {
                return None;
            }
            assumed.extend(self.obscured_symbols());
            Some(Usefulness::assuming(&self.grammar, &assumed, &assumed))
        });
        with_disputes.as_ref().unwrap_or_else(|| self.usefulness_as_read())
    }

    /// In the reading that was chosen, whatever the doubts.
    pub(crate) fn usefulness_as_read(&self) -> &Usefulness {
        self.usefulness_as_read.get_or_init(|| {
            let obscured: Vec<_> = self.obscured_symbols().collect();
            Usefulness::assuming(&self.grammar, &obscured, &obscured)
        })
    }

    fn obscured_symbols(&self) -> impl Iterator<Item = Nonterminal> {
        self.grammar.nonterminals().filter(|&symbol| self.is_obscured(symbol))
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
            let mut duplicates = grammar_theory::duplicates(&self.grammar);
            duplicates.sort_unstable();
            duplicates
        })
    }

    /// The symbol to mend first, so that the non-generating `symbol` can derive a sentence.
    pub(crate) fn root_cause(&self, symbol: Nonterminal) -> Nonterminal {
        self.root_causes.get_or_init(|| self.usefulness().root_causes(&self.grammar))[symbol]
            .unwrap_or(symbol)
    }

    pub(crate) fn parser(&self) -> &Parser {
        self.parser.get_or_init(|| Parser::new(&self.grammar))
    }

    pub(crate) fn is_undefined(&self, nonterminal: Nonterminal) -> bool {
        nonterminal.index() >= self.symbols.heads && !self.usefulness_as_read().is_generating(nonterminal)
    }

    fn broken_lines(&self) -> impl Iterator<Item = &Aside> {
        let is_broken = |aside: &&Aside| match aside.kind {
            AsideKind::BrokenRule => true,
            AsideKind::StrayLine => !self.document.frame().passes_over(aside.span.start),
            AsideKind::Start | AsideKind::List => false,
        };
        self.tree().asides.iter().filter(is_broken)
    }

    fn unreadable_spans(&self) -> impl Iterator<Item = Span> {
        let tree = self.tree();
        let lines = self.broken_lines();
        let is_unclosed =
            tree.problems.last().is_some_and(|problem| problem.kind == ProblemKind::UnclosedComment);
        lines
            .map(|line| line.span)
            .chain(tree.comments.last().filter(|_| is_unclosed).map(|comment| comment.span))
    }

    /// Whether unreadable text mentions `nonterminal`, or may be more of its rule.
    fn is_obscured(&self, nonterminal: Nonterminal) -> bool {
        self.obscured.get_or_init(|| self.find_obscured())[nonterminal]
    }

    fn find_obscured(&self) -> Vec<bool> {
        let (tree, names) = (self.tree(), self.document.names());
        let mut obscured = vec![false; self.grammar.nonterminal_count()];
        let mut mark = |name| {
            if let Some(Symbol::Nonterminal(symbol)) = self.symbols.of(name) {
                obscured[symbol] = true;
            }
        };
        for aside in self.broken_lines() {
            aside.words.iter().for_each(|word| mark(word.name));
        }
        for span in self.unreadable_spans() {
            let is_rule = tree
                .asides
                .binary_search_by_key(&span, |aside| aside.span)
                .is_ok_and(|index| tree.asides[index].kind == AsideKind::BrokenRule);
            let above = tree.rules[..tree.rules.partition_point(|rule| rule.span.start < span.start)].last();
            above.into_iter().filter(|_| !is_rule).for_each(|rule| mark(rule.head.name));
            // An unclosed quote or comment hides its words from the parser.
            let text = self.document.slice(span);
            let is_compact = self.notation().compact;
            let words = text.split(|c: char| c.is_whitespace() || "|'\"‘’“”;.,:=()".contains(c));
            let capitals = text.matches(char::is_uppercase).filter(|_| is_compact);
            let bare = words
                .chain(text.split_whitespace())
                .chain(capitals)
                .filter_map(|word| names.find(word, Spelling::Bare));
            let angled =
                text.split('<').filter_map(|rest| names.find(rest.split_once('>')?.0, Spelling::Angled));
            bare.chain(angled).for_each(&mut mark);
        }
        obscured
    }

    /// Without quotes or angle brackets.
    pub(crate) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        self.document.names().text(self.symbols.word(symbol.into()).name)
    }

    /// As the file first writes it.
    pub(crate) fn written(&self, symbol: impl Into<Symbol>) -> Cow<'_, str> {
        let Word { name, span } = self.symbols.word(symbol.into());
        match self.document.names().spelling(name) {
            Spelling::Bare if span.len() == self.document.names().text(name).len() => {
                self.document.names().text(name).into()
            }
            _ => self.document.slice(span),
        }
    }

    /// `name` with the angle brackets or the markup that `model` has.
    pub(crate) fn written_like(&self, model: Nonterminal, name: &str) -> String {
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

    pub(crate) fn alternative(&self, production: Production) -> &Alternative {
        &self.tree().alternatives[production]
    }

    /// Never empty: an alternative with nothing written is marked by the sign before it.
    pub(crate) fn production_span(&self, production: Production) -> Span {
        let body = self.alternative(production).body;
        if !body.is_empty() {
            return body;
        }
        let (rule, text) = (self.rule_of(production), self.document.text());
        if rule.arrow.end == body.start {
            return rule.arrow;
        }
        Span { start: text.char_to_byte(text.byte_to_char(body.start as usize) - 1) as u32, ..body }
    }

    pub(crate) fn words(&self, production: Production) -> &[Word] {
        self.tree().words_of(self.alternative(production))
    }

    pub(crate) fn rule_of(&self, production: Production) -> &Rule {
        &self.tree().rules[self.tree().rule_of(production.index())]
    }

    pub(crate) fn head_of(&self, rule: &Rule) -> Nonterminal {
        self.grammar.head(Production::new(rule.alternatives().start))
    }

    pub(crate) fn rules_of(&self, head: Nonterminal) -> impl Iterator<Item = &Rule> {
        let rules = self
            .grammar
            .productions_of(head)
            .iter()
            .map(|&production| (production, self.rule_of(production)));
        rules
            .filter(|(production, rule)| rule.alternatives().start == production.index())
            .map(|(_, rule)| rule)
    }

    /// The spans of `nonterminal` in bodies, in order.
    pub(crate) fn use_spans(&self, nonterminal: Nonterminal) -> impl Iterator<Item = Span> {
        let users = self.grammar.uses_of(nonterminal).chunk_by(|one, other| one == other).map(|run| run[0]);
        let words = users.flat_map(|user| self.words(user).iter().zip(self.grammar.body(user)));
        words.filter(move |&(_, &symbol)| symbol == nonterminal.into()).map(|(word, _)| word.span)
    }
}
