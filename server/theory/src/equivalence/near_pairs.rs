//! No method may call two languages equal that are not. Each is run alone, with no listing before it, on pairs of
//! grammars that are equal or nearly so. `CFGLS_PAIRS=100000 cargo test --release -p grammar-theory near_pairs` runs more.

use fastrand::Rng;

use super::*;
use crate::{GrammarBuilder, Nonterminal, Symbol};

/// For each nonterminal, its bodies. 0 and 1 are the letters, and the nonterminals come after them.
type Rules = Vec<Vec<Vec<usize>>>;

const LONGEST: usize = 9;
const SEEDS: [&str; 8] = [
    "0212 1202 -",
    "021 120 22 -",
    "021 -",
    "020 121 0 1",
    "021 0211 -",
    "0212 02 -",
    "22 00 1",
    "02021 02120 12020 22 -",
];

/// The oracle. For each length up to `LONGEST`, and each word as a number, whether the first nonterminal derives it.
fn words_of(rules: &Rules) -> Vec<Vec<bool>> {
    let nothing: Vec<Vec<bool>> = (0..=LONGEST).map(|length| vec![false; 1 << length]).collect();
    let mut words = vec![nothing; 2 + rules.len()];
    (words[0][1][0], words[1][1][1]) = (true, true);
    for length in 0..=LONGEST {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (head, body) in rules
                .iter()
                .enumerate()
                .flat_map(|(head, bodies)| bodies.iter().map(move |it| (head + 2, it)))
            {
                let mut prefixes = vec![(0, 0)];
                for &symbol in body {
                    let endings = (0..=length).flat_map(|more| (0..1 << more).map(move |word| (more, word)));
                    let endings: Vec<_> = endings.filter(|&(more, word)| words[symbol][more][word]).collect();
                    let longer = |&(so_far, prefix): &(usize, usize)| {
                        let fitting = endings.iter().take_while(move |(more, _)| so_far + more <= length);
                        fitting.map(move |(more, word)| (so_far + more, prefix << more | word))
                    };
                    prefixes = prefixes.iter().flat_map(longer).collect();
                    prefixes.sort_unstable();
                    prefixes.dedup();
                }
                for (length, word) in prefixes {
                    has_grown |= !std::mem::replace(&mut words[head][length][word], true);
                }
            }
        }
    }
    words.swap_remove(2)
}

fn random_rules(random: &mut Rng) -> Rules {
    if random.bool() {
        let digits =
            |body: &str| body.chars().filter_map(|digit| Some(digit.to_digit(10)? as usize)).collect();
        return vec![SEEDS[random.usize(..SEEDS.len())].split(' ').map(digits).collect()];
    }
    let count = random.usize(1..=3);
    let body = |random: &mut Rng| (0..random.usize(..4)).map(|_| random.usize(..2 + count)).collect();
    (0..count).map(|_| (0..random.usize(2..=3)).map(|_| body(random)).collect()).collect()
}

/// Keeps the language: a nonterminal is replaced by its bodies in one place, or by a copy of itself.
fn unroll(rules: &mut Rules, random: &mut Rng) {
    let head = random.usize(..rules.len());
    let index = random.usize(..rules[head].len());
    let body = rules[head][index].clone();
    let Some(at) = random.choice((0..body.len()).filter(|&at| body[at] >= 2).collect::<Vec<_>>()) else {
        return;
    };
    let inner = rules[body[at] - 2].clone();
    if random.bool() {
        rules[head].splice(index..=index, inner.iter().map(|it| [&body[..at], it, &body[at + 1..]].concat()));
    } else {
        rules[head][index][at] = 2 + rules.len();
        rules.push(inner);
    }
}

fn slip(rules: &mut Rules, random: &mut Rng) {
    let (head, symbol) = (random.usize(..rules.len()), random.usize(..2 + rules.len()));
    let (index, bodies) = (random.usize(..rules[head].len()), &mut rules[head]);
    let at = random.usize(..=bodies[index].len());
    match random.usize(..4) {
        0 if bodies.len() > 1 => drop(bodies.remove(index)),
        1 if at < bodies[index].len() => bodies[index][at] = symbol,
        2 => bodies[index].reverse(),
        _ => bodies[index].insert(at, symbol),
    }
}

fn grammar_of(rules: &Rules) -> Option<Grammar> {
    let symbol = |&number: &usize| {
        if number < 2 { Symbol::from(Terminal::new(number)) } else { Nonterminal::new(number - 2).into() }
    };
    let mut builder = GrammarBuilder::with_capacity(0, 0);
    for (head, bodies) in rules.iter().enumerate() {
        for body in bodies {
            builder.push(Nonterminal::new(head), body.iter().map(symbol));
        }
    }
    proper::proper(&builder.finish(Nonterminal::new(0), rules.len(), 2), 2)
}

#[test]
fn no_method_is_wrong() {
    let pairs = std::env::var("CFGLS_PAIRS").map_or(400, |count| count.parse().unwrap());
    let (mut random, cancel) = (Rng::with_seed(1), Cancel::default());
    let (mut proofs, mut different, mut unproved) = ([0; METHODS.len()], 0, 0);
    for _ in 0..pairs {
        let one = random_rules(&mut random);
        let mut other = one.clone();
        for _ in 0..random.usize(1..=3) {
            unroll(&mut other, &mut random);
        }
        if random.usize(..4) > 0 {
            slip(&mut other, &mut random);
        }
        let (Some(first), Some(second)) = (grammar_of(&one), grammar_of(&other)) else { continue };
        let (agree, before) = (words_of(&one)[1..] == words_of(&other)[1..], proofs);
        for (index, (name, decide)) in METHODS.into_iter().enumerate() {
            match decide([&first, &second], &Effort::new(PROOF_STEPS / 40, &cancel)) {
                Some(Outcome::Equal) => {
                    assert!(agree, "{name:?} calls {one:?} and {other:?} equal");
                    proofs[index] += 1;
                }
                Some(Outcome::Suspect(sentence)) => {
                    assert!(
                        owner_of([&first, &second], &sentence, &cancel).is_some(),
                        "{name:?} on {one:?} and {other:?}"
                    );
                }
                None => {}
            }
        }
        different += usize::from(!agree);
        unproved += usize::from(agree && proofs == before);
    }
    println!(
        "{pairs} pairs: {different} different, {unproved} left open, and proofs by each method: {proofs:?}"
    );
    assert!(different > pairs / 4 && unproved < pairs / 5 && proofs.iter().all(|&count| count > pairs / 50));
}
