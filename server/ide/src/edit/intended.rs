//! Building the grammar that a quick fix should produce. A fix may add a symbol, which gets the next unused number.

use grammar_theory::{Grammar, GrammarBuilder, Nonterminal, Symbol};

pub(crate) fn with_symbol_replaced(grammar: &Grammar, old: Symbol, new: Symbol) -> Grammar {
    let builder = copy(grammar, |symbol| if symbol == old { new } else { symbol });
    finish(builder, grammar, 0, new)
}

pub(crate) fn with_rule_added(grammar: &Grammar, head: Nonterminal, body: Symbol) -> Grammar {
    let mut builder = copy(grammar, |symbol| symbol);
    builder.push(head, [body]);
    finish(builder, grammar, head.index() + 1, body)
}

fn copy(grammar: &Grammar, change: impl Fn(Symbol) -> Symbol) -> GrammarBuilder {
    let mut builder = GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
    for production in grammar.productions() {
        builder.push(grammar.head(production), grammar.body(production).iter().map(|&symbol| change(symbol)));
    }
    builder
}

fn finish(builder: GrammarBuilder, original: &Grammar, fewest_nonterminals: usize, added: Symbol) -> Grammar {
    let terminals =
        original.terminal_count().max(added.terminal().map_or(0, |terminal| terminal.index() + 1));
    builder
        .finish(original.start(), original.nonterminal_count().max(fewest_nonterminals), terminals)
        .with_roots(original.roots())
}
