//! Which symbol each name of the file stands for, and of which kind it is.

use grammar_syntax::{AsideKind, Document, Name, Spelling, Unruled, Word};
use grammar_theory::{Nonterminal, Symbol, Terminal};
use rustc_hash::{FxHashMap, FxHashSet};

use super::proper_nouns;

pub(crate) struct Symbols {
    by_name: Vec<Option<Symbol>>,
    /// Each nonterminal's first head, or else its first use.
    pub(crate) nonterminals: Vec<Word>,
    /// Each terminal's first use.
    pub(crate) terminals: Vec<Word>,
    /// The nonterminals below this number have a rule, if only a broken one.
    pub(crate) heads: usize,
    /// Found when the first name needs them.
    proper_nouns: Option<FxHashSet<Name>>,
    /// Whether each name in the file's lists is listed as a terminal.
    listed: FxHashMap<Name, bool>,
}

fn listed_names(document: &Document) -> FxHashMap<Name, bool> {
    let lists = document.frame().lists.iter();
    lists
        .flat_map(|list| list.items.iter().filter_map(|item| Some((item.name?, list.is_of_terminals))))
        .collect()
}

impl Symbols {
    pub(super) fn with_heads(document: &Document) -> Self {
        let tree = document.tree();
        let mut symbols = Self {
            by_name: vec![None; document.names().count()],
            nonterminals: Vec::new(),
            terminals: Vec::new(),
            heads: 0,
            proper_nouns: None,
            listed: listed_names(document),
        };
        for head in tree.rules.iter().map(|rule| rule.head).chain(tree.first_words_of(AsideKind::BrokenRule))
        {
            symbols.nonterminal(document, head);
        }
        symbols.heads = symbols.nonterminals.len();
        symbols
    }

    /// Names that only broken lines mention have no symbol.
    pub(crate) fn of(&self, name: Name) -> Option<Symbol> {
        self.by_name[name.index()]
    }

    pub(crate) fn is_in_a_list(&self, name: Name) -> bool {
        self.listed.contains_key(&name)
    }

    pub(crate) fn word(&self, symbol: Symbol) -> Word {
        match symbol {
            Symbol::Nonterminal(nonterminal) => self.nonterminals[nonterminal],
            Symbol::Terminal(terminal) => self.terminals[terminal],
        }
    }

    /// The symbol with a rule that `name` stands for, with or without angle brackets.
    pub(crate) fn head_named(&self, document: &Document, name: Name) -> Option<Nonterminal> {
        let mut twins =
            [Spelling::Bare, Spelling::Angled].into_iter().filter_map(|s| self.twin(document, name, s));
        twins.find_map(Symbol::nonterminal).filter(|symbol| symbol.index() < self.heads)
    }

    /// The symbol of the same text in another spelling: `<x>` for `x`, or `ID` for `"ID"`.
    fn twin(&self, document: &Document, name: Name, spelling: Spelling) -> Option<Symbol> {
        self.of(document.names().find(document.names().text(name), spelling)?)
    }

    #[inline]
    pub(super) fn nonterminal(&mut self, document: &Document, word: Word) -> Nonterminal {
        if let Some(Symbol::Nonterminal(known)) = self.of(word.name) {
            return known;
        }
        let other = if document.names().spelling(word.name) == Spelling::Bare {
            Spelling::Angled
        } else {
            Spelling::Bare
        };
        let nonterminal =
            self.twin(document, word.name, other).and_then(Symbol::nonterminal).unwrap_or_else(|| {
                self.nonterminals.push(word);
                Nonterminal::new(self.nonterminals.len() - 1)
            });
        self.by_name[word.name.index()] = Some(nonterminal.into());
        nonterminal
    }

    #[inline]
    pub(super) fn resolve(&mut self, document: &Document, word: Word) -> Symbol {
        self.of(word.name).unwrap_or_else(|| self.classify(document, word))
    }

    fn is_terminal(&mut self, document: &Document, name: Name) -> bool {
        let (names, notation) = (document.names(), document.notation());
        let listed = self.listed.get(&name).copied();
        match names.spelling(name) {
            Spelling::Quoted => true,
            Spelling::Angled => {
                self.head_named(document, name).is_none()
                    && listed.unwrap_or(notation.takes_unruled_for_terminals())
            }
            Spelling::Bare
                if !notation.angled
                    && self
                        .twin(document, name, Spelling::Angled)
                        .is_some_and(|twin| twin.nonterminal().is_some()) =>
            {
                false
            }
            Spelling::Bare => {
                let by_shape = notation.unruled(names.text(name)) == Unruled::Terminal;
                if notation.is_listed(names.text(name)) {
                    return by_shape;
                }
                listed.unwrap_or_else(|| {
                    by_shape
                        || self
                            .proper_nouns
                            .get_or_insert_with(|| proper_nouns::find(document))
                            .contains(&name)
                })
            }
        }
    }

    fn classify(&mut self, document: &Document, word: Word) -> Symbol {
        if !self.is_terminal(document, word.name) {
            return self.nonterminal(document, word).into();
        }
        let is_quoted = document.names().spelling(word.name) == Spelling::Quoted;
        let other = if is_quoted { Spelling::Bare } else { Spelling::Quoted };
        let terminal =
            self.twin(document, word.name, other).and_then(Symbol::terminal).unwrap_or_else(|| {
                self.terminals.push(word);
                Terminal::new(self.terminals.len() - 1)
            });
        self.by_name[word.name.index()] = Some(terminal.into());
        terminal.into()
    }
}
