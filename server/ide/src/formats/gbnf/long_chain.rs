//! llama.cpp follows the first symbols of rules when it looks for left recursion, and gives up at some depth.

use grammar_theory::Nonterminal;

use crate::Analysis;

pub(super) const LONGEST_CHAIN: usize = 256;

/// Only named rules are counted, so llama.cpp's own count is no smaller. Left recursion has no length.
pub(super) fn head_of_a_long_chain(analysis: &Analysis) -> Option<Nonterminal> {
    let grammar = &analysis.grammar;
    if analysis.symbols.heads <= LONGEST_CHAIN {
        return None;
    }
    let first_symbols = |head| grammar.bodies_of(head).filter_map(|body| body.first()?.nonterminal());
    let mut users_left = vec![0usize; grammar.nonterminal_count()];
    for symbol in grammar.nonterminals().flat_map(first_symbols) {
        users_left[symbol] += 1;
    }
    // For each symbol, the longest chain that ends in it: its length and its head.
    let mut longest: Vec<(usize, Nonterminal)> = grammar.nonterminals().map(|symbol| (0, symbol)).collect();
    let mut ready: Vec<_> = grammar.nonterminals().filter(|&symbol| users_left[symbol] == 0).collect();
    while let Some(symbol) = ready.pop() {
        let (length, head) = longest[symbol];
        if length > LONGEST_CHAIN {
            return Some(analysis.owner(head));
        }
        for next in first_symbols(symbol) {
            longest[next] = longest[next].max((length + usize::from(!analysis.is_helper(next)), head));
            users_left[next] -= 1;
            if users_left[next] == 0 {
                ready.push(next);
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    fn chain(references: usize) -> String {
        let links: String =
            (1..references).map(|number| format!("r{number} ::= r{} \"a\"\n", number + 1)).collect();
        format!("# cfgls: format=gbnf\nroot ::= r1\n{links}r{references} ::= \"a\"\n")
    }

    #[test]
    fn a_chain_may_have_256_references() {
        not_reported(Code::InvalidGbnf, &chain(256));
        reported(
            Code::InvalidGbnf,
            &chain(257),
            expect![[r#"
            «root» llama.cpp refuses a chain of over 256 rules that each begin with the next, as from `root`
        "#]],
        );
    }
}
