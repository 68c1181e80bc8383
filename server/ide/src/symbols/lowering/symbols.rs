//! Which symbol each name of the file stands for, and of which kind it is.

use grammar_syntax::{
    AsideKind, Document, Name, Parts, Pattern, Span, Spelling, Unruled, Word, resembles_empty,
};
use grammar_theory::{Nonterminal, Symbol, Terminal};
use rustc_hash::{FxHashMap, FxHashSet};

use super::helper::Helper;
use super::proper_nouns;
use crate::formats;
use crate::symbols::characters::{Characters, parse_class};

pub(crate) struct Symbols {
    pub(crate) by_name: Vec<Option<Symbol>>,
    /// Each named nonterminal's first head, or else its first use.
    pub(crate) nonterminals: Vec<Word>,
    /// Each terminal's first use.
    pub(crate) terminals: Vec<Word>,
    /// The nonterminals below this number have a rule, even if it is a broken one.
    pub(crate) heads: usize,
    /// Their numbers follow those of the named nonterminals.
    pub(crate) helpers: Vec<Helper>,
    /// Each exception's helper, in order, with each nonterminal that it names and its place.
    pub(crate) operands: Vec<(Nonterminal, Nonterminal, Span)>,
    made: FxHashMap<Terminal, Made>,
    made_by_name: FxHashMap<String, Terminal>,
    /// The token `string` is called `<string>` in a file that has the literal `"string"` too.
    pub(crate) aliases: FxHashMap<Terminal, String>,
    /// The names that `proper_nouns::find` takes for terminals, computed on first use.
    proper_nouns: Option<FxHashSet<Name>>,
    /// Whether each name in the file's lists is listed as a terminal.
    listed: FxHashMap<Name, bool>,
}

