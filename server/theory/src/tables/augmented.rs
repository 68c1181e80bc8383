//! The grammar as a table sees it: with a production `S′ → S`, without the useless ones, and with its items
//! and lookaheads numbered.

use fixedbitset::FixedBitSet;

use crate::grammar::index_type;
use crate::{
    Derivable, Grammar, GrammarBuilder, Groups, Nonterminal, Production, Symbol, Terminal, Usefulness,
};

/// The next terminal, or `None` at the end of the input.
pub type Lookahead = Option<Terminal>;

/// A set of lookaheads, with a bit for each [`Augmented::column`].
pub(super) type Columns = FixedBitSet;

index_type!(
    /// The items of one production are numbered in a row, by the place of the dot.
    pub(super) Item
);

impl Item {
    pub(super) fn advanced(self) -> Item {
        Item(self.0 + 1)
    }

    pub(super) fn stepped_back(self) -> Item {
        Item(self.0 - 1)
    }
}

#[derive(Debug)]
pub(super) struct Augmented {
    /// The given productions under their own numbers, and then `S′ → S`.
    pub(super) grammar: Grammar,
    pub(super) nullable: Derivable,
    useful: Groups<Production>,
    /// For each production, its item with the dot at the start.
    first_item: Vec<Item>,
    production_of: Vec<Production>,
    after_dot: Vec<Option<Symbol>>,
    end_column: usize,
}

impl Augmented {
    /// `end` is a terminal that the grammar writes for the end of the input.
    pub(super) fn new(given: &Grammar, end: Option<Terminal>) -> Self {
        let grammar = with_new_start(given);
        let usefulness = Usefulness::new(&grammar);
        let kept = grammar.productions().filter(|&production| usefulness.keeps(&grammar, production));
        let by_head = kept.map(|production| (grammar.head(production).index(), production));
        let useful = Groups::new(grammar.nonterminal_count(), by_head);

        let (mut first_item, mut production_of, mut after_dot) = (Vec::new(), Vec::new(), Vec::new());
        for production in grammar.productions() {
            first_item.push(Item::new(after_dot.len()));
            after_dot.extend(grammar.body(production).iter().copied().map(Some));
            after_dot.push(None);
            production_of.resize(after_dot.len(), production);
        }
        let end_column = end.map_or(grammar.terminal_count(), Terminal::index);
        let nullable = Derivable::nullable(&grammar);
        Self { grammar, nullable, useful, first_item, production_of, after_dot, end_column }
    }

    /// `S′ → S`.
    pub(super) fn start_production(&self) -> Production {
        Production::new(self.grammar.production_count() - 1)
    }

    /// The start symbol `S` of the given grammar.
    pub(super) fn given_start(&self) -> Symbol {
        self.grammar.body(self.start_production())[0]
    }

    /// `S′ → • S`.
    pub(super) fn start_item(&self) -> Item {
        self.first_item(self.start_production())
    }

    /// `S′ → S •`.
    pub(super) fn accepting_item(&self) -> Item {
        self.start_item().advanced()
    }

    pub(super) fn productions_of(&self, head: Nonterminal) -> &[Production] {
        self.useful.get(head.index())
    }

    pub(super) fn productions(&self) -> impl Iterator<Item = Production> + Clone {
        self.grammar.nonterminals().flat_map(|head| self.productions_of(head).iter().copied())
    }

    pub(super) fn item_count(&self) -> usize {
        self.after_dot.len()
    }

    pub(super) fn first_item(&self, production: Production) -> Item {
        self.first_item[production]
    }

    pub(super) fn last_item(&self, production: Production) -> Item {
        Item::new(self.first_item[production].index() + self.grammar.body(production).len())
    }

    pub(super) fn production(&self, item: Item) -> Production {
        self.production_of[item]
    }

    pub(super) fn head(&self, item: Item) -> Nonterminal {
        self.grammar.head(self.production(item))
    }

    /// How many symbols stand before the dot.
    pub(super) fn dot(&self, item: Item) -> usize {
        item.index() - self.first_item(self.production(item)).index()
    }

    pub(super) fn before_dot(&self, item: Item) -> Option<Symbol> {
        self.after_dot[item.index().checked_sub(1)?]
    }

    pub(super) fn after_dot(&self, item: Item) -> Option<Symbol> {
        self.after_dot[item]
    }

    /// All the symbols after the dot.
    pub(super) fn rest(&self, item: Item) -> &[Symbol] {
        &self.grammar.body(self.production(item))[self.dot(item)..]
    }

    pub(super) fn column_count(&self) -> usize {
        self.grammar.terminal_count() + 1
    }

    pub(super) fn column(&self, lookahead: Lookahead) -> usize {
        lookahead.map_or(self.end_column, Terminal::index)
    }

    pub(super) fn lookahead(&self, column: usize) -> Lookahead {
        if column == self.end_column { None } else { Some(Terminal::new(column)) }
    }

    /// The terminal that the grammar writes for `lookahead`.
    pub(super) fn terminal_for(&self, lookahead: Lookahead) -> Option<Terminal> {
        let column = self.column(lookahead);
        if column < self.grammar.terminal_count() { Some(Terminal::new(column)) } else { None }
    }

    pub(super) fn no_columns(&self) -> Columns {
        Columns::with_capacity(self.column_count())
    }

    /// The end of the input, and the terminals of the useful productions.
    pub(super) fn used_columns(&self) -> Columns {
        let mut used = self.no_columns();
        used.insert(self.end_column);
        let symbols = self.productions().flat_map(|production| self.grammar.body(production));
        used.extend(symbols.filter_map(|symbol| symbol.terminal()).map(Terminal::index));
        used
    }

    /// The lookaheads of a set, with the end of the input last.
    pub(super) fn lookaheads(&self, columns: &Columns) -> Vec<Lookahead> {
        let mut lookaheads: Vec<_> = columns.ones().map(|column| self.lookahead(column)).collect();
        lookaheads.sort_by_key(Option::is_none);
        lookaheads
    }
}

fn with_new_start(given: &Grammar) -> Grammar {
    let mut builder = GrammarBuilder::with_capacity(given.production_count() + 1, given.size());
    for production in given.productions() {
        builder.push(given.head(production), given.body(production).iter().copied());
    }
    let new_start = Nonterminal::new(given.nonterminal_count());
    builder.push(new_start, [given.start().into()]);
    builder.finish(new_start, given.nonterminal_count() + 1, given.terminal_count())
}
