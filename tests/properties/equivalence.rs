use grammar_ide::{Analysis, Cancel, CompareAnswer, compare_deeply};

use crate::support::cases::for_cases;
use crate::support::oracle::Grammar;

fn compared(one: &str, other: &str, max_length: usize) -> CompareAnswer {
    let [one, other] = [one, other].map(|text| Analysis::of_text(text).unwrap());
    compare_deeply([("one", &one), ("other", &other)], max_length, &Cancel::default(), &|_| {}).unwrap()
}

type Rules = Vec<(&'static str, Vec<&'static str>)>;

/// So small that most are LL(1).
fn tiny_grammar(random: &mut fastrand::Rng) -> Rules {
    let mut rules = Rules::new();
    for (head, first) in [("S", "'a'"), ("S", "'b'"), ("T", "'a'"), ("T", "'c'")] {
        let rest: Vec<_> =
            (0..random.usize(..4)).map(|_| ["S", "T", "'b'", "'d'"][random.usize(..4)]).collect();
        let is_empty = first != "'a'" && random.usize(..3) == 0;
        rules.push((head, if is_empty { Vec::new() } else { [vec![first], rest].concat() }));
    }
    rules
}

/// The same language in another shape: the tail `S β` of a body becomes `U`, with `U → α β` for each `S → α`.
fn unrolled(rules: &Rules) -> Option<Rules> {
    let index = rules.iter().position(|(_, body)| body.len() > 2 && ["S", "T"].contains(&body[1]))?;
    let (head, body) = &rules[index];
    let mut unrolled = rules.clone();
    unrolled[index] = (head, vec![body[0], "U"]);
    let choices: Vec<_> = unrolled.iter().filter(|(head, _)| *head == body[1]).cloned().collect();
    unrolled.extend(choices.into_iter().map(|(_, choice)| ("U", [&choice, &body[2..]].concat())));
    Some(unrolled)
}

#[test]
fn ll1_grammars_are_proved_equal_only_if_they_are() {
    let text = |rules: &Rules| -> String {
        rules.iter().map(|(head, body)| format!("{head} -> {}\n", body.join(" "))).collect()
    };
    let (mut proofs, mut differences) = (0, 0);
    for_cases(53, 400, 0..u64::MAX, |seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let rules = tiny_grammar(&mut random);
        let Some(same) = unrolled(&rules) else { return };
        let mut changed = same.clone();
        changed[random.usize(..same.len())].1.push(["'b'", "'d'", "T"][random.usize(..3)]);
        let sentences = Grammar::read(&text(&rules)).sentences(9);
        for other in [text(&same), text(&changed)] {
            let answer = compared(&text(&rules), &other, 0);
            let differs = Grammar::read(&other).sentences(9) != sentences;
            assert!(!(differs && answer.verdict == "equal"), "{}\n{other}{answer:?}", text(&rules));
            proofs += usize::from(answer.reason.contains("LL(1)"));
            differences += usize::from(differs);
        }
    });
    assert!(proofs > 50 && differences > 50, "{proofs} proofs, {differences} differences");
}

/// Statements and expressions, with every sentence too long for listing to reach.
const LANGUAGE: &str = "\
Program -> 'begin' 'x' ';' 'y' ';' 'z' ';' 'with' 'x' 'y' 'z' 'do' Statements 'end'
Statements -> Statement
Statements -> Statements Statement
Statement -> 'if' Sum 'then' Statement
Statement -> 'if' Sum 'then' Statement 'else' Statement
Statement -> 'print' Arguments ';'
Statement -> '{' Statements '}'
Arguments -> Sum
Arguments -> Arguments ',' Sum
Sum -> Sum '+' Atom
Sum -> Atom
Atom -> 'x'
Atom -> 'y'
Atom -> '(' Sum ')'
Atom -> 'x' '(' Arguments ')'
";

#[test]
fn each_deleted_production_and_each_narrowed_place_is_found() {
    let lines: Vec<_> = LANGUAGE.split_inclusive('\n').collect();
    let deleted = (1..lines.len()).map(|index| [&lines[..index], &lines[index + 1..]].concat().concat());
    let narrowed = [("',' Sum", "',' Atom"), ("'(' Sum", "'(' Atom"), ("'{' Statements", "'{' Statement")]
        .map(|(old, new)| LANGUAGE.replace(old, new));
    for other in deleted.chain(narrowed) {
        let answer = compared(LANGUAGE, &other, 12);
        let sentence = answer.sentence.expect(&other);
        let accepts = |text: &str| {
            Analysis::of_text(text)
                .unwrap()
                .parse(&sentence.join(" "), &Cancel::default())
                .unwrap()
                .is_accepted()
        };
        assert!(
            answer.is_in_first && accepts(LANGUAGE) && !accepts(&other) && sentence.len() <= 25,
            "{sentence:?}"
        );
    }
}
