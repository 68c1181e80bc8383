//! Notations that no list knows, made of random signs and words. Each is read as meant, or is left alone.

use fastrand::Rng;
use grammar_ide::{Analysis, Code, Severities, TransformOptions, apply};

use crate::support::oracle::Grammar;

/// One production a line. `@@` is the empty body.
const GRAMMARS: [&str; 4] = [
    "Sum -> Part More\nMore -> + Part More\nMore -> @@\nPart -> Atom Rest\nRest -> * Atom Rest\nRest -> @@\nAtom -> n\nAtom -> ( Sum )",
    "S -> a S b\nS -> T\nT -> c T\nT -> U\nT -> @@\nU -> d U\nU -> @@",
    "<list> ::= <item> <tail>\n<tail> ::= , <item> <tail>\n<tail> ::= @@\n<item> ::= x <marks>\n<marks> ::= ! <marks>\n<marks> ::= @@",
    "Text -> Line Lines\nLines -> 'nl' Line Lines\nLines -> @@\nLine -> 'word' Line\nLine -> @@",
];

fn word(random: &mut Rng) -> String {
    let syllable = |random: &mut Rng| [pick("bdfgkmrtvz", random), pick("aeiou", random)];
    (0..random.usize(2..4)).flat_map(|_| syllable(random)).collect()
}

fn pick(letters: &str, random: &mut Rng) -> char {
    random.choice(letters.chars().collect::<Vec<_>>()).unwrap()
}

fn sign(random: &mut Rng) -> String {
    (0..random.usize(1..4)).map(|_| pick("~^@$&<>?=§•←", random)).collect()
}

/// `plain` with an oddity that is no part of its grammar.
fn with_an_oddity(plain: &str, random: &mut Rng) -> String {
    let (kind, sign, label) = (random.usize(..4), sign(random), word(random));
    let remarked = random.usize(..plain.lines().count());
    let empty = if kind == 0 { word(random) } else { "ε".to_owned() };
    let mut text = String::new();
    for (index, line) in plain.replace("@@", &empty).lines().enumerate() {
        let ending = match kind {
            1 if index == remarked => format!("  {sign} {} {} {}", word(random), word(random), word(random)),
            2 => format!(" {sign}0.{}", random.usize(1..10)),
            3 => format!("   {sign}{label}{index}"),
            _ => String::new(),
        };
        text += &format!("{line}{ending}\n");
    }
    text
}

#[test]
fn an_unknown_oddity_is_read_as_meant_or_noticed_and_left_alone() {
    let mut random = Rng::with_seed(23);
    let mut asked = 0;
    for plain in GRAMMARS.iter().cycle().take(400) {
        let text = with_an_oddity(plain, &mut random);
        let Ok(analysis) = Analysis::of_text(&text) else { continue };
        if analysis.is_broken() || Grammar::read(&text) == Grammar::read(&plain.replace("@@", "ε")) {
            continue;
        }
        let questions = analysis.diagnostics(&Severities::only(&[Code::AmbiguousNotation]), 9).0;
        assert_eq!(questions.len(), 1, "{text}");
        asked += 1;
        if let Ok(result) = analysis.transform("simplify".parse().unwrap(), &TransformOptions::default()) {
            let (after, odd) = (apply(&text, &result.edits), questions[0].span.of(&text));
            assert_eq!(after.matches(odd).count(), text.matches(odd).count(), "{text}\ngave\n{after}");
        }
    }
    assert!(asked > 250, "only {asked} oddities got as far as the audit");
}
