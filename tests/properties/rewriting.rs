use std::collections::BTreeSet;

use grammar_ide::{
    Analysis, Cancel, Refusal, Scope, Severities, Span, TransformOptions, Transformation, apply,
};
use proptest::collection::vec;
use proptest::sample::select;

use crate::support::cases::{Tally, for_cases};
use crate::support::command::output;
use crate::support::oracle::{Grammar, Symbol};
use crate::support::random::for_random_files;

fn assert_keeps_comments(before: &str, after: &str) {
    for word in ["note above", "note beside", " why", " or "] {
        assert_eq!(
            before.matches(word).count(),
            after.matches(&word[..word.len() - 1]).count(),
            "{before}\nbecame\n{after}"
        );
    }
}

fn undefined(grammar: &Grammar) -> BTreeSet<&Symbol> {
    let is_undefined = |symbol: &&Symbol| matches!(symbol, Symbol::Nonterminal(name) if grammar.productions.iter().all(|(head, _)| head != name));
    grammar.productions.iter().flat_map(|(_, body)| body).filter(is_undefined).collect()
}

fn check_transformations(text: &str, grammar: &Grammar, drop_empty: bool, limit: usize, tally: &mut Tally) {
    let mut language = grammar.sentences(limit);
    language.retain(|sentence| !(drop_empty && sentence.is_empty()));
    let options = TransformOptions { drop_empty, ..TransformOptions::default() };
    for transformation in Transformation::all() {
        let outcome = Analysis::of_text(text).unwrap().transform(transformation, &options);
        tally.count(outcome.is_ok());
        let result = match outcome {
            Err(Refusal::EmptyLanguage) if language.is_empty() => continue,
            Err(Refusal::Impossible(_))
                if drop_empty && ["expand-ebnf", "tidy"].contains(&transformation.name()) =>
            {
                continue;
            }
            // `B -> b | B | b` may be meant as one body with bars in it.
            Err(Refusal::Doubt(doubt) | Refusal::Unanswered(doubt))
                if doubt.contains("may be meant as a terminal, which needs quotes") =>
            {
                continue;
            }
            outcome => apply(
                text,
                &outcome.unwrap_or_else(|refusal| panic!("{transformation} of\n{text}\n{refusal}")).edits,
            ),
        };
        let (after, story) = (Grammar::read(&result), format!("{transformation} of\n{text}\ngave\n{result}"));
        assert_eq!(after.sentences(limit), language, "{story}");
        assert!(after.has_form(transformation.name()), "{story}");
        let size = |text: &str| Analysis::of_text(text).unwrap().size();
        assert!(transformation.name() != "tidy" || size(&result) <= size(text), "{story}");
        assert!(undefined(&after).is_subset(&undefined(grammar)), "{story}");
        assert_keeps_comments(text, &result);
        assert_eq!(
            Analysis::of_text(&result).unwrap().transform(transformation, &options).unwrap().edits,
            [],
            "{story}"
        );
    }
}

#[test]
fn transformations_keep_the_language_give_the_form_and_are_idempotent() {
    let mut tally = Tally::default();
    for_random_files(4, 300, 4, |text, grammar, random| {
        check_transformations(text, grammar, random.usize(..4) == 0, 4, &mut tally)
    });
    tally.assert_most_were_checked();
}

#[test]
fn so_do_the_methods_for_larger_grammars() {
    let mut tally = Tally::default();
    for_random_files(5, 30, 20, |text, grammar, _| {
        check_transformations(text, grammar, false, 2, &mut tally)
    });
    tally.assert_most_were_checked();
}