/// A terminal that no word writes: an exception as a whole, or what one leaves of a class.
pub(crate) struct Made {
    pub(crate) name: String,
    pub(crate) class: Option<Characters>,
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
            helpers: Vec::new(),
            operands: Vec::new(),
            made: FxHashMap::default(),
            made_by_name: FxHashMap::default(),
            aliases: FxHashMap::default(),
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
            Symbol::Nonterminal(nonterminal) => match self.helper(nonterminal) {
                Some(helper) => Word { span: helper.span, ..self.nonterminals[helper.owner] },
                None => self.nonterminals[nonterminal],
            },
            Symbol::Terminal(terminal) => self.terminals[terminal],
        }
    }

    pub(crate) fn helper(&self, nonterminal: Nonterminal) -> Option<Helper> {
        self.helpers.get(nonterminal.index().checked_sub(self.nonterminals.len())?).copied()
    }

    pub(crate) fn made(&self, terminal: Terminal) -> Option<&Made> {
        self.made.get(&terminal)
    }

    /// The name of a terminal that is not called by its word.
    pub(crate) fn other_name(&self, terminal: Terminal) -> Option<&str> {
        self.made(terminal).map(|made| &made.name).or(self.aliases.get(&terminal)).map(String::as_str)
    }

    pub(crate) fn class(&self, document: &Document, terminal: Terminal) -> Option<Characters> {
        if let Some(made) = self.made(terminal) {
            return made.class.clone();
        }
        let name = self.terminals[terminal].name;
        (document.pattern(name) == Some(Pattern::Class)).then(|| {
            parse_class(document.names().text(name), formats::of(document.notation().kind()).class_syntax())
        })
    }

    /// `span` is the text that it was made from.
    pub(super) fn made_terminal(&mut self, name: String, span: Span, class: Option<Characters>) -> Terminal {
        *self.made_by_name.entry(name.clone()).or_insert_with(|| {
            self.terminals.push(Word { span, name: Name::default() });
            let terminal = Terminal::new(self.terminals.len() - 1);
            self.made.insert(terminal, Made { name, class });
            terminal
        })
    }

    /// Whether `row` is one word, such as `empty` or `<epsilon>`, that has no rule and so means the empty body. For
    /// plain rules, `grammar-syntax` has decided this already.
    pub(crate) fn is_word_for_nothing(&self, document: &Document, mut row: Parts) -> bool {
        if !formats::of(document.notation().kind()).has_words_for_nothing() {
            return false;
        }
        let (Some(part), None) = (row.next(), row.next()) else { return false };
        part.word().is_some_and(|word| self.may_mean_nothing(document, word.name))
    }

    fn may_mean_nothing(&self, document: &Document, name: Name) -> bool {
        let (text, notation) = (document.names().text(name), document.notation());
        document.names().spelling(name) != Spelling::Quoted
            && (notation.reads_as_empty(text) || resembles_empty(text))
            && notation.takes_unruled_for_terminals()
            && !notation.is_listed(text)
            && self.head_named(document, name).is_none()
    }

    /// Helpers are numbered after the named nonterminals, so all of those must be known first.
    pub(super) fn resolve_all(&mut self, document: &Document) {
        for &word in &document.tree().words {
            if self.of(word.name).is_none() && !self.may_mean_nothing(document, word.name) {
                self.classify(document, word);
            }
        }
        for (index, word) in self.terminals.iter().enumerate() {
            let is_literal = document.names().spelling(word.name) == Spelling::Quoted;
            let text = document.names().text(word.name);
            if !is_literal
                && self
                    .in_spelling(document, word.name, Spelling::Quoted)
                    .is_some_and(|literal| literal != Terminal::new(index).into())
            {
                self.aliases.insert(Terminal::new(index), format!("<{text}>"));
            }
        }
    }

    /// The symbol with a rule that `name` stands for, with or without angle brackets.
    pub(crate) fn head_named(&self, document: &Document, name: Name) -> Option<Nonterminal> {
        let mut same_text = [Spelling::Bare, Spelling::Angled]
            .into_iter()
            .filter_map(|s| self.in_spelling(document, name, s));
        same_text.find_map(Symbol::nonterminal).filter(|symbol| symbol.index() < self.heads)
    }

    /// The symbol with a rule that `text` in this `spelling` would stand for. The file need not contain that spelling.
    pub(crate) fn head_spelt(
        &self,
        document: &Document,
        text: &str,
        spelling: Spelling,
    ) -> Option<Nonterminal> {
        self.head_named(document, document.names().find(text, spelling)?)
    }

    /// The symbol of the same text in another spelling: `<x>` for `x`, or `ID` for `"ID"`.
    pub(crate) fn in_spelling(&self, document: &Document, name: Name, spelling: Spelling) -> Option<Symbol> {
        let names = document.names();
        self.of(if names.spelling(name) == spelling {
            name
        } else {
            names.find(names.text(name), spelling)?
        })
    }

    #[inline]
    pub(crate) fn nonterminal(&mut self, document: &Document, word: Word) -> Nonterminal {
        match self.of(word.name) {
            Some(Symbol::Nonterminal(known)) => known,
            _ => self.add_nonterminal(document, word),
        }
    }

    #[cold]
    fn add_nonterminal(&mut self, document: &Document, word: Word) -> Nonterminal {
        let other = if document.names().spelling(word.name) == Spelling::Bare {
            Spelling::Angled
        } else {
            Spelling::Bare
        };
        let nonterminal =
            self.in_spelling(document, word.name, other).and_then(Symbol::nonterminal).unwrap_or_else(|| {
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
            _ if document.pattern(name).is_some() => true,
            _ if formats::of(notation.kind()).is_always_a_nonterminal(names.text(name)) => false,
            Spelling::Angled => {
                self.head_named(document, name).is_none()
                    && listed.unwrap_or(notation.takes_unruled_for_terminals())
            }
            Spelling::Bare
                if (!notation.angled || (notation.quoted && notation.operators().is_some()))
                    && self
                        .in_spelling(document, name, Spelling::Angled)
                        .is_some_and(|same_text| same_text.nonterminal().is_some()) =>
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

    #[cold]
    fn classify(&mut self, document: &Document, word: Word) -> Symbol {
        if !self.is_terminal(document, word.name) {
            return self.nonterminal(document, word).into();
        }
        let is_quoted = document.names().spelling(word.name) == Spelling::Quoted;
        let text = document.names().text(word.name);
        // Where a bare name is a token, it is not the literal of the same text, but it is the name in angle brackets.
        let is_token = document.notation().operators().is_some()
            && ((document.notation().quoted && text.starts_with(char::is_alphabetic))
                || document
                    .names()
                    .find(text, Spelling::Bare)
                    .is_some_and(|bare| document.pattern(bare).is_some()));
        let others: &[Spelling] = match (is_quoted, is_token) {
            (true, true) => &[],
            (false, true) => &[Spelling::Bare, Spelling::Angled],
            _ => &[Spelling::Bare, Spelling::Quoted],
        };
        let same_text =
            others.iter().find_map(|&other| self.in_spelling(document, word.name, other)?.terminal());
        let terminal = same_text.unwrap_or_else(|| {
            self.terminals.push(word);
            Terminal::new(self.terminals.len() - 1)
        });
        self.by_name[word.name.index()] = Some(terminal.into());
        terminal.into()
    }
}
