use fastrand::Rng;

use super::DenseTable;
use crate::worked_example::Example;
use crate::{Cancel, Grammar, GrammarBuilder, Nonterminal, Parser, Symbol, Terminal};

#[test]
fn worked_example() {
    let example = Example::in_comment_of(include_str!("mod.rs"));
    let table = DenseTable::new(&example.grammar, &Cancel::default()).unwrap();
    let terminal = |word: &str| (0..).map(Terminal::new).find(|&it| example.name(it) == word).unwrap();
    example.assert_result(["x + x ;", "x + x + x ;", "x + x + x ; x + x + x + x ;"].map(|text| {
        let sentence: Vec<_> = text.split(' ').map(terminal).collect();
        let factors = table.count(&sentence, &Cancel::default()).unwrap().unwrap();
        format!("{text} has {}", factors.iter().product::<u64>())
    }));
}

const TERMINALS: usize = 3;

fn random_grammar(random: &mut Rng) -> Grammar {
    let nonterminals = random.usize(1..6);
    let mut builder = GrammarBuilder::with_capacity(0, 0);
    for head in (0..nonterminals).map(Nonterminal::new) {
        for _ in 0..random.usize(1..4) {
            let length = random.usize(0..5);
            let symbol = |_| match random.bool() {
                true => Symbol::from(Terminal::new(random.usize(..TERMINALS))),
                false => Nonterminal::new(random.usize(..nonterminals)).into(),
            };
            builder.push(head, (0..length).map(symbol));
        }
    }
    builder.finish(Nonterminal::new(0), nonterminals, TERMINALS)
}

/// Each prefix of a walk that mostly follows what the grammar allows is tried both ways.
#[test]
fn the_table_and_earleys_algorithm_agree() {
    let grammars = std::env::var("CFGLS_GRAMMARS").map_or(3_000, |count| count.parse().unwrap());
    let (mut random, cancel) = (Rng::with_seed(1), Cancel::default());
    let (mut tried, mut given_up, mut ambiguous, mut rejected) = (0, 0, 0, 0);
    for _ in 0..grammars {
        let grammar = random_grammar(&mut random);
        let parser = Parser::new(&grammar);
        let table = DenseTable::new(&parser.to_grammar(), &cancel).unwrap();
        let mut sentence = Vec::new();
        while sentence.len() < 16 {
            tried += 1;
            let expected = parser.parse(&sentence, Parser::MOST_STEPS, &cancel).unwrap();
            let expected = expected.map(|forest| forest.count().unwrap().to_string());
            let Ok(found) = table.count(&sentence, &cancel) else {
                given_up += 1;
                break;
            };
            let found =
                found.map(|factors| factors.into_iter().map(u128::from).product::<u128>().to_string());
            assert_eq!(found, expected, "{sentence:?} in {grammar:?}");
            ambiguous += usize::from(expected.as_ref().is_ok_and(|count| count != "1"));
            if expected.is_err_and(|read| read < sentence.len()) {
                rejected += 1;
                break;
            }
            let by_earley = parser.next_by_earley(&sentence, &cancel).unwrap();
            if let Ok(frontier) = table.frontier(&sentence, &cancel) {
                assert_eq!(parser.next_from(frontier), by_earley, "{sentence:?} in {grammar:?}");
            }
            let allowed = random.choice(by_earley.terminals).filter(|_| random.usize(..20) > 0);
            sentence.push(allowed.unwrap_or(Terminal::new(random.usize(..=TERMINALS))));
        }
    }
    assert!(
        given_up * 20 < tried && ambiguous * 20 > tried && rejected * 20 > tried,
        "{tried} {given_up} {ambiguous} {rejected}"
    );
}
