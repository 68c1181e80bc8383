//! Comparing the languages of two files.

use grammar_theory::{Cancel, GrammarBuilder, Side, Symbol, Terminal};

use super::Verdict;
use crate::{Analysis, Refusal, plural};

/// Each file comes with what to call it. Terminals match by name, so the notations may differ.
/// `progress` gets each length as it is begun.
pub fn compare(
    files: [(&str, &Analysis); 2],
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Verdict, Refusal> {
    let [(_, first), (_, second)] = files;
    first.require_whole().and(second.require_whole())?;
    let mut names: Vec<_> =
        (0..first.grammar.terminal_count()).map(|index| first.name(Terminal::new(index))).collect();
    let mut shared_number = |index: usize| {
        let name = second.name(Terminal::new(index));
        first.find_terminal(name).unwrap_or_else(|| {
            names.push(name);
            Terminal::new(names.len() - 1)
        })
    };
    let numbers: Vec<_> = (0..second.grammar.terminal_count()).map(&mut shared_number).collect();
    let mut renumbered = GrammarBuilder::with_capacity(second.grammar.production_count(), second.size());
    for production in second.grammar.productions() {
        let body = second
            .grammar
            .body(production)
            .iter()
            .map(|&symbol| symbol.terminal().map_or(symbol, |t| Symbol::from(numbers[t])));
        renumbered.push(second.grammar.head(production), body);
    }
    let renumbered =
        renumbered.finish(second.grammar.start(), second.grammar.nonterminal_count(), names.len());

    let result = grammar_theory::compare([&first.grammar, &renumbered], max_length, cancel, progress)?;
    let listed =
        result.equal_below.checked_sub(1).map_or("no length could be listed in full".to_owned(), |length| {
            format!("no difference up to length {length}")
        });
    let summary = match &result.difference {
        Some((side, sentence)) => {
            let [(has, owner), (lacks, _)] = if *side == Side::First { files } else { [files[1], files[0]] };
            let shown =
                owner.join_sentence(&sentence.iter().map(|&terminal| names[terminal]).collect::<Vec<_>>());
            let is_shortest = sentence.len() <= result.equal_below;
            let aside = if is_shortest {
                "a shortest difference".to_owned()
            } else {
                format!("found at random, so a shorter one may exist; {listed}")
            };
            format!("`{shown}` is in {has} but not in {lacks} ({aside})")
        }
        None if result.is_exhaustive => {
            "no difference: both languages are finite, and were compared whole".to_owned()
        }
        None if result.equal_below > max_length => listed,
        None => format!(
            "{listed}; longer sentences are too many to list, and {} from both sides showed none either",
            plural(result.samples, "random one")
        ),
    };
    Ok(Verdict { is_finding: result.difference.is_some(), summary, trees: Vec::new() })
}