/// Few symbols and many bodies make new symbols that can be shared. A long rule makes the grammar no exercise.
#[test]
fn so_does_sharing_among_the_rules_of_a_large_grammar() {
    let bodies = || vec(vec(select(&["'a'", "'b'", "'a'", "'b'", "A", "B"][..]), 1..=4), 3..14);
    let padding: String =
        (0..100).map(|index| format!("Long -> 't{index}' {}\n", "'t' ".repeat(19))).collect();
    let mut shared = 0;
    for_cases(13, 25, [bodies(), bodies(), bodies()], |rules| {
        let mut text = "S -> 'a' Long\nA -> 'a'\nB -> 'b'\n".to_owned() + &padding;
        for (head, bodies) in ["S", "A", "B"].into_iter().zip(rules) {
            text.extend(bodies.iter().map(|body| format!("{head} -> {}\n", body.join(" "))));
        }
        let language = Grammar::read(&text).sentences(4);
        for name in ["cnf", "gnf", "left-factor"] {
            let result = output(&["transform", name], &text);
            let after = Grammar::read(&result);
            assert!(after.sentences(4) == language && after.has_form(name), "{name} of\n{text}");
            let is_new = |name: &str| name.contains("_rest");
            let shares = |(head, body): &&(String, Vec<Symbol>)| {
                is_new(head) && matches!(&body[..], [Symbol::Nonterminal(only)] if is_new(only))
            };
            shared += after.productions.iter().filter(shares).count();
        }
    });
    assert!(shared > 0);
}

#[test]
fn levels_of_operators_share_their_operands_in_greibach_normal_form() {
    let level = |n| format!("E{n} -> E{n} 'op{n}' E{next} | E{next}\n", next = n + 1);
    let text = (0..12).map(level).collect::<String>()
        + "E12 -> E12 '[' E0 ']' | E12 '!' | '-' E12 | '(' E0 ')' | '{' E0 ',' E0 '}' | 'x' | 'y' | 'if' E0 'then' E0 'else' E0\n"
        + &format!("E12 -> {}\n", "'long' ".repeat(60));
    let result = output(&["transform", "gnf"], &text);
    assert_eq!(Grammar::read(&result).sentences(3), Grammar::read(&text).sentences(3));
    assert!(!result.contains("E3_after_lparen") && result.contains("E12_after_lparen"), "{result}");
}

#[test]
fn every_action_keeps_the_language_and_the_comments() {
    let may_change_it = ["Change ", "Make ", "Add a rule", "Read "];
    let mut applied = BTreeSet::new();
    for_random_files(6, 200, 4, |text, grammar, random| {
        let (analysis, language) = (Analysis::of_text(text).unwrap(), grammar.sentences(4));
        let offsets: Vec<_> = text.char_indices().map(|(offset, _)| offset).collect();
        let mut tried = BTreeSet::new();
        for (index, &offset) in offsets.iter().enumerate() {
            let range = Span::new(offset, offsets[(index + random.usize(..4)).min(offsets.len() - 1)]);
            for action in analysis.actions(&Scope { range, ..Scope::default() }, &Severities::default()) {
                let is_covered_above =
                    Transformation::all().any(|known| action.title.starts_with(known.title()));
                if action.disabled.is_some() || is_covered_above || !tried.insert(action.title.clone()) {
                    continue;
                }
                let result = match action.edits(&analysis, &Cancel::default()) {
                    Err(Refusal::EmptyLanguage) if language.is_empty() => continue,
                    outcome => apply(
                        text,
                        &outcome.unwrap_or_else(|refusal| panic!("{} in\n{text}\n{refusal}", action.title)),
                    ),
                };
                assert_keeps_comments(text, &result);
                if !may_change_it.iter().any(|verb| action.title.starts_with(verb)) {
                    assert_eq!(
                        Grammar::read(&result).sentences(4),
                        language,
                        "{} in\n{text}\ngave\n{result}",
                        action.title
                    );
                }
                applied.insert(action.title.split(['`', ',']).next().unwrap().to_owned());
            }
        }
    });
    assert!(applied.len() >= 22, "only {applied:#?}");
}

#[test]
fn formatting_changes_only_space_and_is_idempotent() {
    for_random_files(7, 300, 5, |text, grammar, _| {
        let formatted = apply(text, &Analysis::of_text(text).unwrap().format().unwrap());
        assert_eq!(formatted.replace([' ', '\t'], ""), text.replace([' ', '\t'], ""));
        assert_eq!(Grammar::read(&formatted), *grammar);
        assert_eq!(Analysis::of_text(&formatted).unwrap().format().unwrap(), [], "{formatted}");
    });
}
