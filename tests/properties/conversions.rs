//! Regular expressions, classes and exceptions through every conversion, against their definitions.

use std::collections::BTreeSet;

use grammar_ide::{Analysis, Cancel, Family, Target, apply};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::cases::{Tally, for_cases};
use crate::support::invariants::open;

const LETTERS: &str = "abc1-";
const LIMIT: usize = 3;

/// How a set is written in a regular expression and in a rule, and which of `LETTERS` it holds.
type Set = (&'static str, &'static str, &'static str);

const SMALL_SETS: [Set; 8] = [
    ("a", "\"a\"", "a"),
    ("b", "'b'", "b"),
    ("-", "#x2D", "-"),
    ("[a-c]", "[a-c]", "abc"),
    ("\\d", "\\d", "1"),
    ("[b\\-]", "[b#x2D]", "b-"),
    ("[ac]", "( [a-c] - \"b\" )", "ac"),
    ("[c1]", "( [a-c1] - ( 'a' | 'b' ) )", "c1"),
];
const LARGE_SETS: [Set; 4] = [
    ("\\w", "\\w", "abc1"),
    ("[^a]", "[^a]", "bc1-"),
    ("\\D", "( [^1] - [0-9] )", "abc-"),
    (".", "[^#xA]", LETTERS),
];
const SIGNS: [(&str, usize, usize); 6] =
    [("", 1, 1), ("?", 0, 1), ("*", 0, LIMIT), ("+", 1, LIMIT), ("{2}", 2, 2), ("{1,3}", 1, 3)];

#[derive(Clone, Debug)]
enum Part {
    OneOf(Set),
    Group(Vec<Vec<Part>>, (&'static str, usize, usize)),
}

type Texts = BTreeSet<String>;

fn joined(left: &Texts, right: &Texts) -> Texts {
    let pairs = left.iter().flat_map(|first| right.iter().map(move |second| format!("{first}{second}")));
    pairs.filter(|text| text.len() <= LIMIT).collect()
}

fn texts_of_row(row: &[Part]) -> Texts {
    row.iter().fold(Texts::from([String::new()]), |so_far, part| joined(&so_far, &part.texts()))
}

impl Part {
    fn texts(&self) -> Texts {
        match self {
            Part::OneOf((_, _, members)) => members.chars().map(String::from).collect(),
            Part::Group(branches, (_, least, most)) => {
                let once: Texts = branches.iter().flat_map(|row| texts_of_row(row)).collect();
                let powers =
                    std::iter::successors(Some(texts_of_row(&[])), |power| Some(joined(power, &once)));
                powers.take(most + 1).skip(*least).flatten().collect()
            }
        }
    }

    fn written(&self, is_in_a_regex: bool) -> String {
        match self {
            Part::OneOf((in_a_regex, in_a_rule, _)) => {
                if is_in_a_regex { in_a_regex } else { in_a_rule }.to_string()
            }
            Part::Group(branches, (sign, ..)) => {
                let joint = if is_in_a_regex { "" } else { " " };
                let row =
                    |row: &Vec<Part>| row.iter().map(|part| part.written(is_in_a_regex) + joint).collect();
                format!("({joint}{}){sign}", branches.iter().map(row).collect::<Vec<String>>().join("|"))
            }
        }
    }
}

fn parts(sets: Vec<Set>) -> impl Strategy<Value = Part> {
    select(sets).prop_map(Part::OneOf).prop_recursive(2, 4, 2, |inner| {
        (vec(vec(inner, 1..3), 1..3), select(&SIGNS[..])).prop_map(|(rows, sign)| Part::Group(rows, sign))
    })
}

fn claim_of(target: Target) -> Option<Family> {
    match target {
        Target::Ebnf => Some(Family::Ebnf),
        Target::Gbnf => Some(Family::Gbnf),
        _ => None,
    }
}

/// The converted file, if it is not refused. It must have just the sentences of `row`.
fn converted(text: &str, claim: Option<Family>, target: Target, row: &[Part]) -> Option<String> {
    let edits = open(text, claim).unwrap().convert(target, false).ok()?;
    let result = apply(text, &edits);
    let after = open(&result, claim_of(target)).unwrap();
    assert_eq!(accepted(&after), texts_of_row(row), "{target:?} of\n{text}\ngave\n{result}");
    Some(result)
}

fn accepted(analysis: &Analysis) -> Texts {
    let any_text = Part::Group(vec![vec![Part::OneOf(("", "", LETTERS))]], SIGNS[2]);
    let accepts = |text: &String| analysis.parse(text, &Cancel::default()).unwrap().is_accepted();
    any_text.texts().into_iter().filter(accepts).collect()
}

#[test]
fn ebnf_and_gbnf_keep_regular_expressions_classes_and_exceptions() {
    let mut tally = Tally::default();
    let cases = (vec(parts([&SMALL_SETS[..], &LARGE_SETS].concat()), 2), any::<bool>());
    for_cases(71, 80, cases, |(row, has_a_regex)| {
        let first = if has_a_regex { format!("/{}/", row[0].written(true)) } else { row[0].written(false) };
        // The literal shows that terminals are quoted, and is too long to be tried.
        let text = format!("top ::= {first} rest\nrest ::= {} | \"zzzz\"\n", row[1].written(false));
        assert_eq!(accepted(&open(&text, Some(Family::Ebnf)).unwrap()), texts_of_row(&row), "{text}");
        for [there, back] in [[Target::Gbnf, Target::Ebnf], [Target::Ebnf, Target::Gbnf]] {
            let halfway = converted(&text, Some(Family::Ebnf), there, &row);
            tally.count(
                halfway.and_then(|halfway| converted(&halfway, claim_of(there), back, &row)).is_some(),
            );
        }
    });
    tally.assert_most_were_checked();
}

#[test]
fn notations_without_operators_keep_classes_and_exceptions() {
    let mut tally = Tally::default();
    for_cases(72, 30, vec(parts(SMALL_SETS.to_vec()), 2), |row| {
        let text = format!("top ::= {} rest\nrest ::= {}\n", row[0].written(false), row[1].written(false));
        for target in [Target::Nltk, Target::Spaced, Target::Bnf, Target::Yacc, Target::Jflap, Target::Latex]
        {
            tally.count(converted(&text, Some(Family::Ebnf), target, &row).is_some());
        }
    });
    tally.assert_most_were_checked();
}
