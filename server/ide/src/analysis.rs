//! One version of a file, with what is known about its grammar.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use grammar_syntax::{
    Alternative, AsideKind, Document, Foreign, Notation, ProblemKind, Rule, Span, Spelling, Tree, Word,
};
use grammar_theory::{
    Derivable, Grammar, Nonterminal, Parser, Production, Recursion, Shortest, Symbol, Usefulness,
};

use crate::Diagnostic;
use crate::model::{Model, Symbols};

/// Facts are computed when first asked for, and then kept.
pub struct Analysis {
    document: Arc<Document>,
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    nullable: OnceLock<Derivable>,
    usefulness: OnceLock<Usefulness>,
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
        if let Some(foreign) = document.foreign() {
            return Err(Unread::because(&document, foreign));
        }
        let Model { grammar, symbols } =
            Model::new(&document).ok_or_else(|| Unread::because(&document, Foreign::Blank))?;
        Ok(Self {
            document,
            grammar,
            symbols,
            nullable: OnceLock::new(),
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

    /// No symbol counts as useless if a broken line could make it useful.
    pub(crate) fn usefulness(&self) -> &Usefulness {
        self.usefulness.get_or_init(|| {
            let obscured: Vec<_> =
                self.grammar.nonterminals().filter(|&symbol| self.is_obscured(symbol)).collect();
            Usefulness::assuming(&self.grammar, &obscured, &obscured)
        })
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
        nonterminal.index() >= self.symbols.heads && !self.usefulness().is_generating(nonterminal)
    }

    fn unreadable_spans(&self) -> impl Iterator<Item = Span> {
        let tree = self.tree();
        let lines = tree
            .asides
            .iter()
            .filter(|aside| matches!(aside.kind, AsideKind::BrokenRule | AsideKind::StrayLine));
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
        for aside in tree
            .asides
            .iter()
            .filter(|aside| matches!(aside.kind, AsideKind::BrokenRule | AsideKind::StrayLine))
        {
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
            Spelling::Bare => self.document.names().text(name).into(),
            _ => self.document.slice(span),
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
        let rule = || self.rule_of(production);
        match () {
            () if !body.is_empty() => body,
            () if rule().arrow.end == body.start => rule().arrow,
            () => Span { start: body.start - 1, ..body },
        }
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
