//! Some sentence of at most a given length, for a search that wants many of them cheaply. `random.rs` draws fairly,
//! and needs a table for that.

use crate::{Grammar, Nonterminal, Shortest, Symbol, Terminal};

/// A sentence of `start` with at most `longest` terminals, if it has one. Not uniform: each step picks among
/// the productions that still fit.
pub(crate) fn bounded_sentence(
    grammar: &Grammar,
    shortest: &Shortest,
    start: Nonterminal,
    longest: usize,
    random: &mut fastrand::Rng,
) -> Option<Vec<Terminal>> {
    let least = shortest.length(start).filter(|&least| least <= longest as u128)?;
    let mut slack = random.u128(0..=longest as u128 - least);
    // Cycles and ε could go on for ever, so free choices run out.
    let mut free_choices = 20 * longest + 100;
    let (mut sentence, mut stack) = (Vec::new(), vec![Symbol::from(start)]);
    while let Some(symbol) = stack.pop() {
        match symbol {
            Symbol::Terminal(terminal) => sentence.push(terminal),
            Symbol::Nonterminal(head) if free_choices == 0 => {
                sentence.extend(shortest.sentence(grammar, head))
            }
            Symbol::Nonterminal(head) => {
                free_choices -= 1;
                let least = shortest.length(head)?;
                let extras = grammar
                    .bodies_of(head)
                    .filter_map(|body| Some((body, shortest.length_of(body)? - least)));
                let fitting: Vec<_> = extras.filter(|&(_, extra)| extra <= slack).collect();
                let (body, extra) = random.choice(fitting)?;
                slack -= extra;
                stack.extend(body.iter().rev());
            }
        }
    }
    Some(sentence)
}
