//! The interned grammar that every analysis reads.

use std::sync::OnceLock;

use crate::groups::Groups;
use crate::occurrences::Occurrences;

macro_rules! index_type {
    ($(#[$doc:meta])* $visibility:vis $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        $visibility struct $name(u32);

        impl $name {
            $visibility fn new(index: usize) -> Self {
                Self(index as u32)
            }

            $visibility fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl<T> std::ops::Index<$name> for Vec<T> {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self[id.index()]
            }
        }

        impl<T> std::ops::IndexMut<$name> for Vec<T> {
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.index()]
            }
        }
    };
}

index_type!(
    /// A symbol that productions rewrite.
    pub Nonterminal
);
index_type!(
    /// A symbol that sentences are made of.
    pub Terminal
);
index_type!(
    /// A production, numbered in the order of writing.
    pub Production
);
pub(crate) use index_type;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    Terminal(Terminal),
    Nonterminal(Nonterminal),
}

impl Symbol {
    pub fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Symbol::Nonterminal(nonterminal) => Some(nonterminal),
            Symbol::Terminal(_) => None,
        }
    }

    pub fn terminal(self) -> Option<Terminal> {
        match self {
            Symbol::Terminal(terminal) => Some(terminal),
            Symbol::Nonterminal(_) => None,
        }
    }
}

impl From<Nonterminal> for Symbol {
    fn from(nonterminal: Nonterminal) -> Self {
        Symbol::Nonterminal(nonterminal)
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Self {
        Symbol::Terminal(terminal)
    }
}

pub fn nonterminals_in(body: &[Symbol]) -> impl Iterator<Item = Nonterminal> + Clone {
    body.iter().filter_map(|symbol| symbol.nonterminal())
}

/// The nonterminal that a unit production's body consists of.
pub fn unit_target(body: &[Symbol]) -> Option<Nonterminal> {
    match body {
        [only] => only.nonterminal(),
        _ => None,
    }
}

/// Collects productions in order.
#[derive(Clone, Debug)]
pub struct GrammarBuilder {
    heads: Vec<Nonterminal>,
    bounds: Vec<u32>,
    symbols: Vec<Symbol>,
}

impl GrammarBuilder {
    pub fn with_capacity(productions: usize, symbols: usize) -> Self {
        let mut bounds = Vec::with_capacity(productions + 1);
        bounds.push(0);
        Self { heads: Vec::with_capacity(productions), bounds, symbols: Vec::with_capacity(symbols) }
    }

    /// All productions at once: their heads, the lengths of their bodies, and those bodies one after another.
    pub fn of_columns(
        heads: Vec<Nonterminal>,
        lengths: impl Iterator<Item = usize>,
        symbols: Vec<Symbol>,
    ) -> Self {
        let mut bounds = vec![0; heads.len() + 1];
        let mut end = 0;
        for (bound, length) in bounds[1..].iter_mut().zip(lengths) {
            end += length as u32;
            *bound = end;
        }
        Self { heads, bounds, symbols }
    }

    pub fn push(&mut self, head: Nonterminal, body: impl IntoIterator<Item = Symbol>) {
        self.heads.push(head);
        self.symbols.extend(body);
        self.bounds.push(self.symbols.len() as u32);
    }

    /// The counts must exceed the index of every symbol pushed, and of `start`.
    pub fn finish(self, start: Nonterminal, nonterminals: usize, terminals: usize) -> Grammar {
        let numbered = self.heads.iter().enumerate();
        let by_head = Groups::new(nonterminals, numbered.map(|(i, head)| (head.index(), Production::new(i))));
        Grammar { productions: self, roots: vec![start], terminals, by_head, occurrences: OnceLock::new() }
    }
}

/// Productions in flat arrays. Duplicates are kept, and a nonterminal may have no production.
#[derive(Clone, Debug)]
pub struct Grammar {
    productions: GrammarBuilder,
    /// Never empty.
    roots: Vec<Nonterminal>,
    terminals: usize,
    by_head: Groups<Production>,
    occurrences: OnceLock<Occurrences>,
}

impl Grammar {
    /// The symbol that sentences are derived from: the last of the roots.
    pub fn start(&self) -> Nonterminal {
        self.roots[self.roots.len() - 1]
    }

    /// Every start symbol. A transformation keeps the language of each.
    pub fn roots(&self) -> &[Nonterminal] {
        &self.roots
    }

    pub fn is_root(&self, nonterminal: Nonterminal) -> bool {
        self.roots.contains(&nonterminal)
    }

    /// The same productions with these start symbols, which must differ. An empty list keeps the present ones.
    pub fn with_roots(mut self, roots: &[Nonterminal]) -> Self {
        if !roots.is_empty() {
            self.roots = roots.to_vec();
        }
        self
    }

    pub fn nonterminal_count(&self) -> usize {
        self.by_head.len()
    }

    pub fn terminal_count(&self) -> usize {
        self.terminals
    }

    pub fn production_count(&self) -> usize {
        self.productions.heads.len()
    }

    /// The size of the grammar: each production counts 1 for its head and 1 for each symbol of its body.
    pub fn size(&self) -> usize {
        self.production_count() + self.productions.symbols.len()
    }

    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> + Clone + use<> {
        (0..self.nonterminal_count()).map(Nonterminal::new)
    }

    pub fn productions(&self) -> impl Iterator<Item = Production> + Clone + use<> {
        (0..self.production_count()).map(Production::new)
    }

    #[inline]
    pub fn head(&self, production: Production) -> Nonterminal {
        self.productions.heads[production]
    }

    #[inline]
    pub fn body(&self, production: Production) -> &[Symbol] {
        let GrammarBuilder { bounds, symbols, .. } = &self.productions;
        &symbols[bounds[production.index()] as usize..bounds[production.index() + 1] as usize]
    }

    #[inline]
    pub fn productions_of(&self, head: Nonterminal) -> &[Production] {
        self.by_head.get(head.index())
    }

    pub fn bodies_of(&self, head: Nonterminal) -> impl Iterator<Item = &[Symbol]> + Clone {
        self.productions_of(head).iter().map(|&production| self.body(production))
    }

    pub fn is_defined(&self, nonterminal: Nonterminal) -> bool {
        !self.productions_of(nonterminal).is_empty()
    }

    /// The productions whose bodies hold `nonterminal`, once for each occurrence.
    pub fn uses_of(&self, nonterminal: Nonterminal) -> &[Production] {
        self.occurrences().uses.get(nonterminal.index())
    }

    /// The nonterminals of the body. In a pass over the whole grammar, this is faster than filtering the body.
    #[inline]
    pub(crate) fn nonterminals_of(&self, production: Production) -> &[Nonterminal] {
        self.occurrences().in_body.get(production.index())
    }

    #[inline]
    fn occurrences(&self) -> &Occurrences {
        let GrammarBuilder { bounds, symbols, .. } = &self.productions;
        self.occurrences.get_or_init(|| Occurrences::new(symbols, bounds, self.nonterminal_count()))
    }

    pub(crate) fn is_used(&self, nonterminal: Nonterminal) -> bool {
        self.productions.symbols.contains(&nonterminal.into())
    }
}
