//! Rewrites that change trees keep the language, and leave the trees that they promise.

use grammar_ide::{Analysis, Cancel, Refusal, Scope, Severities, Span, TransformOptions, apply};
use proptest::sample::subsequence;

use crate::support::cases::{Tally, for_cases};
use crate::support::oracle::Grammar;
use crate::support::random::for_random_files;

const LIMIT: usize = 5;
const ALTERNATIVES: [&str; 10] =
    ["E + E", "E * E", "E ^ E", "- E", "E !", "E E", "E ? E : E", "not E", "if n E | if n E else E", "( E )"];

fn transformed(text: &str, name: &str) -> Result<String, Refusal> {
    let result =
        Analysis::of_text(text).unwrap().transform(name.parse().unwrap(), &TransformOptions::default());
    Ok(apply(text, &result?.edits))
}

/// Whether there was a result.
fn check(text: &str, name: &str) -> bool {
    let Ok(result) = transformed(text, name) else { return false };
    let (after, story) = (Grammar::read(&result), format!("{name} of\n{text}\ngave\n{result}"));
    let language = Grammar::read(text).sentences(LIMIT);
    assert_eq!(after.sentences(LIMIT), language, "{story}");
    for sentence in language.iter().rev().step_by(7).take(30) {
        assert_eq!(after.trees(sentence), Some(1), "{sentence:?} in {story}");
    }
    assert_eq!(transformed(&result, name).as_ref(), Ok(&result), "{story}");
    true
}

#[test]
fn operators_of_every_shape_get_one_tree_and_each_choice_keeps_the_language() {
    let (mut tally, mut choices) = (Tally::default(), 0);
    for_cases(71, 25, subsequence(&ALTERNATIVES[..], 1..4), |alternatives| {
        let text = format!("E -> {} | n\n", alternatives.join(" | "));
        tally.count(check(&text, "disambiguate"));
        let (analysis, language) = (Analysis::of_text(&text).unwrap(), Grammar::read(&text).sentences(LIMIT));
        let scope = Scope { range: Span::new(0, text.len()), ..Scope::default() };
        for action in analysis.actions(&scope, &Severities::default()) {
            if ["bind tighter", "group to", "nearest"].iter().any(|words| action.title.contains(words)) {
                let result = apply(&text, &action.edits(&analysis, &Cancel::default()).unwrap());
                assert_eq!(
                    Grammar::read(&result).sentences(LIMIT),
                    language,
                    "{} gave\n{result}",
                    action.title
                );
                choices += 1;
            }
        }
    });
    tally.assert_most_were_checked();
    assert!(choices > 20);
}

/// Many random grammars have no such form, so this asks for a number of changed ones.
#[test]
fn any_grammar_is_mended_or_left_alone() {
    let mut changed = 0;
    for_random_files(72, 120, 3, |text, _, _| {
        for name in ["disambiguate", "ll1"] {
            if transformed(text, name).is_ok_and(|result| result != text) {
                changed += usize::from(check(text, name));
            }
        }
    });
    assert!(changed >= 15, "{changed}");
}
