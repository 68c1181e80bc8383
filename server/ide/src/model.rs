//! The parsed file as an interned grammar.

use grammar_syntax::{AsideKind, Document, Name, Spelling, Unruled, Word};
use grammar_theory::{Grammar, GrammarBuilder, Nonterminal, Symbol, Terminal};

/// Production `i` of the grammar is alternative `i` of the tree, and its symbols are that one's words.
pub(crate) struct Model {
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
}

pub(crate) struct Symbols {
    by_name: Vec<Option<Symbol>>,
    /// Each nonterminal's first head, or else its first use.
    pub(crate) nonterminals: Vec<Word>,
    /// Each terminal's first use.
    pub(crate) terminals: Vec<Word>,
    /// The nonterminals below this number have a rule, if only a broken one.
    pub(crate) heads: usize,
}

impl Model {
    /// There is none for a file without a nonterminal.
    pub(crate) fn new(document: &Document) -> Option<Self> {
        let tree = document.tree();
        let mut symbols = Symbols {
            by_name: vec![None; document.names().count()],
            nonterminals: Vec::new(),
            terminals: Vec::new(),
            heads: 0,
        };
        let asides = |kind| tree.asides.iter().filter(move |aside| aside.kind == kind);
        let broken_heads = asides(AsideKind::BrokenRule).filter_map(|rule| rule.words.first().copied());
        let heads: Vec<_> = tree.rules.iter().map(|rule| symbols.nonterminal(document, rule.head)).collect();
        for head in broken_heads.clone() {
            symbols.nonterminal(document, head);
        }
        symbols.heads = symbols.nonterminals.len();

        let declared =
            asides(AsideKind::Start).next_back().and_then(|directive| directive.words.first().copied());
        let first_heads = tree.rules.first().map(|rule| rule.head).into_iter().chain(broken_heads.take(1));
        let start = symbols.nonterminal(document, declared.or(first_heads.min_by_key(|head| head.span))?);

        let mut builder = GrammarBuilder::with_capacity(tree.alternatives.len(), tree.words.len());
        for (rule, head) in tree.rules.iter().zip(heads) {
            for alternative in &tree.alternatives[rule.alternatives()] {
                builder.push(
                    head,
                    tree.words_of(alternative).iter().map(|&word| symbols.resolve(document, word)),
                );
            }
        }
        let grammar = builder.finish(start, symbols.nonterminals.len(), symbols.terminals.len());
        Some(Self { grammar, symbols })
    }
}

impl Symbols {
    /// Names that only broken lines mention have no symbol.
    pub(crate) fn of(&self, name: Name) -> Option<Symbol> {
        self.by_name[name.index()]
    }

    pub(crate) fn word(&self, symbol: Symbol) -> Word {
        match symbol {
            Symbol::Nonterminal(nonterminal) => self.nonterminals[nonterminal],
            Symbol::Terminal(terminal) => self.terminals[terminal],
        }
    }

    /// The symbol of the same text in another spelling: `<x>` for `x`, or `ID` for `"ID"`.
    fn twin(&self, document: &Document, name: Name, spelling: Spelling) -> Option<Symbol> {
        self.of(document.names().find(document.names().text(name), spelling)?)
    }

    #[inline]
    fn nonterminal(&mut self, document: &Document, word: Word) -> Nonterminal {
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
    fn resolve(&mut self, document: &Document, word: Word) -> Symbol {
        self.of(word.name).unwrap_or_else(|| self.classify(document, word))
    }

    fn classify(&mut self, document: &Document, word: Word) -> Symbol {
        let (names, notation) = (document.names(), document.notation());
        let has_angled_rule =
            || !notation.angled && self.twin(document, word.name, Spelling::Angled).is_some();
        let other = match names.spelling(word.name) {
            Spelling::Quoted => Spelling::Bare,
            Spelling::Bare
                if !has_angled_rule() && notation.unruled(names.text(word.name)) == Unruled::Terminal =>
            {
                Spelling::Quoted
            }
            _ => return self.nonterminal(document, word).into(),
        };
        let terminal =
            self.twin(document, word.name, other).and_then(Symbol::terminal).unwrap_or_else(|| {
                self.terminals.push(word);
                Terminal::new(self.terminals.len() - 1)
            });
        self.by_name[word.name.index()] = Some(terminal.into());
        terminal.into()
    }
}
