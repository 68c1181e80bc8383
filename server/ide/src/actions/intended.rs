//! The grammars that the fixes for an undefined symbol are to give. A terminal may be the next unused one.

use grammar_theory::{Grammar, GrammarBuilder, Nonterminal, Symbol, Terminal};

pub(super) fn with_symbol_replaced(grammar: &Grammar, old: Symbol, new: Symbol) -> Grammar {
    let builder = copy(grammar, |symbol| if symbol == old { new } else { symbol });
    finish(builder, grammar, new)
}

pub(super) fn with_rule_added(grammar: &Grammar, head: Nonterminal, body: Terminal) -> Grammar {
    let mut builder = copy(grammar, |symbol| symbol);
    builder.push(head, [body.into()]);
    finish(builder, grammar, body.into())
}

fn copy(grammar: &Grammar, change: impl Fn(Symbol) -> Symbol) -> GrammarBuilder {
    let mut builder = GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
    for production in grammar.productions() {
        builder.push(grammar.head(production), grammar.body(production).iter().map(|&symbol| change(symbol)));
    }
    builder
}

fn finish(builder: GrammarBuilder, original: &Grammar, added: Symbol) -> Grammar {
    let terminals =
        original.terminal_count().max(added.terminal().map_or(0, |terminal| terminal.index() + 1));
    builder.finish(original.start(), original.nonterminal_count(), terminals).with_roots(original.roots())
}
